package org.cuteforce.model.internal;

/**
 * Quantised weights in flat arrays. Most of the parser's time is spent here, waiting for memory or
 * for a mispredicted branch, and the layout is made to avoid both. Immutable.
 *
 * <p>The few features that come up most have a small table to themselves, which stays in the cache
 * and in the TLB. A slot holds its row's layout, a shift, and 48 bits of content. An <i>entry</i>
 * is 16 bits: a class, and above it a weight that is to be shifted left. A <i>block</i> is the
 * weights of four neighbouring classes in one {@code long}, so that one addition sums all four. The
 * layouts are:
 *
 * <ul>
 *   <li>{@link #INLINE}: the content is three entries. Most features need no more.
 *   <li>{@link #SPARSE}: it points to a few cells of four entries each.
 *   <li>{@link #INDEXED}: it points to the blocks that are not zero, after an index. Each cell of
 *       the index marks 32 blocks, and holds the distance to the first of them.
 *   <li>{@link #DENSE}: it points to all blocks.
 * </ul>
 */
public final class PackedWeights implements Weights {
  static final int INLINE = 0;
  static final int SPARSE = 1;
  static final int INDEXED = 2;
  static final int DENSE = 3;

  static final int LAYOUT_AT = SlotTable.CHECK_BITS;
  static final int SHIFT_AT = LAYOUT_AT + 2;
  static final int CONTENT_AT = SHIFT_AT + 2;

  /** Where the content has the offset of a row's cells. Below it is their number. */
  static final int OFFSET_AT = 32;

  private final int classCount;
  private final int classBits;
  private final float unit;
  private final SlotTable hot;
  private final SlotTable cold;
  private final long[] cells;

  PackedWeights(int classCount, float unit, SlotTable hot, SlotTable cold, long[] cells) {
    this.classCount = classCount;
    this.classBits = bitsFor(classCount);
    this.unit = unit;
    this.hot = hot;
    this.cold = cold;
    this.cells = cells;
  }

  static int bitsFor(int classCount) {
    return Math.max(2, Integer.SIZE - Integer.numberOfLeadingZeros(classCount - 1));
  }

  public static PackedWeights read(ModelInput in) {
    int classCount = in.readInt();
    ModelInput.require(
        classCount > 0 && classCount <= WeightRow.MAX_CLASSES, "classes that fit in an entry");
    return new PackedWeights(
        classCount, in.readFloat(), SlotTable.read(in), SlotTable.read(in), in.readLongs());
  }

  void write(ModelOutput out) {
    out.write(classCount);
    out.write(unit);
    hot.write(out);
    cold.write(out);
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
    int ends = find(scorer.keys, scorer.fetched, scorer.sorted);
    int stride = scorer.keys.length;
    long[] rows = scorer.sorted;
    int[] scores = scorer.scores;
    int blockCount = scorer.listBlocks(classes, count);
    addInline(rows, ends & 0xFF, scores);
    addSparse(rows, SPARSE * stride, ends >>> 8 & 0xFF, scores);
    for (int i = 0; i < blockCount; i++) {
      int block = scorer.blocks[i];
      long sum =
          sumIndexed(rows, INDEXED * stride, ends >>> 16 & 0xFF, block)
              + sumDense(rows, DENSE * stride, ends >>> 24, block);
      for (int lane = 4 * block; lane < 4 * block + 4; lane++) {
        scores[lane] += (short) sum;
        sum = (sum - (short) sum) >> 16;
      }
    }
  }

  /**
   * Sorts the keys' slots into one stretch of {@code rows} for each layout, and returns the four
   * lengths, a byte each. No loop here branches on what it loads, so the cache misses overlap.
   */
  private int find(long[] keys, long[] fetched, long[] rows) {
    int found = hot.find(keys, keys.length, fetched, 0, rows);
    found = cold.find(rows, keys.length - found, fetched, found, rows);
    int ends = 0;
    for (int i = 0; i < found; i++) {
      int layout = (int) fetched[i] >>> LAYOUT_AT & 3;
      rows[layout * keys.length + (ends >>> (8 * layout) & 0xFF)] = fetched[i];
      ends += 1 << (8 * layout);
    }
    for (int i = 0; i < (ends >>> 8 & 0xFF); i++) {
      fetched[i] = cells[(int) (rows[SPARSE * keys.length + i] >>> OFFSET_AT)];
    }
    return ends;
  }

  private void addInline(long[] rows, int count, int[] scores) {
    for (int i = 0; i < count; i++) {
      long slot = rows[i];
      int shift = (int) slot >>> SHIFT_AT & 3;
      add((short) (slot >> 16), shift, scores);
      add((short) (slot >> 32), shift, scores);
      add((short) (slot >> 48), shift, scores);
    }
  }

  private void addSparse(long[] rows, int first, int count, int[] scores) {
    for (int i = first; i < first + count; i++) {
      long slot = rows[i];
      int shift = (int) slot >>> SHIFT_AT & 3;
      int offset = (int) (slot >>> OFFSET_AT);
      for (int left = (int) slot >>> CONTENT_AT; left > 0; left--) {
        long cell = cells[offset++];
        add((short) cell, shift, scores);
        add((short) (cell >> 16), shift, scores);
        add((short) (cell >> 32), shift, scores);
        add((short) (cell >> 48), shift, scores);
      }
    }
  }

  private void add(short entry, int shift, int[] scores) {
    scores[entry & (scores.length - 1)] += entry >> classBits << shift;
  }

  private long sumIndexed(long[] rows, int first, int count, int block) {
    long sum = 0;
    for (int i = first; i < first + count; i++) {
      int at = (int) (rows[i] >>> OFFSET_AT) + (block >> 5);
      long index = cells[at];
      // The sign is the block's own mark, and the bits below it are those of the blocks before.
      int marks = (int) index << (31 - (block & 31));
      sum += cells[at + (int) (index >>> 32) + Integer.bitCount(marks)] & (marks >> 31);
    }
    return sum;
  }

  private long sumDense(long[] rows, int first, int count, int block) {
    long sum = 0;
    for (int i = first; i < first + count; i++) {
      sum += cells[(int) (rows[i] >>> OFFSET_AT) + block];
    }
    return sum;
  }
}
