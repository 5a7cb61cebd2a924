package org.cuteforce.train.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AssignmentTest {
  @Property(tries = 200, seed = "27")
  void theSumIsTheHighestOfAllPairings(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] gains = new double[random.nextInt(6)][random.nextInt(6)];
    for (double[] row : gains) {
      Arrays.setAll(row, unused -> random.nextInt(3) * random.nextDouble());
    }

    assertThat(Assignment.best(gains)).isCloseTo(tryAll(gains, 0, 0), within(1e-9));
  }

  private static double tryAll(double[][] gains, int row, int taken) {
    if (row == gains.length) {
      return 0;
    }
    double best = tryAll(gains, row + 1, taken);
    for (int column = 0; column < gains[row].length; column++) {
      if ((taken & 1 << column) == 0) {
        best = Math.max(best, gains[row][column] + tryAll(gains, row + 1, taken | 1 << column));
      }
    }
    return best;
  }
}
