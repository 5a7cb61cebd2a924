package org.cuteforce.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cuteforce.text.internal.Forms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TokenizerTest {
  /** In these cases a bar marks a break between tokens that has no space. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "I do|n't know|, and she|'ll say we can|not|.",
        "He should|n't|'ve|; it|’s the boys|' O'Neill|'s turn at six o'clock|.",
        "WE CA|N'T|, AND WO|N'T|.",
        "i|m gon|na say i do|nt",
        "Dr. J. R. Lee of Acme Corp.|'s U.S. unit has a Ph.D. too|.",
        "They moved to the U.S|.",
        "She said|, \"|Ask Acme Inc|.|\"",
        "See No. 5|, e.g. on p. 7|, or say no|.",
        "It cost $|1,234.50|, or €|9|, or US$|3|M|, up 2.5|% from .75|.",
        "At 10:30|pm on 3/14/2021 or 2021-03-14|, call 555-867-5309|.",
        "The 21st run of the 1980s and '90s took 5|-|10 days and 500|-|1000 people|.",
        "A well|-|known co-author sent e-mail to AT&T|—|twice|.",
        "Try (|https://example.org/a_(b)?c=1&d=2|)|, www.example.org/x|, or my-site.com|.",
        "Write to <|ann.lee+x@mail.example.org|>|, @ann_lee or #help|.",
        "Wait|... what|?! ``|Fine|'' -- '|yes|'",
        "Use C++ and|/|or C# w/ care",
        "Nice :-) really|:)",
        "Odd faces >^,,^< :0 3:[",
        "Family|👨‍👩‍👧|👍🏽|🇳🇴|🇸🇪|❤️|!",
        "The caf&eacute; of AT&amp;T is|n&#39;t &quot;|open now|&quot;",
        "Edit src/main/App.java|, ./run.sh|, ~/notes|, /etc/hosts or (|C:\\Users\\ann|)|.",
        "Use he|/|she|/|they and km|/|h at 5|+/-|2|.",
        "See Suppl. 2 by Cllr. Patel in J. Biol. Chem. on Rosa var. dumalis after 20 min. or so|.",
        "It harms the lungs|.|4|,|5",
        "I think it|s a dog|, and its tail wags a|lot|.",
        "It ended|.|Then hy\u00ADphen came",
      })
  void cutsTokensAsTheWebTreebankDoes(String marked) {
    assertThat(spans(marked.replace("|", ""))).containsExactly(marked.split("[| ]", -1));
  }

  @Test
  void anEntityForASpaceIsInNoToken() {
    assertThat(spans("&nbsp;12&nbsp;km&#160;&#xA0;on")).containsExactly("12", "km", "on");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ap-proved",
        "tem-perature",
        "with-out",
        "car-pet",
        "discom-bobulated",
        "AP-PROVED",
        "electro-phoretically"
      })
  void aWordThatIsBrokenAtALinesEndIsOne(String word) {
    for (String lineEnd : List.of("-\n", "- \r\n   ", "\u00AD\n")) {
      String broken = word.replace("-", lineEnd);
      assertThat(spans("so " + broken + ".")).containsExactly("so", broken, ".");
      assertThat(Forms.normalize(broken, 0, broken.length())).isEqualTo(word.replace("-", ""));
      assertThat(Forms.display(broken, 0, broken.length())).isEqualTo(word.replace("-", ""));
    }
    assertThat(spans(word.replace("-", "-\n\n"))).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "well-known",
        "long-term",
        "tree-lined",
        "two-thirds",
        "Anglo-Saxon",
        "pre-and",
        "x-axis"
      })
  void aCompoundKeepsItsHyphenAtALinesEnd(String word) {
    assertThat(spans(word.replace("-", "-\n")))
        .containsExactly(word.replace("-", " - ").split(" "));
  }

  @Test
  void marksAreNeitherTokensNorWordBreaks() {
    assertThat(spans("⌊#⌊>Acme>⌋'s ⌊/⌊>robot>⌋s/⌋ left the ⌊>U.S.>⌋"))
        .containsExactly("Acme", "'s", "robot>⌋s", "left", "the", "U.S.");
  }

  @Test
  void attributesAreInNoToken() {
    assertThat(spans("⌊=Early life¦2=⌋ ⌊µUN¦United Nationsµ⌋"))
        .containsExactly("Early", "life", "UN");
  }

  @Test
  void anOpaqueElementIsOneToken() {
    assertThat(Texts.forms(Tokenizer.sentence("(⌊×a + b×⌋), ⌊◊x y◊⌋ ⌊λa¦a¦IPAλ⌋ ⌊λb c¦Langλ⌋.")))
        .isEqualTo("( <math/> ) , <code/> <ipa/> <foreign/> .");
  }

  @Test
  void strayMarksLoseNoWord() {
    assertThat(spans("⌊×one ¦ two three/⌋ ⌊x⌋"))
        .containsExactly("one", "¦", "two", "three", "⌊", "x", "⌋");
  }

  @Test
  void anInvisibleCharacterAloneIsNoToken() {
    assertThat(spans("a \u200B b")).containsExactly("a", "b");
  }

  @ParameterizedTest
  @Timeout(60)
  @ValueSource(
      strings = {
        "a",
        "(",
        "a.",
        "a-",
        "1,",
        "1.",
        "a@",
        "'s",
        "&",
        "⌊×",
        "¦",
        "⌊/",
        ":)",
        ". ",
        "A. ",
        "\" ",
        "\u0301\u0323",
        "a://",
        "e-",
        "ap-\n",
        "ab.Cd",
        "(a/",
        "a.[b ",
        "&nbsp;",
        "Ab ",
        "⌊λ \n"
      })
  void takesLinearTimeOnAnyRepetition(String piece) {
    String text = piece.repeat(120_000 / piece.length());
    assertThat(Texts.forms(Tokenizer.sentence(text))).isNotNull();
    assertThat(SentenceSplitter.split(text)).isNotNull();
  }

  private static List<String> spans(String text) {
    return Tokenizer.tokenize(text).stream()
        .map(token -> text.substring(token.begin(), token.end()))
        .toList();
  }
}
