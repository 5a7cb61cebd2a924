package org.cuteforce;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.stage.Sheet;
import org.cuteforce.tag.SupertaggedItem;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Tokenizer;

class InvariantsTest {
  @Provide
  Arbitrary<String> texts() {
    return Fixtures.wordSalad();
  }

  @Provide
  Arbitrary<ParserOptions> modes() {
    return Arbitraries.of(Fixtures.modes());
  }

  @Property(seed = "1", tries = 400)
  void everyCharacterButWhiteSpaceIsInExactlyOneLeaf(
      @ForAll("texts") String text, @ForAll("modes") ParserOptions mode) {
    Analysis analysis = CuteForce.of(Fixtures.MODEL, mode).parse(Tokenizer.sentence(text));

    assertThat(String.join("", Fixtures.words(analysis)).replaceAll("[\\s\u00a0]", ""))
        .isEqualTo(text.replaceAll("[\\s\u00a0]", ""));
  }

  @Property(seed = "2", tries = 200)
  void everyLeafHasTheTypeOfItsEntry(@ForAll("texts") String text) {
    for (LexicalItem item : Fixtures.parse(text).derivation().items()) {
      assertThat(Fixtures.MODEL.typeOf(item.entry())).contains(item.type());
    }
  }

  @Property(seed = "3", tries = 300)
  void theStagesInARowGiveWhatThePipelineGives(
      @ForAll("texts") String text, @ForAll("modes") ParserOptions mode) {
    CuteForce pipeline = CuteForce.of(Fixtures.MODEL, mode);
    Sentence sentence = Tokenizer.sentence(text);

    List<String> tags = pipeline.parse(sentence).posTags();
    List<SupertaggedItem> items = Fixtures.supertag(pipeline, sentence, tags);
    Derivation derivation = Fixtures.derive(pipeline, sentence, tags, items);

    assertThat(Sheet.of(sentence, tags, derivation)).isEqualTo(pipeline.parse(sentence));
  }

  @Property(seed = "4", tries = 20)
  void resultsDependNeitherOnThreadsNorOnEarlierSentences(
      @ForAll List<@From("texts") String> texts, @ForAll("modes") ParserOptions mode) {
    CuteForce shared = CuteForce.of(Fixtures.MODEL, mode);
    List<Sentence> sentences = texts.stream().map(Tokenizer::sentence).toList();

    assertThat(sentences.parallelStream().map(shared::parse).toList())
        .isEqualTo(
            sentences.stream().map(s -> CuteForce.of(Fixtures.MODEL, mode).parse(s)).toList());
  }

  @Property(seed = "5", tries = 200)
  void withoutAConstraintEverySentenceGetsOneTree(@ForAll("texts") String text) {
    ParserOptions none = ParserOptions.defaults().withConstraint(ParserOptions.Constraint.NONE);
    Sentence sentence = Tokenizer.sentence(text);

    assertThat(CuteForce.of(Fixtures.MODEL, none).parse(sentence).derivation().isSpanning())
        .isEqualTo(!sentence.tokens().isEmpty());
  }
}
