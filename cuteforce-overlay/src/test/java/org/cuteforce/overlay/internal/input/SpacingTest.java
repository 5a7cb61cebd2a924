package org.cuteforce.overlay.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.cuteforce.text.Sentence;
import org.cuteforce.text.Tokenizer;
import org.junit.jupiter.api.Test;

class SpacingTest {
  @Test
  void tokenizedTextGetsItsUsualSpacingAndKeepsItsTokens() {
    Sentence tokenized = sentence("I do n't know , \" she said \" ( twice ) .");
    Sentence restored = Spacing.restore(tokenized);

    assertThat(restored.text()).isEqualTo("I don't know, \"she said\" (twice).");
    assertThat(restored.tokens()).hasSameSizeAs(tokenized.tokens());
  }

  @Test
  void ordinaryTextKeepsTheSpacesAroundItsDashes() {
    Sentence ordinary = sentence("It rained - as always, they said.");

    assertThat(Spacing.restore(ordinary)).isSameAs(ordinary);
  }

  private static Sentence sentence(String text) {
    return new Sentence(text, 0, Tokenizer.tokenize(text));
  }
}
