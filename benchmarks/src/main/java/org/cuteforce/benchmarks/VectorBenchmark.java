package org.cuteforce.benchmarks;

import java.util.List;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Matrix;
import org.cuteforce.network.internal.PlainKernels;
import org.cuteforce.network.internal.Tensor;

/** Measures the network's matrix kernels beside the most that one core can compute. */
public final class VectorBenchmark {
  /** That of the kernels. With two widths in one JVM, it would keep neither in registers. */
  private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;

  private static final int LANES = FLOATS.length();
  private static final VectorSpecies<Byte> BYTES =
      VectorSpecies.of(byte.class, VectorShape.forBitSize(Math.max(64, Byte.SIZE * LANES)));
  private static final int ROUNDS = 5;
  private static final double ROUND_SECONDS = 0.4;
  private static final int PEAK_STEPS = 10_000;

  /** The gates and the outputs of one of the accurate model's LSTMs. */
  private static final int GATES = 512;

  private static final int WIDTH = 128;

  private VectorBenchmark() {}

  /** Takes no argument. */
  public static void main(String[] args) {
    float[] state = new float[LANES];
    double peak = rate(12.0 * LANES * PEAK_STEPS, () -> multiplyAndAdd(state));
    Table.start("Kernels", "Product", "Kernels", "GFLOP/s", "Share of the peak");
    row("The peak: products and sums in registers", "vector", peak, peak);
    for (Kernels kernels : List.of(Kernels.best(), new PlainKernels())) {
      String name = kernels instanceof PlainKernels ? "plain" : "vector";
      row("A layer's input, for 24 words at once", name, product(kernels, 2 * WIDTH, 24), peak);
      row("A recurrent step", name, product(kernels, WIDTH, 1), peak);
      row("A recurrent step of two sentences", name, product(kernels, WIDTH, 2), peak);
    }
    byte[] bytes = new byte[GATES * WIDTH + BYTES.length()];
    float[] input = new float[WIDTH];
    float[] output = new float[GATES];
    double widened = rate(2.0 * GATES * WIDTH, () -> widen(bytes, input, output));
    row("A recurrent step, with the weights kept as bytes", "vector", widened, peak);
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
      for (; Timing.secondsSince(start) < ROUND_SECONDS; calls++) {
        kernel.run();
      }
      rates[round] = calls * operations / Timing.secondsSince(start);
    }
    return Timing.median(rates);
  }

  /** Twelve independent chains, half of products and half of sums, fill every unit. */
  private static void multiplyAndAdd(float[] state) {
    FloatVector x = FloatVector.fromArray(FLOATS, state, 0);
    FloatVector a = x.add(1), b = x.add(2), c = x.add(3), d = x.add(4), e = x.add(5), f = x.add(6);
    FloatVector g = x.sub(1), h = x.sub(2), i = x.sub(3), j = x.sub(4), k = x.sub(5), l = x.sub(6);
    for (int step = 0; step < PEAK_STEPS; step++) {
      a = a.mul(x);
      g = g.add(x);
      b = b.mul(x);
      h = h.add(x);
      c = c.mul(x);
      i = i.add(x);
      d = d.mul(x);
      j = j.add(x);
      e = e.mul(x);
      k = k.add(x);
      f = f.mul(x);
      l = l.add(x);
    }
    a.add(b)
        .add(c)
        .add(d)
        .add(e)
        .add(f)
        .mul(g.add(h).add(i).add(j).add(k).add(l))
        .intoArray(state, 0);
  }

  /** The alternative to widening the weights once, when the model is loaded. */
  private static void widen(byte[] weights, float[] input, float[] output) {
    for (int out = 0; out < output.length; out += 4 * LANES) {
      FloatVector a = FloatVector.zero(FLOATS), b = a, c = a, d = a;
      for (int i = 0; i < input.length; i++) {
        int at = out * input.length + i * 4 * LANES;
        FloatVector x = FloatVector.broadcast(FLOATS, input[i]);
        a = a.add(floats(weights, at).mul(x));
        b = b.add(floats(weights, at + LANES).mul(x));
        c = c.add(floats(weights, at + 2 * LANES).mul(x));
        d = d.add(floats(weights, at + 3 * LANES).mul(x));
      }
      a.intoArray(output, out);
      b.intoArray(output, out + LANES);
      c.intoArray(output, out + 2 * LANES);
      d.intoArray(output, out + 3 * LANES);
    }
  }

  private static FloatVector floats(byte[] weights, int at) {
    return (FloatVector)
        ByteVector.fromArray(BYTES, weights, at).convertShape(VectorOperators.B2F, FLOATS, 0);
  }
}
