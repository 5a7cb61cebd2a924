package org.cuteforce.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.text.Normalizer;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.cuteforce.text.internal.Forms;

class SegmentationPropertiesTest {
  private static final String PLAIN =
      " | | | |\n|\n\n|.|. |,|!|?|'|\"|(|)|[|]|-|/|:|;|@|&|$|*|+|#|=|<|>|_|a|I|The|he|said|Mr|Inc"
          + "|U.S|n't|'s|cannot|1|20|pm|é|É|≠|…|—|•|😀|http://|.com|&amp;|&nbsp;|:)";
  private static final String MARKUP =
      "|⌊|⌋|¦|⌊/|/⌋|⌊×|×⌋|⌊λ|λ⌋|¦2=⌋|µ⌋|⌊#|\r|\u200B|\u200D|\u0301|\uD83D|&shy;|\0";

  @Provide
  Arbitrary<String> plain() {
    return joined(PLAIN);
  }

  @Provide
  Arbitrary<String> markedUp() {
    return joined(PLAIN + MARKUP);
  }

  private static Arbitrary<String> joined(String pieces) {
    return Arbitraries.of(pieces.split("\\|", -1))
        .list()
        .ofMaxSize(60)
        .map(list -> String.join("", list));
  }

  @Property(tries = 1000, seed = "1")
  void theTokensAreTheTextWithoutItsWhiteSpace(@ForAll("plain") String text) {
    StringBuilder joined = new StringBuilder();
    for (Sentence sentence : SentenceSplitter.split(text)) {
      sentence.tokens().forEach(t -> joined.append(sentence.text(), t.begin(), t.end()));
    }
    assertThat(joined.toString().replaceAll("\\s", ""))
        .isEqualTo(text.replaceAll("\\s|&nbsp;", ""));
  }

  @Property(tries = 1000, seed = "2")
  void everyTokenHasASpelling(@ForAll("markedUp") String text) {
    for (Token token : Tokenizer.sentence(text).tokens()) {
      assertThat(Forms.normalize(text, token.begin(), token.end())).isNotEmpty();
      assertThat(Forms.display(text, token.begin(), token.end())).isNotEmpty();
    }
  }

  @Property(tries = 1000, seed = "3")
  void bufferBoundariesChangeNothing(
      @ForAll("markedUp") String text, @ForAll @IntRange(min = 1, max = 9) int step)
      throws IOException {
    assertThat(Texts.readAll(SentenceReader.ofText(Texts.trickle(text, step), warning -> {})))
        .isEqualTo(SentenceSplitter.split(text));
  }

  @Property(tries = 20, seed = "4")
  void offsetsPointIntoALongText(@ForAll("markedUp") String piece) {
    String text = (piece + " ").repeat(20_000 / (piece.length() + 1));
    SentenceSplitter.forEach(
        text,
        (sentence, at) -> {
          assertThat(text.startsWith(sentence.text(), at)).isTrue();
          assertThat(sentence.offset()).isEqualTo(text.codePointCount(0, at));
        });
  }

  @Property(tries = 1000, seed = "5")
  void spellingChangesNothing(@ForAll("plain") String text) {
    List<String> expected = Texts.forms(text);
    assertThat(Texts.forms(text.replace('\'', '’').replace('"', '”'))).isEqualTo(expected);
    assertThat(Texts.forms(text.replace(' ', '\u00A0').replace("\n", "\r\n"))).isEqualTo(expected);
    assertThat(Texts.forms(Normalizer.normalize(text, Normalizer.Form.NFD))).isEqualTo(expected);
  }
}
