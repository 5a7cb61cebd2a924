package org.cuteforce.train.internal.learn;

import java.util.Arrays;
import org.cuteforce.model.internal.Scorer;
import org.cuteforce.model.internal.WeightRow;
import org.cuteforce.model.internal.Weights;

/**
 * The weights of an averaged perceptron. Many threads may score while none updates.
 *
 * <p>Training time is spent waiting for memory, so rows lie in one array instead of a map of
 * objects. A row is its size, its capacity, then its cells. A sparse cell holds a weight above its
 * class. A dense row has size -1, and a plain weight for each class.
 */
public final class Perceptron implements Weights {
  private static final int CLASS_BITS = 13;
  private static final int CLASS_MASK = (1 << CLASS_BITS) - 1;
  private static final int HEADER = 2;
  private static final int DENSE = -1;

  /** The cells in a cache line. */
  private static final int LINE = 16;

  private final int classCount;
  private final int sparseLimit;

  /** Pairs of a key and its row's offset. Key 0 is a feature that was dropped, and has no row. */
  private long[] table = new long[1 << 12];

  private int rowCount;
  private int[] cells = new int[1 << 14];

  /**
   * For each weight, the sum of its updates times their ticks, which yields the average. At the
   * start of a row, the number of its updates.
   */
  private float[] timed = new float[cells.length];

  private int used = 1;
  private long ticks = 1;

  /** Receives a row's averaged weights, in arrays that it may overwrite. */
  interface RowVisitor {
    void visit(long key, int[] classes, float[] weights, int size, float updates);
  }

  /** Creates weights of zero. */
  public Perceptron(int classCount) {
    if (classCount > WeightRow.MAX_CLASSES) {
      throw new IllegalArgumentException(
          classCount + " classes, but at most " + WeightRow.MAX_CLASSES);
    }
    this.classCount = classCount;
    sparseLimit = classCount <= 64 ? 8 : classCount <= 512 ? 32 : 64;
  }

  @Override
  public int classCount() {
    return classCount;
  }

  @Override
  public float unit() {
    return 1;
  }

  /** Counts one example towards the average. */
  public void tick() {
    ticks++;
  }

  @Override
  public void score(Scorer scorer, int[] classes, int count) {
    int[] scores = scorer.scores;
    long[] rows = scorer.fetched;
    // The first and the third loop only ask for memory, so that the cache misses overlap.
    for (int i = 0; i < rows.length; i++) {
      rows[i] = table[home(scorer.keys[i])];
    }
    for (int i = 0; i < rows.length; i++) {
      rows[i] = table[slot(scorer.keys[i]) + 1];
    }
    for (int i = 0; i < rows.length; i++) {
      scorer.sorted[i] = cells[(int) rows[i]] ^ cells[(int) rows[i] + LINE];
    }
    for (int i = 0; i < count; i++) {
      scores[classes[i]] = 0;
    }
    for (long offset : rows) {
      int row = (int) offset;
      int size = cells[row];
      int start = row + HEADER;
      if (size == DENSE) {
        for (int i = 0; i < count; i++) {
          scores[classes[i]] += cells[start + classes[i]];
        }
      } else {
        for (int i = start; i < start + size; i++) {
          scores[cells[i] & CLASS_MASK] += cells[i] >> CLASS_BITS;
        }
      }
    }
  }

  /** Adds {@code delta} to one class's weight of each feature. */
  public void update(long[] keys, int column, int delta) {
    for (long key : keys) {
      if (key != 0) {
        update(key, column, delta);
      }
    }
  }

  private void update(long key, int column, int delta) {
    if (4 * rowCount > table.length) {
      growTable();
    }
    int slot = slot(key);
    if (table[slot] == 0) {
      table[slot] = key;
      table[slot + 1] = allocate(0, 2);
      rowCount++;
    }
    int cell = cell(slot, column);
    int row = (int) table[slot + 1];
    cells[cell] += cells[row] == DENSE ? delta : delta << CLASS_BITS;
    timed[cell] += (float) ticks * delta;
    timed[row]++;
  }

  /** Returns a class's cell in the row of a slot, and makes room for it if it is new. */
  private int cell(int slot, int column) {
    int row = (int) table[slot + 1];
    int size = cells[row];
    if (size == DENSE) {
      return row + HEADER + column;
    }
    for (int i = row + HEADER; i < row + HEADER + size; i++) {
      if ((cells[i] & CLASS_MASK) == column) {
        return i;
      }
    }
    if (size == cells[row + 1]) {
      table[slot + 1] = size < sparseLimit ? widen(row) : densify(row);
      return cell(slot, column);
    }
    cells[row]++;
    cells[row + HEADER + size] = column;
    return row + HEADER + size;
  }

  private int widen(int row) {
    int size = cells[row];
    int wider = allocate(size, 2 * size);
    System.arraycopy(cells, row + HEADER, cells, wider + HEADER, size);
    System.arraycopy(timed, row, timed, wider, HEADER + size);
    return wider;
  }

  private int densify(int row) {
    int dense = allocate(DENSE, classCount);
    timed[dense] = timed[row];

    for (int i = row + HEADER; i < row + HEADER + cells[row]; i++) {
      int cell = dense + HEADER + (cells[i] & CLASS_MASK);
      cells[cell] = cells[i] >> CLASS_BITS;
      timed[cell] = timed[i];
    }
    return dense;
  }

  private int allocate(int size, int capacity) {
    int row = used;
    used += HEADER + capacity;
    if (used + LINE > cells.length) {
      cells = Arrays.copyOf(cells, used + used / 2);
      timed = Arrays.copyOf(timed, cells.length);
    }
    cells[row] = size;
    cells[row + 1] = capacity;
    return row;
  }

  private int home(long key) {
    return (int) (key >>> 24) & (table.length - 2);
  }

  private int slot(long key) {
    int mask = table.length - 2;
    int slot = home(key);
    while (table[slot] != key && table[slot] != 0) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  private void growTable() {
    long[] old = table;
    table = new long[2 * old.length];
    for (int i = 0; i < old.length; i += 2) {
      if (old[i] != 0) {
        int slot = slot(old[i]);
        table[slot] = old[i];
        table[slot + 1] = old[i + 1];
      }
    }
  }

  /** Shows every row to a visitor, in an order that depends only on the updates. */
  void forEachRow(RowVisitor visitor) {
    int[] classes = new int[classCount];
    float[] weights = new float[classCount];
    for (int slot = 0; slot < table.length; slot += 2) {
      if (table[slot] != 0) {
        int row = (int) table[slot + 1];
        boolean dense = cells[row] == DENSE;
        int size = dense ? classCount : cells[row];
        for (int i = 0; i < size; i++) {
          int cell = cells[row + HEADER + i];
          classes[i] = dense ? i : cell & CLASS_MASK;
          weights[i] = (dense ? cell : cell >> CLASS_BITS) - timed[row + HEADER + i] / ticks;
        }
        visitor.visit(table[slot], classes, weights, size, timed[row]);
      }
    }
  }
}
