package org.cuteforce.text.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Cafe\u0301|Café",
        "caf&eacute;&#x21;&bogus;|café!&bogus;",
        "so\u00ADft\u200B|soft",
        "ﬁＡ１|fiA1",
        "‘a’ `b´|'a' 'b'",
        "“a” «b» ``c''|\"a\" \"b\" \"c\"",
        "a‑b–c—d----e…|a-b--c--d--e...",
        "as\u00A0\r\n well|as well",
        "robot>⌋s ⌊⌊⌋|robots ⌊",
        "&nbsp;|&nbsp;",
      })
  void taggersSeeOneSpelling(String pair) {
    int bar = pair.indexOf('|');
    assertThat(Forms.normalize(pair, 0, bar)).isEqualTo(pair.substring(bar + 1));
  }

  @Test
  void peopleSeeTheTextAsWrittenWithoutMarkup() {
    String text = "⌊=“Cafe\u0301”\n ⌊×a + b×⌋ ⌊λja¦de¦Langλ⌋¦2=⌋";
    assertThat(Forms.display(text, 0, text.length())).isEqualTo("“Café” a + b ja");
  }
}
