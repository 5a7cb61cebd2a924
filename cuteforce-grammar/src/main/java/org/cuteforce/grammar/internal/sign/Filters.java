package org.cuteforce.grammar.internal.sign;

import org.cuteforce.grammar.internal.unify.QuickCheck;
import org.cuteforce.grammar.internal.unify.Unifier;
import org.jspecify.annotations.Nullable;

/**
 * The two tests that spare most failing unifications: the rule filter, which knows whose mothers
 * can be a rule's daughter, and the quick check. Both learn about a rule when it is first used. Not
 * thread-safe.
 */
final class Filters {
  private static final byte UNKNOWN = 0;
  private static final byte FEEDS = 1;
  private static final byte NEVER_FEEDS = 2;

  /** What is known about one daughter of a rule, or about a root condition. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Slot(int[] demands, byte[] feeders) {}

  private final Tables tables;
  private final SignBuilder builder;
  private final Unifier unifier;
  final QuickCheck quickCheck;
  private final @Nullable Slot[] slots;

  Filters(Tables tables, SignBuilder builder) {
    this.tables = tables;
    this.builder = builder;
    unifier = builder.unifier;
    quickCheck = new QuickCheck(unifier, tables.image.quickCheck());
    slots = new Slot[2 * tables.image.instances().size()];
  }

  /** Returns false only if a sign cannot be a rule's daughter, or meet a root condition. */
  boolean admit(Rule rule, int index, Sign sign) {
    if (sign.verdicts.length == 0) {
      sign.verdicts = new byte[tables.slotCount];
    }
    int slot = rule.slot() + index;
    if (sign.verdicts[slot] == UNKNOWN) {
      sign.verdicts[slot] =
          feeds(sign.rule, rule, index) && passes(rule, index, sign) ? FEEDS : NEVER_FEEDS;
    }
    return sign.verdicts[slot] == FEEDS;
  }

  /**
   * The same for a packed edge. The rule that made its sign is only one of those that it stands
   * for.
   */
  boolean admit(Rule rule, int index, Host host) {
    for (Rule maker : host.makers) {
      if (feeds(maker, rule, index)) {
        return passes(rule, index, host.sign);
      }
    }
    return false;
  }

  private boolean passes(Rule rule, int index, Sign sign) {
    return quickCheck.passes(slot(rule, index).demands, vector(sign));
  }

  private boolean feeds(@Nullable Rule feeder, Rule rule, int index) {
    if (feeder == null) {
      return true;
    }
    byte[] feeders = slot(rule, index).feeders;
    if (feeders[feeder.number()] == UNKNOWN) {
      int mother = builder.withoutDaughters(unifier.thaw(feeder.instance().frozen()));
      feeders[feeder.number()] = unifier.unify(place(rule, index), mother) ? FEEDS : NEVER_FEEDS;
      unifier.rollBack();
    }
    return feeders[feeder.number()] == FEEDS;
  }

  private Slot slot(Rule rule, int index) {
    Slot slot = slots[2 * rule.number() + index];
    if (slot == null) {
      int[] vector = quickCheck.vector(place(rule, index));
      unifier.rollBack();
      slot = new Slot(QuickCheck.demands(vector), new byte[slots.length / 2]);
      slots[2 * rule.number() + index] = slot;
    }
    return slot;
  }

  /** Returns a sign's types at the paths of the quick check. */
  int[] vector(Sign sign) {
    if (sign.vector == null) {
      builder.sharing.expose(sign);
      sign.vector = quickCheck.vector(sign.node);
    }
    return sign.vector;
  }

  private int place(Rule rule, int index) {
    int root = unifier.thaw(rule.instance().frozen());
    return rule.arity() == 0 ? root : builder.daughter(root, index);
  }
}
