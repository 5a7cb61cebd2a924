package org.cuteforce.markup;

import java.util.Arrays;

/**
 * A growing text that knows which {@code char}s of the input each of its own came from. It keeps
 * them in runs: a stretch that was copied, or a single character that was decoded.
 */
final class Traced {
  private static final int START = 0;
  private static final int FROM = 1;
  private static final int TO = 2;
  private static final int FIELDS = 3;

  private final CharSequence text;
  private int[] runs = new int[4 * FIELDS];
  private int size;

  /** The run that was last looked at, since most reading goes forward. */
  private int recent;

  private Traced(CharSequence text) {
    this.text = text;
  }

  @SuppressWarnings("UnnecessaryStringBuilder") // It grows in add().
  static Traced empty() {
    return new Traced(new StringBuilder());
  }

  /** Returns the input itself, which cannot grow. */
  static Traced of(String input) {
    Traced whole = new Traced(input);
    whole.addRun(0, 0, input.length());
    return whole;
  }

  /** Appends a character that stands for some of the input, after all that came before. */
  void add(char c, int from, int to) {
    int begin = Math.max(from, reached());
    int end = Math.max(begin, to);
    int last = size - FIELDS;
    if (size > 0 && end == begin + 1 && begin == reached() && isCopy(last)) {
      runs[last + TO] = end;
    } else {
      addRun(text.length(), begin, end);
    }
    ((StringBuilder) text).append(c);
  }

  /** Appends a stretch of another text. */
  void add(Traced other, int from, int to) {
    for (int i = from; i < to; i++) {
      add(other.charAt(i), other.from(i), other.to(i));
    }
  }

  Traced slice(int from, int to) {
    Traced slice = empty();
    slice.add(this, from, to);
    return slice;
  }

  private void addRun(int start, int from, int to) {
    if (size == runs.length) {
      runs = Arrays.copyOf(runs, (size / FIELDS + size / FIELDS / 2) * FIELDS);
    }
    runs[size + START] = start;
    runs[size + FROM] = from;
    runs[size + TO] = to;
    size += FIELDS;
  }

  /** Returns how much of the input lies behind. */
  int reached() {
    return size == 0 ? 0 : runs[size - FIELDS + TO];
  }

  int length() {
    return text.length();
  }

  char charAt(int index) {
    return text.charAt(index);
  }

  String substring(int from, int to) {
    return text.subSequence(from, to).toString();
  }

  /** Returns where a character begins in the input. */
  int from(int index) {
    int run = find(index);
    return runs[run + FROM] + index - runs[run + START];
  }

  /** Returns where a character ends in the input. */
  int to(int index) {
    int run = find(index);
    return isCopy(run) ? from(index) + 1 : runs[run + TO];
  }

  private boolean isCopy(int run) {
    return runs[run + TO] - runs[run + FROM] == end(run) - runs[run + START];
  }

  private int end(int run) {
    return run + FIELDS < size ? runs[run + FIELDS + START] : text.length();
  }

  private int find(int index) {
    if (index < runs[recent + START] || index >= end(recent)) {
      int low = 0;
      int high = size / FIELDS - 1;
      while (low < high) {
        int middle = (low + high + 1) >>> 1;
        if (runs[middle * FIELDS + START] <= index) {
          low = middle;
        } else {
          high = middle - 1;
        }
      }
      recent = low * FIELDS;
    }
    return recent;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
