package org.cuteforce.train.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrthogonalTest {
  /** The singular values of a matrix with one cell in each row and column are those cells. */
  @ParameterizedTest
  @CsvSource({"64, 64", "64, 192", "128, 64"})
  void singularValuesTenTimesApartComeWithinTwiceEachOther(int rows, int columns) {
    float[][] matrix = new float[rows][columns];
    for (int i = 0; i < 64; i++) {
      matrix[i][63 - i] = i == 0 ? -10 : 1;
    }
    float[][] step = new float[rows][columns];

    new Orthogonal().add(0.01f, matrix, step);

    double square = 0;
    for (int i = 0; i < 64; i++) {
      square += step[i][63 - i] * step[i][63 - i];
    }
    assertThat(step[0][63] / step[1][62]).isBetween(-2f, -0.5f);
    assertThat(step[1][62]).isPositive();
    assertThat(Math.sqrt(square / rows / columns)).isCloseTo(0.01, within(1e-5));
  }

  @Test
  void noGradientIsNoStep() {
    float[][] step = new float[64][64];

    new Orthogonal().add(0.01f, new float[64][64], step);

    assertThat(step).isDeepEqualTo(new float[64][64]);
  }
}
