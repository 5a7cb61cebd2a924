package org.cuteforce.chunk.internal;

/**
 * The BIOES labels, as numbers: four for each type of chunk, and {@link #OUTSIDE}. A type's four
 * labels are one block of the packed weights.
 */
public final class Labels {
  /** The label of a word in no chunk. It has the place of a single word, in a type of its own. */
  public static final int OUTSIDE = 0;

  private static final int CONTINUES = 1;
  private static final int STAYS_OPEN = 2;
  private static final int PLACES = 4;

  private Labels() {}

  /** Returns the number of classes for so many types, with the three unused ones. */
  public static int count(int types) {
    return PLACES * (types + 1);
  }

  /** Returns the label of a word in a chunk of a type, by whether it is the first and the last. */
  public static int of(int type, boolean first, boolean last) {
    return PLACES * (type + 1) + (first ? 0 : CONTINUES) + (last ? 0 : STAYS_OPEN);
  }

  /** Returns the index of a label's type, or -1 for {@link #OUTSIDE}. */
  static int type(int label) {
    return label / PLACES - 1;
  }

  static boolean isFirst(int label) {
    return (label & CONTINUES) == 0;
  }

  static boolean isLast(int label) {
    return (label & STAYS_OPEN) == 0;
  }

  /** Returns the type of the chunk that goes on after a label, or -1 if none does. */
  static int openType(int label) {
    return isLast(label) ? -1 : type(label);
  }

  static boolean mayFollow(int label, int next) {
    return openType(label) == (isFirst(next) ? -1 : type(next));
  }

  /**
   * Appends the labels that may follow one to the {@code start} that are in {@code out}, and
   * returns how many that makes. The final word must end its chunk.
   */
  static int following(int label, int types, boolean isFinal, int[] out, int start) {
    int count = start;
    boolean first = isLast(label);
    if (first) {
      out[count++] = OUTSIDE;
    }
    int end = first ? types : type(label) + 1;
    for (int type = first ? 0 : type(label); type < end; type++) {
      out[count++] = of(type, first, true);
      if (!isFinal) {
        out[count++] = of(type, first, false);
      }
    }
    return count;
  }
}
