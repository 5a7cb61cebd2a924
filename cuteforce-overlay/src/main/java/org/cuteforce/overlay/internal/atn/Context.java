package org.cuteforce.overlay.internal.atn;

import org.cuteforce.overlay.internal.input.Locator;
import org.cuteforce.overlay.internal.input.Reference;
import org.cuteforce.overlay.internal.input.Word;

/**
 * All that a condition may see: the path so far, the reference that would extend it, and the
 * locator. Siblings and the inside of the reference are out of reach, which is what allows output
 * networks to be cached. One parse's scratch memory.
 */
public final class Context {
  final Locator locator;

  /** For each position, the word classes of all words from there on. */
  private final long[][] ahead;

  /** The path. Before its head is found, its latest child stands in for the head. */
  Reference path;

  Reference reference;

  /** Where the reference starts, which is known before the reference is. */
  int from;

  Context(Locator locator, long[][] ahead) {
    this.locator = locator;
    this.ahead = ahead;
    path = locator.beginning();
    reference = path;
  }

  /** Looks at the end of a path, for conditions of {@link Scope#START}. */
  public Context at(Reference path) {
    this.path = path;
    from = path.to;
    return this;
  }

  /** Looks at a reference that would extend a path. */
  public Context at(Reference path, Reference reference) {
    this.path = path;
    this.reference = reference;
    from = reference.from;
    return this;
  }

  boolean occursFrom(int position, int wordClass) {
    return (ahead[position][wordClass >>> 6] >>> wordClass & 1) != 0;
  }

  boolean occursBetween(int start, int end, int wordClass) {
    for (int i = start; i < end; i++) {
      if (locator.after(i).isIn(wordClass)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a word between the path's head and the reference has a frame for it. */
  boolean expectsNearer(Word candidate) {
    return candidate.from > path.head().from && (candidate.expects & reference.head().offers) != 0;
  }
}
