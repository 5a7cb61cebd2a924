package org.cuteforce.train.internal.network;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cuteforce.model.internal.Index;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Matrix;
import org.cuteforce.network.internal.Network;

/**
 * Computes layers over a batch, and remembers how to pass the gradient back through each. It runs
 * on the parser's own kernels, whose products are twice as fast as PyTorch's at these sizes. Not
 * thread-safe.
 */
final class Tape {
  /** In a list of rows, stands for none. */
  static final int NONE = Index.ABSENT;

  /** Dropout draws each row's mask from so many. */
  private static final int MASKS = 1024;

  final Kernels kernels;
  final Arena arena = new Arena();
  private final Map<String, Parameter> parameters;
  private final Deque<Runnable> steps = new ArrayDeque<>();
  private final Map<List<Number>, float[][]> masks = new HashMap<>();

  Tape(Map<String, Parameter> parameters, Kernels kernels) {
    this.parameters = parameters;
    this.kernels = kernels;
  }

  Parameter get(String name) {
    return Objects.requireNonNull(parameters.get(name), name);
  }

  void onTheWayBack(Runnable step) {
    steps.push(step);
  }

  /**
   * Adds the gradients to the parameters, once the losses have left theirs, and forgets the batch.
   */
  void backward() {
    while (!steps.isEmpty()) {
      steps.pop().run();
    }
    arena.clear();
  }

  Signal zeros(int count, int width) {
    return new Signal(arena.take(count, width), arena.take(count, width));
  }

  /** Returns sums of a table's rows, of which so many in a row make one. */
  Signal embed(String name, IntList rows, int terms) {
    Parameter table = get(name);
    Signal sums = zeros(rows.size() / terms, table.width());
    float[][] own = new float[terms][];
    for (int sum = 0; sum < sums.size(); sum++) {
      int count = 0;
      for (int i = sum * terms; i < (sum + 1) * terms; i++) {
        if (rows.getInt(i) != NONE) {
          own[count++] = table.values[rows.getInt(i)];
        }
      }
      if (count > 0) {
        kernels.sum(own, count, Float.NEGATIVE_INFINITY, sums.values[sum]);
      }
    }
    onTheWayBack(
        () -> {
          for (int i = 0; i < rows.size(); i++) {
            if (rows.getInt(i) != NONE) {
              kernels.add(1, sums.gradient[i / terms], table.gradient(rows.getInt(i)));
            }
          }
        });
    return sums;
  }

  /** Returns all rows of a table. */
  Signal table(String name) {
    return new Signal(get(name).values, get(name).gradient());
  }

  /** Adds each of the input's rows to the output's, with a factor for each unit. */
  void addScaled(String name, Signal input, Signal output) {
    Parameter factors = get(name);
    for (int row = 0; row < input.size(); row++) {
      kernels.addProduct(factors.values[0], input.values[row], output.values[row]);
    }
    onTheWayBack(
        () -> {
          for (int row = 0; row < input.size(); row++) {
            kernels.addProduct(factors.values[0], output.gradient[row], input.gradient[row]);
            kernels.addProduct(input.values[row], output.gradient[row], factors.gradient(0));
          }
        });
  }

  /** Returns so many copies of a layer's bias. */
  Signal bias(String layer, int count) {
    return embed(Network.bias(layer), IntList.of(new int[count]), 1);
  }

  /** Returns a layer's output, with its bias. */
  Signal dense(String layer, Signal input) {
    Signal output = bias(layer, input.size());
    addProduct(layer, input, output);
    return output;
  }

  void addProduct(String layer, Signal input, Signal output) {
    addProduct(layer, input, IntStream.range(0, input.size()).toArray(), output);
  }

  /** Adds the product of each input to the output's row that is its target, and no other's. */
  void addProduct(String layer, Signal input, int[] targets, Signal output) {
    Parameter weights = get(layer);
    kernels
        .matrix(weights.values)
        .addProducts(input.values, pick(output.values, targets), targets.length);
    onTheWayBack(
        () -> {
          float[][] gradient = pick(output.gradient, targets);
          if (input.gradient.length > 0) {
            reversed(weights).addProducts(gradient, input.gradient, gradient.length);
          }
          learn(weights, input, gradient);
        });
  }

  /** Returns the matrix that takes a gradient from a layer's outputs to its inputs. */
  Matrix reversed(Parameter layer) {
    return kernels.matrix(transpose(layer.values, arena.take(layer.width(), layer.values.length)));
  }

  /** Adds to a layer's gradient, given that of what each input was added to. */
  void learn(Parameter layer, Signal input, float[][] gradient) {
    if (input.columns == null) {
      // Few different lengths keep the arena small.
      int length = Integer.highestOneBit(input.size()) * 2;
      input.columns = transpose(input.values, arena.take(input.width(), length));
    }
    kernels.matrix(gradient).addProducts(input.columns, layer.gradient(), input.width());
  }

  /** Returns some rows, with a spare one of zeros for {@link #NONE}. */
  float[][] pick(float[][] rows, int[] numbers) {
    float[] spare = new float[rows[0].length];
    float[][] picked = new float[numbers.length][];
    Arrays.setAll(picked, i -> numbers[i] == NONE ? spare : rows[numbers[i]]);
    return picked;
  }

  static float[][] transpose(float[][] rows, float[][] columns) {
    int row = 0;
    for (; row + 4 <= rows.length; row += 4) {
      float[] a = rows[row];
      float[] b = rows[row + 1];
      float[] c = rows[row + 2];
      float[] d = rows[row + 3];
      for (int i = 0; i < a.length; i++) {
        float[] column = columns[i];
        column[row + 3] = d[i];
        column[row + 2] = c[i];
        column[row + 1] = b[i];
        column[row] = a[i];
      }
    }
    for (; row < rows.length; row++) {
      for (int i = 0; i < rows[row].length; i++) {
        columns[i][row] = rows[row][i];
      }
    }
    return columns;
  }

  /** Adds to each of the output's rows its source among the input's. */
  void addRows(Signal input, IntList sources, Signal output) {
    for (int row = 0; row < sources.size(); row++) {
      if (sources.getInt(row) != NONE) {
        kernels.add(1, input.values[sources.getInt(row)], output.values[row]);
      }
    }
    onTheWayBack(
        () -> {
          for (int row = 0; row < sources.size(); row++) {
            if (sources.getInt(row) != NONE) {
              kernels.add(1, output.gradient[row], input.gradient[sources.getInt(row)]);
            }
          }
        });
  }

  /** Fills the left or right half of each of the output's rows from its source, at some column. */
  void copyHalves(Signal input, int column, int[] sources, int half, Signal output) {
    int width = output.width() / 2;
    float[][] rows = pick(input.values, sources);
    for (int row = 0; row < rows.length; row++) {
      System.arraycopy(rows[row], column, output.values[row], half * width, width);
    }
    onTheWayBack(
        () -> {
          float[][] gradient = pick(input.gradient, sources);
          float[] part = new float[input.width()];
          for (int row = 0; row < gradient.length; row++) {
            System.arraycopy(output.gradient[row], half * width, part, column, width);
            kernels.add(1, part, gradient[row]);
          }
        });
  }

  /** Returns what is positive in the input, less a share of the units. */
  Signal rectify(Signal input, float dropout, SplittableRandom random) {
    Signal output = zeros(input.size(), input.width());
    for (int row = 0; row < input.size(); row++) {
      kernels.addPositive(input.values[row], output.values[row]);
    }
    onTheWayBack(
        () -> {
          for (int row = 0; row < input.size(); row++) {
            addWherePositive(output.values[row], output.gradient[row], input.gradient[row]);
          }
        });
    return drop(output, dropout, random);
  }

  /**
   * A quotient stands in for a comparison, which the JIT compiler would not turn into vector code.
   */
  private static void addWherePositive(float[] values, float[] term, float[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += term[i] * (values[i] / (values[i] + 1e-30f));
    }
  }

  /** Returns the input with a share of its units hidden, and the others louder. */
  Signal drop(Signal input, float share, SplittableRandom random) {
    if (share == 0) {
      return input;
    }
    float[][] all =
        masks.computeIfAbsent(List.of(input.width(), share), key -> masks(input.width(), share));
    float[][] chosen = pick(all, random.ints(input.size(), 0, MASKS).toArray());
    Signal output =
        new Signal(
            arena.take(input.size(), input.width()),
            arena.take(input.gradient.length, input.width()));
    addProducts(input.values, chosen, output.values);
    onTheWayBack(() -> addProducts(output.gradient, chosen, input.gradient));
    return output;
  }

  private static float[][] masks(int width, float share) {
    SplittableRandom random = new SplittableRandom(width);
    float[][] masks = new float[MASKS][width];
    for (float[] mask : masks) {
      for (int i = 0; i < width; i++) {
        mask[i] = random.nextDouble() < share ? 0 : 1 / (1 - share);
      }
    }
    return masks;
  }

  private void addProducts(float[][] rows, float[][] factors, float[][] sums) {
    for (int row = 0; row < rows.length; row++) {
      kernels.addProduct(factors[row], rows[row], sums[row]);
    }
  }
}
