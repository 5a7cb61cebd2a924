package org.cuteforce.chunk.internal;

import org.jspecify.annotations.Nullable;

/** The labels of the first words of a sentence. Paths share their beginnings. Immutable. */
public final class Path {
  /** The path before the first word. */
  public static final Path START = new Path(null, Labels.OUTSIDE, 0, -1, 0);

  private final @Nullable Path previous;

  /** The label of the last word. */
  final int label;

  /** How far the score lies below that of the best path of this length. */
  final int deficit;

  /** The index of the first word of the last chunk, where a word outside chunks counts as one. */
  final int first;

  /** The value of {@link ChunkAtom#BEFORE}. */
  final int before;

  private Path(@Nullable Path previous, int label, int deficit, int first, int before) {
    this.previous = previous;
    this.label = label;
    this.deficit = deficit;
    this.first = first;
    this.before = before;
  }

  /** Returns this path with a label for the next word, which is that at {@code index}. */
  public Path extend(ChunkWord[] words, int index, int next, int nextDeficit) {
    if (!Labels.isFirst(next)) {
      return new Path(this, next, nextDeficit, first, before);
    }
    int ended =
        label == Labels.OUTSIDE ? ChunkWord.at(words, index - 1).pos() : -1 - Labels.type(label);
    return new Path(this, next, nextDeficit, index, ended);
  }

  /** Whether the features that depend on the path are the same for both. */
  public boolean looksLike(Path other) {
    return label == other.label && first == other.first && before == other.before;
  }

  int[] labels(int length) {
    int[] labels = new int[length];
    int index = length;
    for (Path path = this; path.previous != null; path = path.previous) {
      labels[--index] = path.label;
    }
    return labels;
  }
}
