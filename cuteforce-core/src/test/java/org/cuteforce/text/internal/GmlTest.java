package org.cuteforce.text.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GmlTest {
  @Test
  void italicsLastFromOneMarkToTheOther() {
    String text = "a ⌊/b c/⌋ d";
    assertThat(Gml.italicAfter(text, 0, 4, false)).isTrue();
    assertThat(Gml.italicAfter(text, 4, 6, true)).isTrue();
    assertThat(Gml.italicAfter(text, 6, 10, true)).isFalse();
  }

  @Test
  void trimmingDropsTheMarksAtTheEdgesButKeepsAFormula() {
    assertThat(Gml.trim("⌊=⌊>a>⌋s¦2=⌋", 0, 12)).isEqualTo(new Gml.Span(4, 8));
    assertThat(Gml.trim("⌊/⌊×x×⌋/⌋", 0, 9)).isEqualTo(new Gml.Span(2, 7));
    assertThat(Gml.trim("⌊✎⌋", 0, 3)).isEqualTo(new Gml.Span(0, 0));
  }
}
