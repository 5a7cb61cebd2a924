package org.cuteforce.grammar.internal.sign;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.grammar.internal.unify.Unifier;
import org.jspecify.annotations.Nullable;

/**
 * Lets signs share their daughters without a copy. A mother is built in place, and keeps the
 * changes that this made to the nodes below. The heap holds those of one mother for each daughter,
 * so before a sign is used, the changes above it are taken back and its own are made again. A
 * search mostly goes on where it was, which makes that far cheaper than copying. Not thread-safe.
 */
final class Sharing {
  private final Unifier unifier;
  private final List<Sign> pending = new ArrayList<>();

  Sharing(Unifier unifier) {
    this.unifier = unifier;
  }

  /** Makes the heap show a sign as it was built. Signs over other words are not touched. */
  void expose(Sign sign) {
    if (sign.shown) {
      uncover(sign);
      return;
    }
    List<Sign> hidden = new ArrayList<>();
    hidden.add(sign);
    for (int i = 0; i < hidden.size(); i++) {
      collect(hidden.get(i).left, hidden);
      collect(hidden.get(i).right, hidden);
    }
    for (int i = hidden.size() - 1; i >= 0; i--) {
      unifier.swap(hidden.get(i).changes);
      show(hidden.get(i));
    }
  }

  private void collect(@Nullable Sign daughter, List<Sign> hidden) {
    if (daughter != null && daughter.shown) {
      uncover(daughter);
    } else if (daughter != null) {
      hidden.add(daughter);
    }
  }

  /** Takes back the mothers above a sign, the highest first. */
  private void uncover(Sign sign) {
    for (Sign mother = sign.mother; mother != null; mother = mother.mother) {
      pending.add(mother);
    }
    while (!pending.isEmpty()) {
      Sign mother = pending.remove(pending.size() - 1);
      unifier.swap(mother.changes);
      mother.shown = false;
      link(mother, null);
    }
  }

  /** Notes that a sign's changes are in the heap. */
  void show(Sign sign) {
    sign.shown = true;
    link(sign, sign);
  }

  private static void link(Sign sign, @Nullable Sign mother) {
    if (sign.left != null) {
      sign.left.mother = mother;
    }
    if (sign.right != null) {
      sign.right.mother = mother;
    }
  }
}
