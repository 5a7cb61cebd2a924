package org.cuteforce.network.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;
import org.junit.jupiter.api.Test;

/** Holds the kernels on the Vector API against the plain ones, and both against the formulas. */
class KernelsTest {
  private static final Kernels PLAIN = new PlainKernels();
  private static final Kernels VECTOR = Kernels.vector().orElseThrow();

  private static float[] values(int count, Random random) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = (float) (3 * random.nextGaussian());
    }
    return values;
  }

  private static float[][] rows(int count, int width, Random random) {
    return IntStream.range(0, count).mapToObj(i -> values(width, random)).toArray(float[][]::new);
  }

  private static float[][] copy(float[][] rows) {
    return Stream.of(rows).map(float[]::clone).toArray(float[][]::new);
  }

  @Test
  void theTestsRunWithTheVectorApi() {
    assertThat(VECTOR.getClass().getSimpleName()).isEqualTo("VectorKernels");
  }

  @Property(seed = "1", tries = 40)
  void productsHaveTheSameBitsAndAreRight(
      @ForAll @IntRange(min = 1, max = 200) int height,
      @ForAll @IntRange(min = 1, max = 70) int width,
      @ForAll @IntRange(max = 11) int count,
      @ForAll long seed) {
    Random random = new Random(seed);
    Tensor weights = new Tensor(height, width, values(height * width, random));
    float[][] inputs = rows(count, width, random);
    float[][] before = rows(count, Kernels.padded(height), random);
    float[][] plain = copy(before);
    float[][] vector = copy(before);
    PLAIN.matrix(weights).addProducts(inputs, plain, count);
    VECTOR.matrix(weights).addProducts(inputs, vector, count);
    assertThat(Arrays.deepEquals(plain, vector)).isTrue();
    for (int i = 0; i < count; i++) {
      int output = random.nextInt(height);
      double expected = before[i][output];
      for (int input = 0; input < width; input++) {
        expected += (double) weights.row(output)[input] * inputs[i][input];
      }
      assertThat((double) plain[i][output]).isCloseTo(expected, within(1e-3));
    }
  }

  @Property(seed = "2", tries = 40)
  void innerProductsHaveTheSameBitsAndAreRight(
      @ForAll @IntRange(min = 1, max = 4) int blocks, @ForAll long seed) {
    float[][] two = rows(2, blocks * Kernels.BLOCK, new Random(seed));
    float[] strands = new float[Kernels.STRANDS];
    double expected =
        IntStream.range(0, two[0].length).mapToDouble(i -> two[0][i] * two[1][i]).sum();
    assertThat((double) VECTOR.dot(two[0], two[1], strands))
        .isEqualTo(PLAIN.dot(two[0], two[1], strands))
        .isCloseTo(expected, within(1e-3));
  }

  @Property(seed = "5", tries = 30)
  void severalInnerProductsAreEachAsOneAlone(
      @ForAll @IntRange(min = 1, max = 4) int blocks,
      @ForAll @IntRange(max = 10) int count,
      @ForAll long seed) {
    float[][] rows = rows(count + 1, blocks * Kernels.BLOCK, new Random(seed));
    float[] products = new float[count];

    VECTOR.dots(rows[count], rows, count, Kernels.newStrands(), products);

    for (int i = 0; i < count; i++) {
      assertThat(products[i]).isEqualTo(PLAIN.dot(rows[count], rows[i], Kernels.newStrands()));
    }
  }

  @Property(seed = "6", tries = 30)
  void sumsOfBytesHaveTheSameBitsAndAreWithinTheirRounding(
      @ForAll @IntRange(min = 1, max = 4) int blocks,
      @ForAll @IntRange(max = 127) int count,
      @ForAll boolean quantize,
      @ForAll long seed) {
    Random random = new Random(seed);
    int width = blocks * Kernels.BLOCK;
    Tensor exact = new Tensor(5, width, values(5 * width, random));
    Tensor weights = quantize ? exact.rounded() : exact;
    ByteRows table = ByteRows.of(weights);
    int[] chosen = random.ints(count, 0, 5).toArray();
    float[] expected = new float[width];
    IntStream.of(chosen).forEach(row -> weights.addRow(row, expected));
    float[] plain = values(width, random);
    float[] vector = values(width, random);

    PLAIN.sum(table, chosen, count, plain);
    VECTOR.sum(table, chosen, count, vector);

    assertThat(vector).containsExactly(plain);
    assertThat(plain).containsExactly(expected, within(0.51f * count * table.scale()));
  }

  @Property(seed = "3", tries = 20)
  void sumsAndStepsHaveTheSameBits(
      @ForAll @IntRange(min = 1, max = 9) int count, @ForAll long seed) {
    Random random = new Random(seed);
    float[][] terms = rows(count, 4 * Kernels.BLOCK, random);
    float[] cell = values(Kernels.BLOCK, random);
    List<float[][]> results = new ArrayList<>();
    for (Kernels kernels : List.of(PLAIN, VECTOR)) {
      float[] gates = new float[4 * Kernels.BLOCK];
      kernels.sum(terms, count, -2, gates);
      float[][] result = {gates.clone(), cell.clone(), new float[Kernels.BLOCK], gates};
      kernels.add(0.3f, terms[0], result[0]);
      kernels.addPositive(terms[0], result[0]);
      kernels.addProduct(terms[0], gates, result[0]);
      kernels.step(gates, result[1], result[2]);
      results.add(result);
    }
    assertThat(Arrays.deepEquals(results.get(0), results.get(1))).isTrue();
  }

  @Test
  void theSquashingFunctionsAreWithinATenThousandth() {
    for (float x = -20; x < 20; x += 0.01f) {
      assertThat((double) Tanh.of(x)).isCloseTo(Math.tanh(x), within(1e-4));
      assertThat((double) Tanh.sigmoid(x)).isCloseTo(1 / (1 + Math.exp(-x)), within(1e-4));
    }
  }

  @Property(seed = "4", tries = 20)
  void aByteHoldsAWeightToHalfAStepOfItsRow(@ForAll boolean quantize, @ForAll long seed) {
    Tensor weights = new Tensor(3, 50, Arrays.copyOf(values(100, new Random(seed)), 150));
    ModelOutput out = new ModelOutput();
    (quantize ? weights.rounded() : weights).write(out);
    Tensor read = Tensor.read(new ModelInput(ByteBuffer.wrap(out.toByteArray())));
    for (int row = 0; row < 3; row++) {
      float greatest = 0;
      for (float weight : weights.row(row)) {
        greatest = Math.max(greatest, Math.abs(weight));
      }
      assertThat(read.row(row))
          .containsExactly(weights.row(row), within(quantize ? greatest / 253 : 0));
    }
  }
}
