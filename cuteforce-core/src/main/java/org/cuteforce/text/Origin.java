package org.cuteforce.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where the characters of a sentence stand in its input, if markup was left out of it or decoded.
 * {@link Sentence#from} and {@link Sentence#to} read it. Immutable.
 */
public final class Origin {
  /** The origin of a sentence whose text is a copy of its input. */
  public static final Origin VERBATIM = new Origin(new int[0], new int[0]);

  private final int[] begins;
  private final int[] ends;

  private Origin(int[] begins, int[] ends) {
    this.begins = begins;
    this.ends = ends;
  }

  /**
   * Returns an origin with a span for each {@code char} of a text, in code points from the
   * sentence's {@link Sentence#offset() offset}.
   *
   * @throws IllegalArgumentException if the spans overlap or are out of order
   */
  public static Origin of(int[] begins, int[] ends) {
    if (begins.length != ends.length) {
      throw new IllegalArgumentException(begins.length + " begins, but " + ends.length + " ends");
    }
    for (int i = 0; i < begins.length; i++) {
      if (begins[i] < (i == 0 ? 0 : ends[i - 1]) || ends[i] < begins[i]) {
        throw new IllegalArgumentException("the span of character " + i + " is out of order");
      }
    }
    return begins.length == 0 ? VERBATIM : new Origin(begins.clone(), ends.clone());
  }

  /** Returns whether the text is a copy of the input. */
  public boolean isVerbatim() {
    return begins.length == 0;
  }

  int length() {
    return begins.length;
  }

  int from(int begin) {
    return begin < begins.length ? begins[begin] : to(begin);
  }

  int to(int end) {
    return end > 0 ? ends[end - 1] : begins[0];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Origin that
        && Arrays.equals(begins, that.begins)
        && Arrays.equals(ends, that.ends);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(begins) + Arrays.hashCode(ends);
  }

  @Override
  public String toString() {
    return isVerbatim() ? "verbatim" : from(0) + ":" + to(length());
  }
}
