package org.cuteforce.benchmarks;

import java.util.List;
import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.cuteforce.network.internal.ByteRows;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Matrix;
import org.cuteforce.network.internal.PlainKernels;
import org.cuteforce.network.internal.Tensor;

/** Measures the network's matrix kernels beside the most that one core can compute. */
public final class VectorBenchmark {
  /** That of the kernels. With two widths in one JVM, it would keep neither in registers. */
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;

  private static final int LANES = FLOATS.length();

  private static final int ROUNDS = 7;
  private static final double ROUND_SECONDS = 0.4;
  private static final int PEAK_STEPS = 10_000;

  /** The gates and the outputs of one of the accurate model's LSTMs. */
  private static final int GATES = 512;

  private static final int WIDTH = 128;

  /** The rows that make the fast oracle's hidden layer: of its features, and of its slots. */
  private static final int FEATURES = 10;

  private static final int TERMS = 6;

  /** The transitions that are scored in a usual state. */
  private static final int OPEN = 8;

  private VectorBenchmark() {}

  /** Takes no argument. */
  public static void main(String[] args) {
    float[] state = new float[LANES];
    double peak = rate(24.0 * LANES * PEAK_STEPS, () -> multiplyAndAdd(state));
    Table.start("Kernels", "Product", "Kernels", "GFLOP/s", "Share of the peak");
    row("The peak: fused products and sums in registers", "vector", peak, peak);
    for (Kernels kernels : List.of(Kernels.vector().orElseThrow(), new PlainKernels())) {
      String name = kernels instanceof PlainKernels ? "plain" : "vector";
      row("A layer's input, for 24 words at once", name, product(kernels, 2 * WIDTH, 24), peak);
      row("A recurrent step", name, product(kernels, WIDTH, 1), peak);
      row("A recurrent step of four sentences", name, product(kernels, WIDTH, 4), peak);
      measureState(kernels, name, peak);
    }
  }

  private static void measureState(Kernels kernels, String name, double peak) {
    ByteRows table = ByteRows.of(new Tensor(FEATURES, WIDTH, new float[FEATURES * WIDTH]));
    int[] features = IntStream.range(0, FEATURES).toArray();
    float[][] rows = new float[OPEN][WIDTH];
    float[] sum = new float[WIDTH];
    float[] strands = Kernels.newStrands();
    float[] products = new float[OPEN];
    row(
        "A state's sum of rows of bytes",
        name,
        rate(FEATURES * WIDTH, () -> kernels.sum(table, features, FEATURES, sum)),
        peak);
    row(
        "Its sum of rows of floats",
        name,
        rate(TERMS * WIDTH, () -> kernels.sum(rows, TERMS, 0, sum)),
        peak);
    row(
        "Its transitions' inner products",
        name,
        rate(2 * OPEN * WIDTH, () -> kernels.dots(sum, rows, OPEN, strands, products)),
        peak);
  }

  private static void row(String product, String kernels, double rate, double peak) {
    Table.row(
        product, kernels, Table.number(rate / 1e9, 1), Table.number(100 * rate / peak, 0) + "%");
  }

  private static double product(Kernels kernels, int width, int count) {
    Matrix matrix = kernels.matrix(new Tensor(GATES, width, new float[GATES * width]));
    float[][] inputs = new float[count][width];
    float[][] outputs = new float[count][GATES];
    return rate(2.0 * GATES * width * count, () -> matrix.addProducts(inputs, outputs, count));
  }

  /** The first rounds warm up, and the median ignores them. */
  private static double rate(double operations, Runnable kernel) {
    double[] rates = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      long calls = 0;
      for (; Timing.secondsSince(start) < ROUND_SECONDS; calls += 100) {
        for (int i = 0; i < 100; i++) {
          kernel.run();
        }
      }
      rates[round] = calls * operations / Timing.secondsSince(start);
    }
    return Timing.median(rates);
  }

  /** Twelve independent chains fill every unit. */
  private static void multiplyAndAdd(float[] state) {
    FloatVector x = FloatVector.fromArray(FLOATS, state, 0);
    FloatVector a = x.add(1), b = x.add(2), c = x.add(3), d = x.add(4), e = x.add(5), f = x.add(6);
    FloatVector g = x.sub(1), h = x.sub(2), i = x.sub(3), j = x.sub(4), k = x.sub(5), l = x.sub(6);
    for (int step = 0; step < PEAK_STEPS; step++) {
      a = x.fma(x, a);
      g = x.fma(x, g);
      b = x.fma(x, b);
      h = x.fma(x, h);
      c = x.fma(x, c);
      i = x.fma(x, i);
      d = x.fma(x, d);
      j = x.fma(x, j);
      e = x.fma(x, e);
      k = x.fma(x, k);
      f = x.fma(x, f);
      l = x.fma(x, l);
    }
    a.add(b)
        .add(c)
        .add(d)
        .add(e)
        .add(f)
        .mul(g.add(h).add(i).add(j).add(k).add(l))
        .intoArray(state, 0);
  }
}
