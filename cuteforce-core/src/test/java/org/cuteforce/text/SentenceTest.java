package org.cuteforce.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class SentenceTest {
  /** Of the input {@code a&amp;b}. */
  private static final Origin DECODED = Origin.of(new int[] {0, 1, 6}, new int[] {1, 6, 7});

  private static final List<Token> TOKENS = List.of(new Token(0, 3));
  private static final Sentence PLACED = new Sentence("a&b", 10, TOKENS, DECODED);

  @Test
  void copyOfItsComponentsKeepsItsPlaceInTheInput() {
    Sentence copy = new Sentence(PLACED.text(), PLACED.offset(), PLACED.tokens(), PLACED.origin());
    assertThat(copy).isEqualTo(PLACED).hasSameHashCodeAs(PLACED);
    assertThat(List.of(copy.from(2), copy.to(3))).containsExactly(16L, 17L);
  }

  @Test
  void originOfAnotherLengthIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Sentence("dogs", 0, TOKENS, DECODED))
        .withMessage("an origin of 3 characters for a text of 4");
  }
}
