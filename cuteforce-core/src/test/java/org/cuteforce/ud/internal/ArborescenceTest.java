package org.cuteforce.ud.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ArborescenceTest {
  @Test
  void theLessLikelyArcOfACircleGivesWay() {
    float[][] scores = {{9, 0, 0}, {1, 0, 2}, {0, 5, 0}};
    assertThat(Arborescence.of(scores, 5)).containsExactly(0, 0, 1);
  }

  @Property(seed = "1", tries = 200)
  void anyScoresGiveOneTree(
      @ForAll @IntRange(min = 1, max = 30) int size,
      @ForAll @IntRange(min = 1, max = 6) int reach,
      @ForAll long seed) {
    Random random = new Random(seed);
    float[][] scores = new float[size][];
    for (int token = 0; token < size; token++) {
      scores[token] = new float[Math.min(size, token + reach + 1) - Math.max(0, token - reach)];
      for (int i = 0; i < scores[token].length; i++) {
        scores[token][i] = (float) (5 * random.nextGaussian());
      }
    }
    int[] heads = Arborescence.of(scores, reach);
    Set<Integer> tops = new HashSet<>();
    for (int token = 0; token < size; token++) {
      int above = token;
      for (int step = 0; step < size; step++) {
        above = heads[above];
      }
      tops.add(above);
    }
    assertThat(tops).singleElement().matches(root -> heads[root] == root);
  }
}
