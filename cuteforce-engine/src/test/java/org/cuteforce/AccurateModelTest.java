package org.cuteforce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.internal.Inspector;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.internal.Neural;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.PlainKernels;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.tag.SupertaggedItem;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.SentenceSplitter;
import org.cuteforce.text.Tokenizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccurateModelTest {
  private static final Model MODEL = load();
  private static final CuteForce ACCURATE = CuteForce.of(MODEL, ParserOptions.defaults());

  private static Model load() {
    try {
      return Model.embedded("accurate");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void everySearchGivesASimpleSentenceItsTree() {
    String text = "The dog chased a cat.";
    Derivation expected = Fixtures.parse(text).derivation();
    for (ParserOptions options : Fixtures.modes()) {
      Derivation found = CuteForce.of(MODEL, options).parse(text).get(0).derivation();
      assertThat(found.nodes()).as(options.toString()).isEqualTo(expected.nodes());
    }
  }

  @Test
  void theStagesInARowGiveWhatParseGives() throws IOException {
    for (Analysis analysis : ACCURATE.parse(Fixtures.sample())) {
      Sentence sentence = analysis.sentence();
      List<String> tags = ACCURATE.parse(sentence).posTags();
      List<SupertaggedItem> items = Fixtures.supertag(ACCURATE, sentence, tags);
      // The encoder must not mistake another sentence's vectors for this one's.
      ACCURATE.parse("Something else comes in between.");
      assertThat(Fixtures.derive(ACCURATE, sentence, tags, items)).isEqualTo(analysis.derivation());
    }
  }

  @Test
  void sentencesTogetherGetWhatEachGetsAlone() throws IOException {
    for (Analysis analysis : ACCURATE.parse(Fixtures.sample())) {
      assertThat(ACCURATE.parse(analysis.sentence())).isEqualTo(analysis);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "accurate"})
  void bothKindsOfKernelsGiveTheSameDerivationsAndScores(String name) throws IOException {
    Parts parts = Model.embedded(name).parts();
    List<Sentence> sentences = SentenceSplitter.split(Fixtures.sample());
    List<List<Analysis>> results = new ArrayList<>();
    for (Kernels kernels : List.of(new PlainKernels(), Kernels.vector().orElseThrow())) {
      Neural laidOut = Neural.of(parts.get(ModelParts.NETWORK).network(), parts, kernels);
      Inspector parser =
          new Inspector(parts.with(ModelParts.NETWORK, laidOut), ParserOptions.defaults());
      results.add(sentences.stream().map(parser::analyse).toList());
    }
    assertThat(results.get(0)).isEqualTo(results.get(1));
  }

  @Test
  void wordByWordParsingIsRefused() {
    assertThat(MODEL.isIncremental()).isFalse();
    assertThat(Fixtures.MODEL.isIncremental()).isTrue();
    assertThatIllegalArgumentException()
        .isThrownBy(ACCURATE::incremental)
        .withMessageContaining("cannot parse word by word");
  }

  @Test
  void aSentenceOfSeveralStretchesKeepsEveryWord() {
    int words = ParserOptions.MAX_ITEMS + 100;
    Analysis analysis = ACCURATE.parse(Tokenizer.sentence("dogs bark ".repeat(words / 2)));
    assertThat(analysis.derivation().items()).hasSize(words);
  }

  @Test
  void anUnknownNameIsRefusedWithTheKnownOnes() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Model.embedded("slow"))
        .withMessageContainingAll("'slow'", "fast", "accurate");
  }
}
