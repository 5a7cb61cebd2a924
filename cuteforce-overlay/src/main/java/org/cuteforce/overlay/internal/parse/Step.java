package org.cuteforce.overlay.internal.parse;

import org.cuteforce.overlay.internal.atn.Arc;
import org.cuteforce.overlay.internal.atn.Preference;
import org.cuteforce.overlay.internal.input.Reference;
import org.jspecify.annotations.Nullable;

/**
 * An arc of an output network: one way to arrive at a {@link Path}.
 *
 * @param decisive the test that gave the reference its contexted score, if that is not 0
 * @param other another way to arrive at the same path, which is no better
 */
public record Step(
    Path previous,
    Arc arc,
    Reference reference,
    @Nullable Preference decisive,
    @Nullable Step other) {

  /** Returns the paper's TPS(i) = TPS(i-1) + PS + CRS. */
  static int score(Path previous, Reference reference, @Nullable Preference decisive) {
    return previous.score + reference.score + Preference.scoreOf(decisive);
  }

  /** Returns how far a reference stands from the head, or before the head from the last child. */
  static int reach(Path previous, Reference reference) {
    if (previous.from == previous.to) {
      return 0;
    }
    return (previous.hasHead() ? reference.from : reference.head().from) - previous.head().to;
  }

  Step before(@Nullable Step next) {
    return new Step(previous, arc, reference, decisive, next);
  }
}
