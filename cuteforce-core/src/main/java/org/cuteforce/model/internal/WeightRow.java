package org.cuteforce.model.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A feature's weights that are not zero, on their way into {@link PackedWeights}. */
public final class WeightRow {
  /** The largest magnitude of a weight. */
  public static final int MAX_WEIGHT = 255;

  /** The most classes, which leaves a sparse cell three bits for its weight. */
  public static final int MAX_CLASSES = 1 << 13;

  /** The most cells that an offset can address. */
  private static final int MAX_CELLS = 1 << (Integer.SIZE - PackedWeights.OFFSET_SHIFT);

  private static final double LOAD = 0.8;

  private final int key;
  private final int[] classes;
  private final int[] weights;

  /** Creates a row from two parallel arrays, in which no class repeats. */
  public WeightRow(long key, int[] classes, int[] weights) {
    this.key = (int) (key >> 32);
    int[] pairs = IntStream.range(0, classes.length).map(i -> classes[i] << 16 | i).toArray();
    Arrays.sort(pairs);
    this.classes = new int[pairs.length];
    this.weights = new int[pairs.length];
    for (int i = 0; i < pairs.length; i++) {
      this.classes[i] = pairs[i] >> 16;
      this.weights[i] = weights[pairs[i] & 0xFFFF];
    }
  }

  /** Packs rows. Where two share the upper half of their keys, the earlier one stays. */
  public static PackedWeights pack(List<WeightRow> rows, int classCount, float unit) {
    long cellCount = rows.stream().mapToLong(row -> row.cells(classCount)).sum();
    if (classCount > MAX_CLASSES || cellCount > MAX_CELLS) {
      throw new IllegalArgumentException(
          "too large to pack: " + classCount + " classes, " + cellCount + " weights");
    }
    short[] cells = new short[(int) cellCount];
    long[] sorted = new long[rows.size()];
    int offset = 0;
    for (int i = 0; i < sorted.length; i++) {
      WeightRow row = rows.get(i);
      int layout = row.store(classCount, cells, offset);
      sorted[i] = (long) row.key << 32 | (long) offset << PackedWeights.OFFSET_SHIFT | layout;
      offset += row.cells(classCount);
    }
    Arrays.sort(sorted);
    int homes = (int) (sorted.length / LOAD) + 1;
    return new PackedWeights(classCount, unit, homes, spread(sorted, homes), cells);
  }

  /** Puts each slot at or after its home. A gap repeats the next slot, which keeps the order. */
  private static long[] spread(long[] sorted, int homes) {
    long[] slots = new long[homes + sorted.length + 1];
    int next = 0;
    for (long slot : sorted) {
      int end = Math.max(next, PackedWeights.home(slot, homes)) + 1;
      Arrays.fill(slots, next, end, slot);
      next = end;
    }
    int end = Math.max(next, homes) + 1;
    Arrays.fill(slots, next, end, (long) Integer.MAX_VALUE << 32);
    return Arrays.copyOf(slots, end);
  }

  /** Returns the bytes that the row takes among so many classes. */
  public int bytes(int classCount) {
    return (int) (Long.BYTES / LOAD) + Short.BYTES * cells(classCount);
  }

  private int cells(int classCount) {
    return switch (layout(classCount)) {
      case PackedWeights.DENSE -> classCount;
      case PackedWeights.INDEXED -> indexSize(classCount) + classes.length;
      default -> classes.length;
    };
  }

  private int layout(int classCount) {
    if (classes.length >= Math.max(8, classCount / Integer.getInteger("dense", 5))) {
      return PackedWeights.DENSE;
    }
    return Math.min(classes.length, PackedWeights.INDEXED);
  }

  private static int indexSize(int classCount) {
    return 2 * ((classCount + 15) / 16);
  }

  /** Writes the row's cells, and returns its shift and length. */
  private int store(int classCount, short[] cells, int offset) {
    int layout = layout(classCount);
    if (layout == PackedWeights.DENSE) {
      for (int i = 0; i < classes.length; i++) {
        cells[offset + classes[i]] = (short) weights[i];
      }
    } else if (layout == PackedWeights.INDEXED) {
      int first = offset + indexSize(classCount);
      for (int i = classes.length - 1; i >= 0; i--) {
        int block = offset + 2 * (classes[i] >> 4);
        cells[block] = (short) (cells[block] | 1 << (classes[i] & 15));
        cells[block + 1] = (short) (first + i - block - 1);
        cells[first + i] = (short) weights[i];
      }
    } else {
      layout |= storeSparse(classCount, cells, offset) << PackedWeights.LENGTH_BITS;
    }
    return layout;
  }

  private int storeSparse(int classCount, short[] cells, int offset) {
    int classBits = PackedWeights.bitsFor(classCount);
    int limit = Short.MAX_VALUE >> classBits;
    int largest = Arrays.stream(weights).map(Math::abs).max().orElse(0);
    int shift = 0;
    while (largest > limit << shift) {
      shift++;
    }
    for (int i = 0; i < classes.length; i++) {
      int weight = (int) Math.rint((double) weights[i] / (1 << shift));
      cells[offset + i] = (short) (weight << classBits | classes[i]);
    }
    return shift;
  }
}
