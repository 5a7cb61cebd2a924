package org.cuteforce.large.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cuteforce.large.internal.BytePairs.Piece;
import org.junit.jupiter.api.Test;

class BytePairsTest {
  private static final int MERGED = 1000;

  /** A byte's number is that of the character that spells it. A space is spelt Ġ. */
  private static BytePairs pairs() {
    Map<String, Integer> vocabulary =
        new HashMap<>(Map.of("ab", MERGED, "bc", MERGED + 1, "Ġa", MERGED + 2));
    IntStream.range(0, 400).forEach(c -> vocabulary.put(Character.toString(c), c));
    return new BytePairs(vocabulary, List.of("#version", "b c", "a b", "Ġ a"));
  }

  @Test
  void theEarliestMergeWins() {
    assertThat(pairs().cut("ab abc"))
        .containsExactly(
            new Piece(MERGED, 0, 2), new Piece(MERGED + 2, 2, 4), new Piece(MERGED + 1, 4, 6));
  }

  @Test
  void eachByteOfACharacterCoversAllOfIt() {
    assertThat(pairs().cut("😀"))
        .hasSize(4)
        .allMatch(piece -> piece.begin() == 0 && piece.end() == 2);
  }

  @Property(seed = "1", tries = 200)
  void everyCharacterIsInAPiece(@ForAll String text) {
    int covered = 0;
    for (Piece piece : pairs().cut(text)) {
      assertThat(piece.begin()).isLessThanOrEqualTo(covered);
      covered = piece.end();
    }
    assertThat(covered).isEqualTo(text.length());
  }
}
