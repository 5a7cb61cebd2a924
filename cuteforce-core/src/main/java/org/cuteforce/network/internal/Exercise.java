package org.cuteforce.network.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Small tasks that take some kernels down each of their paths. Not thread-safe. */
final class Exercise {
  /** Compiled vector code is quicker than plain code, and any other many times slower. */
  private static final int SLACK = 2;

  private final List<Runnable> tasks = new ArrayList<>();

  Exercise(Kernels kernels) {
    int width = 2 * Kernels.BLOCK;
    float[][] inputs = new float[7][width];
    float[][] outputs = new float[7][width];
    Matrix matrix = kernels.matrix(new float[Kernels.BLOCK / 2][width]);
    for (int count : new int[] {1, 2, 4, 7}) {
      tasks.add(() -> matrix.addProducts(inputs, outputs, count));
    }
    float[] strands = Kernels.newStrands();
    float[] half = new float[Kernels.BLOCK];
    float[] gates = new float[4 * width];
    tasks.add(() -> kernels.dot(inputs[0], inputs[1], strands));
    tasks.add(() -> kernels.dot(half, half, strands));
    tasks.add(() -> kernels.add(2, inputs[0], outputs[3]));
    tasks.add(() -> kernels.dots(inputs[0], inputs, inputs.length, strands, outputs[5]));
    tasks.add(() -> kernels.dots(half, inputs, 1, strands, outputs[5]));
    tasks.add(() -> kernels.addProduct(inputs[0], inputs[1], outputs[6]));
    tasks.add(() -> kernels.addPositive(inputs[0], outputs[4]));
    tasks.add(() -> kernels.sum(inputs, 2, 0, half));
    ByteRows table = new ByteRows(new int[width], width / 4, 1);
    int[] rows = new int[7];
    for (int count : new int[] {1, 4, 7}) {
      tasks.add(() -> kernels.sum(table, rows, count, outputs[0]));
      tasks.add(() -> kernels.sum(inputs, count, 0, outputs[0]));
    }
    tasks.add(
        () -> {
          Arrays.fill(gates, 1);
          kernels.step(gates, outputs[1], outputs[2]);
        });
  }

  /** Runs every task, a quick one more often, and returns whether none is far behind a rival's. */
  boolean keepsUpWith(Exercise rival) {
    boolean keepsUp = true;
    for (int i = 0; i < tasks.size(); i++) {
      keepsUp &= quickest(tasks.get(i), 200) <= SLACK * quickest(rival.tasks.get(i), 5);
    }
    return keepsUp;
  }

  /** Returns the least time of some runs, which are cut short after a millisecond. */
  private static long quickest(Runnable task, int runs) {
    long least = Long.MAX_VALUE;
    for (long run = 0, total = 0; run < runs && total < 1_000_000; run++) {
      long start = System.nanoTime();
      task.run();
      long time = System.nanoTime() - start;
      least = Math.min(least, time);
      total += time;
    }
    return least;
  }
}
