package org.cuteforce.model.internal;

import java.util.Arrays;
import java.util.List;

/**
 * Quantised weights in two flat arrays. Immutable.
 *
 * <p>{@code slots} is an open-addressed table kept in the order of its keys, so that a search for
 * an absent feature ends as early as one for a present feature, even when the table is nearly full.
 * A slot holds the upper half of a key, then the row's offset in {@code cells}, its shift and its
 * length. A dense row has one cell for each class. A cell of a sparse row holds a class in its low
 * bits and a weight, to be shifted left, in the others.
 */
public final class PackedWeights implements Weights {
  /** The largest magnitude of a weight. */
  public static final int MAX_WEIGHT = 255;

  /** The most cells that an offset can address. */
  public static final int MAX_CELLS = 1 << 23;

  private static final int DENSE = 63;
  private static final int LENGTH_BITS = 6;
  private static final int OFFSET_SHIFT = 9;
  private static final int MAX_CLASS_BITS = 13;
  private static final double LOAD = 0.8;

  private final int classCount;
  private final int classBits;
  private final float unit;
  private final int homes;
  private final long[] slots;
  private final short[] cells;

  /** A feature's weights that are not zero. */
  public static final class Row {
    private final int key;
    private final int[] classes;
    private final int[] weights;

    /** Takes over the two parallel arrays. */
    public Row(long key, int[] classes, int[] weights) {
      this.key = (int) (key >> 32);
      this.classes = classes;
      this.weights = weights;
    }

    /** Returns the cells that the row takes among so many classes. */
    public int cells(int classCount) {
      return isDense(classCount) ? classCount : classes.length;
    }

    /** Returns the bytes that the row takes among so many classes. */
    public int bytes(int classCount) {
      return (int) (Long.BYTES / LOAD) + Short.BYTES * cells(classCount);
    }

    private boolean isDense(int classCount) {
      return classes.length >= Math.min(DENSE, Math.max(classCount / 8, 12));
    }
  }

  private PackedWeights(int classCount, float unit, int homes, long[] slots, short[] cells) {
    this.classCount = classCount;
    this.classBits = bitsFor(classCount);
    this.unit = unit;
    this.homes = homes;
    this.slots = slots;
    this.cells = cells;
  }

  /** Packs rows. Where two share the upper half of their keys, the earlier one stays. */
  public static PackedWeights of(int classCount, float unit, List<Row> rows) {
    long cellCount = rows.stream().mapToLong(row -> row.cells(classCount)).sum();
    if (bitsFor(classCount) > MAX_CLASS_BITS || cellCount > MAX_CELLS) {
      throw new IllegalArgumentException(
          "too large to pack: " + classCount + " classes, " + cellCount + " weights");
    }
    short[] cells = new short[(int) cellCount];
    long[] sorted = new long[rows.size()];
    int offset = 0;
    for (int i = 0; i < sorted.length; i++) {
      Row row = rows.get(i);
      int layout = store(row, classCount, cells, offset);
      sorted[i] = (long) row.key << 32 | (long) offset << OFFSET_SHIFT | layout;
      offset += row.cells(classCount);
    }
    Arrays.sort(sorted);
    int homes = (int) (sorted.length / LOAD) + 1;
    return new PackedWeights(classCount, unit, homes, spread(sorted, homes), cells);
  }

  /** Writes a row's cells, and returns its shift and length. */
  private static int store(Row row, int classCount, short[] cells, int offset) {
    if (row.isDense(classCount)) {
      for (int i = 0; i < row.classes.length; i++) {
        cells[offset + row.classes[i]] = (short) row.weights[i];
      }
      return DENSE;
    }
    int classBits = bitsFor(classCount);
    int limit = Short.MAX_VALUE >> classBits;
    int largest = Arrays.stream(row.weights).map(Math::abs).max().orElse(0);
    int shift = 0;
    while (largest > limit << shift) {
      shift++;
    }
    for (int i = 0; i < row.classes.length; i++) {
      int weight = (int) Math.rint((double) row.weights[i] / (1 << shift));
      cells[offset + i] = (short) (weight << classBits | row.classes[i]);
    }
    return shift << LENGTH_BITS | row.classes.length;
  }

  /** Puts each slot at or after its home. A gap repeats the next slot, which keeps the order. */
  private static long[] spread(long[] sorted, int homes) {
    long[] slots = new long[homes + sorted.length + 1];
    int next = 0;
    for (long slot : sorted) {
      int end = Math.max(next, home(slot, homes)) + 1;
      Arrays.fill(slots, next, end, slot);
      next = end;
    }
    int end = Math.max(next, homes) + 1;
    Arrays.fill(slots, next, end, (long) Integer.MAX_VALUE << 32);
    return Arrays.copyOf(slots, end);
  }

  private static int home(long key, int homes) {
    return (int) (((key >> 32) - Integer.MIN_VALUE) * homes >>> 32);
  }

  private static int bitsFor(int classCount) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(classCount - 1);
  }

  static PackedWeights read(ModelInput in) {
    return new PackedWeights(
        in.readInt(), in.readFloat(), in.readInt(), in.readLongs(), in.readShorts());
  }

  void write(ModelOutput out) {
    out.write(classCount);
    out.write(unit);
    out.write(homes);
    out.write(slots);
    out.write(cells);
  }

  @Override
  public int classCount() {
    return classCount;
  }

  @Override
  public float unit() {
    return unit;
  }

  @Override
  public void score(Scorer scorer, int[] classes, int count) {
    int[] rows = scorer.rows;
    int[] scores = scorer.scores;
    int found = find(scorer.keys, rows);
    for (int i = 0; i < count; i++) {
      scores[classes[i]] = 0;
    }
    int dense = 0;
    for (int i = 0; i < found; i++) {
      int row = rows[i];
      if ((row & DENSE) == DENSE) {
        rows[dense++] = row >>> OFFSET_SHIFT;
      } else {
        addSparse(row, scores);
      }
    }
    for (int i = 0; i < count; i++) {
      int column = classes[i];
      int sum = 0;
      for (int j = 0; j < dense; j++) {
        sum += cells[rows[j] + column];
      }
      scores[column] += sum;
    }
  }

  /** Looks all keys up before any row is read, so that the cache misses overlap. */
  private int find(long[] keys, int[] rows) {
    int found = 0;
    for (long key : keys) {
      long floor = key & 0xFFFFFFFF00000000L;
      int index = home(key, homes);
      long slot = slots[index];
      while (slot < floor) {
        slot = slots[++index];
      }
      rows[found] = (int) slot;
      found += (slot ^ key) >>> 32 == 0 ? 1 : 0;
    }
    return found;
  }

  private void addSparse(int row, int[] scores) {
    int mask = (1 << classBits) - 1;
    int shift = row >>> LENGTH_BITS & 7;
    int start = row >>> OFFSET_SHIFT;
    int end = start + (row & DENSE);
    for (int i = start; i < end; i++) {
      int cell = cells[i];
      scores[cell & mask] += cell >> classBits << shift;
    }
  }
}
