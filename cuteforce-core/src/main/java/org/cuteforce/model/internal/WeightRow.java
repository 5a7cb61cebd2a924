package org.cuteforce.model.internal;

import java.util.Arrays;
import java.util.List;

/**
 * A feature's weights that are not zero, on their way into {@link PackedWeights}.
 *
 * @param classes those of the weights, of which none repeats
 */
@SuppressWarnings("ArrayRecordComponent")
public record WeightRow(long key, int[] classes, int[] weights) {
  /** The largest magnitude of a weight. The sum over all templates then fits in 16 bits. */
  public static final int MAX_WEIGHT = 255;

  /** The most classes, which leaves an entry three bits for its weight. */
  public static final int MAX_CLASSES = 1 << 13;

  private static final int INLINE_ENTRIES = 3;
  private static final int MAX_SHIFT = 3;

  /** One feature in so many goes into the table for frequent ones, up to a limit. */
  private static final int HOT_SHARE = 8;

  private static final int MAX_HOT = 40_000;

  /** Packs rows whose keys differ, given the most frequent features first. */
  public static PackedWeights pack(List<WeightRow> rows, int classCount, float unit) {
    long[] keys = new long[rows.size()];
    long[] slots = new long[keys.length];
    long[] cells = new long[1];
    int used = 0;
    for (int i = 0; i < keys.length; i++) {
      WeightRow row = rows.get(i);
      int layout = row.layout(classCount);
      long[] own = row.cells(layout, classCount);
      keys[i] = row.key;
      slots[i] = (long) layout << PackedWeights.LAYOUT_AT;
      slots[i] |= (long) Math.min(MAX_SHIFT, row.shift(classCount)) << PackedWeights.SHIFT_AT;
      if (layout == PackedWeights.INLINE) {
        slots[i] |= own[0] << PackedWeights.CONTENT_AT;
      } else {
        slots[i] |= (long) own.length << PackedWeights.CONTENT_AT;
        slots[i] |= (long) used << PackedWeights.OFFSET_AT;
        if (used + own.length > cells.length) {
          cells = Arrays.copyOf(cells, 2 * (used + own.length));
        }
        System.arraycopy(own, 0, cells, used, own.length);
        used += own.length;
      }
    }
    int hot = Math.min(MAX_HOT, keys.length / HOT_SHARE);
    return new PackedWeights(
        classCount,
        unit,
        SlotTable.of(keys, slots, 0, hot),
        SlotTable.of(keys, slots, hot, keys.length),
        Arrays.copyOf(cells, used));
  }

  /** Returns about the bytes that a row with {@code size} weights takes among so many classes. */
  public static double bytes(int size, int classCount) {
    double slot =
        Long.BYTES / PerfectHash.LOAD + (double) Short.BYTES / PerfectHash.KEYS_IN_A_BUCKET;
    int blocks = blockCount(classCount);
    if (size <= INLINE_ENTRIES) {
      return slot;
    } else if (size <= maxSparse(classCount)) {
      return slot + Long.BYTES * Math.ceil(size / 4.0);
    }
    return slot + Long.BYTES * Math.min(blocks, indexSize(classCount) + 0.7 * size);
  }

  private static int blockCount(int classCount) {
    return (classCount + 3) / 4;
  }

  private static int indexSize(int classCount) {
    return (blockCount(classCount) + 31) / 32;
  }

  private static int maxSparse(int classCount) {
    return classCount <= 64 ? 8 : classCount <= 512 ? 16 : 32;
  }

  private int layout(int classCount) {
    if (classes.length <= maxSparse(classCount) && shift(classCount) <= MAX_SHIFT) {
      return classes.length <= INLINE_ENTRIES ? PackedWeights.INLINE : PackedWeights.SPARSE;
    }
    long filled = Arrays.stream(blocks(classCount)).filter(block -> block != 0).count();
    return 2 * (filled + indexSize(classCount)) >= blockCount(classCount)
        ? PackedWeights.DENSE
        : PackedWeights.INDEXED;
  }

  /** Returns the least shift with which every weight fits in an entry. */
  private int shift(int classCount) {
    int limit = Short.MAX_VALUE >> PackedWeights.bitsFor(classCount);
    int shift = 0;
    for (int weight : weights) {
      while (Math.abs(weight) > limit << shift) {
        shift++;
      }
    }
    return shift;
  }

  private long[] cells(int layout, int classCount) {
    return switch (layout) {
      case PackedWeights.DENSE -> blocks(classCount);
      case PackedWeights.INDEXED -> indexed(classCount);
      default -> entries(classCount);
    };
  }

  private long[] entries(int classCount) {
    int classBits = PackedWeights.bitsFor(classCount);
    double step = 1 << shift(classCount);
    long[] cells = new long[Math.max(1, (classes.length + 3) / 4)];
    for (int i = 0; i < 4 * cells.length; i++) {
      // Padding adds zero to some class. Were it always the same, each would wait for the last.
      long entry =
          i < classes.length
              ? (int) Math.rint(weights[i] / step) << classBits | classes[i]
              : Math.floorMod(key + i, classCount);
      cells[i / 4] |= (entry & 0xFFFF) << (16 * (i % 4));
    }
    return cells;
  }

  private long[] blocks(int classCount) {
    long[] blocks = new long[blockCount(classCount)];
    for (int i = 0; i < classes.length; i++) {
      blocks[classes[i] / 4] += (long) weights[i] << (16 * (classes[i] % 4));
    }
    return blocks;
  }

  private long[] indexed(int classCount) {
    long[] blocks = blocks(classCount);
    int used = indexSize(classCount);
    long[] cells = new long[used + blocks.length];
    for (int block = 0; block < blocks.length; block++) {
      if (blocks[block] != 0) {
        int at = block / 32;
        cells[at] |= (cells[at] == 0 ? (long) (used - at - 1) << 32 : 0) | 1L << (block % 32);
        cells[used++] = blocks[block];
      }
    }
    return Arrays.copyOf(cells, used);
  }
}
