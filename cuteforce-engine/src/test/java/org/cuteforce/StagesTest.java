package org.cuteforce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.cuteforce.Fixtures.DEFAULT;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.internal.CoreStages;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.tag.SupertaggedItem;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.text.Tokenizer;
import org.junit.jupiter.api.Test;

class StagesTest {
  private static final Sentence BARKING = Tokenizer.sentence("Dogs bark.");
  private static final List<String> TAGS = List.of("NNS", "VBP", ".");

  @Test
  void tokensAndTagsFromAnotherToolGiveTheSameDerivation() {
    String text = "John's well-known dog doesn't bark, usually.";
    List<Token> tokens =
        Pattern.compile("\\S+")
            .matcher(text)
            .results()
            .map(m -> new Token(m.start(), m.end()))
            .toList();
    Sentence foreign = new Sentence(text, 0, tokens);
    List<String> tags = Collections.nCopies(tokens.size(), "NOUN");

    Derivation derivation =
        Fixtures.derive(DEFAULT, foreign, tags, Fixtures.supertag(DEFAULT, foreign, tags));

    assertThat(derivation).isEqualTo(Fixtures.parse(text).derivation());
  }

  @Test
  void tagsThatAreGivenAreKept() {
    Sheet given =
        Sheet.of(Tokenizer.sentence("very zorb")).with(Layers.POS_TAGS, List.of("JJ", "FW"));

    assertThat(DEFAULT.pipeline().run(given, Layers.DERIVATIONS).posTags())
        .containsExactly("JJ", "FW");
  }

  @Test
  void theParserKeepsAReadingThatHasNoAlternative() {
    List<SupertaggedItem> tagged = Fixtures.supertag(DEFAULT, BARKING, TAGS);
    LexicalItem noun = new LexicalItem(5, 9, "my_bark", "n_-_mc_le", List.of("n_ms-cnt_ilr"));
    List<SupertaggedItem> items =
        List.of(tagged.get(0), new SupertaggedItem(noun, List.of()), tagged.get(2));

    assertThat(Fixtures.derive(DEFAULT, BARKING, TAGS, items).items().get(1)).isEqualTo(noun);
  }

  @Test
  void anItemWithAnUnknownTypeIsSupertaggedAfresh() {
    List<SupertaggedItem> tagged = Fixtures.supertag(DEFAULT, BARKING, TAGS);
    LexicalItem odd = new LexicalItem(5, 9, "bark", "no_such_le", List.of());
    List<SupertaggedItem> items =
        List.of(tagged.get(0), new SupertaggedItem(odd, List.of()), tagged.get(2));

    assertThat(Fixtures.derive(DEFAULT, BARKING, TAGS, items))
        .isEqualTo(Fixtures.derive(DEFAULT, BARKING, TAGS, tagged));
  }

  @Test
  void tagsAndSpansThatDoNotFitTheSentenceAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Fixtures.supertag(DEFAULT, BARKING, List.of("NNS")))
        .withMessage("1 tags for 3 tokens");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                DEFAULT
                    .pipeline()
                    .run(
                        Sheet.of(BARKING).with(CoreStages.SPANS, List.of(new Token(5, 99))),
                        Layers.SUPERTAGS));
  }
}
