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
    assertThat(Arborescence.of(scores)).containsExactly(0, 0, 1);
  }

  @Property(seed = "1", tries = 60)
  void anyScoresGiveOneTree(@ForAll @IntRange(min = 1, max = 250) int size, @ForAll long seed) {

    Random random = new Random(seed);
    int reach = ArcScorer.REACH;
    float[][] scores = new float[size][];
    for (int token = 0; token < size; token++) {
      scores[token] = new float[Math.min(size, token + reach + 1) - Math.max(0, token - reach)];
      for (int i = 0; i < scores[token].length; i++) {
        scores[token][i] = (float) (5 * random.nextGaussian());
      }
    }
    int[] heads = Arborescence.of(scores);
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
