package org.cuteforce.model.internal;


/**
 * Quantised weights in two flat arrays. Immutable.
 *
 * <p>{@code slots} is an open-addressed table kept in the order of its keys, so that a search for
 * an absent feature ends as early as one for a present feature, even when the table is nearly full.
 * A slot holds the upper half of a key, then the row's offset in {@code cells}, its shift and its
 * length. A row has one of three layouts:
 *
 * <ul>
 *   <li>A short row is <i>sparse</i>. Each cell holds a class in its low bits, and above them a
 *       weight that is to be shifted left.
 *   <li>A row that is well filled is <i>dense</i>, with one cell for each class.
 *   <li>The others are <i>indexed</i>. Each block of 16 classes has a cell that marks those with a
 *       weight, and a cell with the distance to the first of these weights.
 * </ul>
 */
public final class PackedWeights implements Weights {
  static final int DENSE = 63;
  static final int INDEXED = 62;
  static final int LENGTH_BITS = 6;
  static final int OFFSET_SHIFT = 9;

  private final int classCount;
  private final int classBits;
  private final float unit;
  private final int homes;
  private final long[] slots;
  private final short[] cells;

  PackedWeights(int classCount, float unit, int homes, long[] slots, short[] cells) {
    this.classCount = classCount;
    this.classBits = bitsFor(classCount);
    this.unit = unit;
    this.homes = homes;
    this.slots = slots;
    this.cells = cells;
  }

  /** Returns the slot at which the search for a key starts. */
  static int home(long key, int homes) {
    return (int) (((key >> 32) - Integer.MIN_VALUE) * homes >>> 32);
  }

  static int bitsFor(int classCount) {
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
      } else if ((row & DENSE) == INDEXED) {
        addIndexed(row >>> OFFSET_SHIFT, classes, count, scores);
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

  private void addIndexed(int start, int[] classes, int count, int[] scores) {
    for (int i = 0; i < count; i++) {
      int column = classes[i];
      int block = start + 2 * (column >> 4);
      int marks = cells[block] << (31 - (column & 15));
      // The sign is the class's own mark, and the bits below it are those of the classes before.
      scores[column] += cells[block + cells[block + 1] + Integer.bitCount(marks)] & (marks >> 31);
    }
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
