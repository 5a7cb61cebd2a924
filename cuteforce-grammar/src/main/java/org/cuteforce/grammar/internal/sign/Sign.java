package org.cuteforce.grammar.internal.sign;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.cuteforce.grammar.internal.compile.Image;
import org.jspecify.annotations.Nullable;

/** A kept feature structure, with how it was built. It belongs to one {@link SignBuilder}. */
final class Sign {
  private static final int[] NO_CHANGES = {};
  private static final byte[] NO_VERDICTS = {};

  final int node;
  final int begin;
  final int end;

  /** The entry of a word, with or without lexical rules; null for a phrase. */
  final Image.@Nullable Entry entry;

  /** The last rule; null for a bare entry. */
  final @Nullable Rule rule;

  final @Nullable Sign left;
  final @Nullable Sign right;

  /** Whether one of its entries is part of an idiom. */
  boolean idiomatic;

  /** The types for the quick check, once they are needed. */
  int @Nullable [] vector;

  /** What the filters have said of it, for each {@link Rule#slot}, once one has been asked. */
  byte[] verdicts = NO_VERDICTS;

  /** What a sign that was built in place changes below it. See {@link Sharing}. */
  int[] changes = NO_CHANGES;

  /** Whether the heap has those changes. */
  boolean shown = true;

  /** The mother whose changes it has on top of them. */
  @Nullable Sign mother;

  /** Creates a word, after its last lexical rule if it has one. */
  Sign(int node, int begin, int end, Image.Entry entry, @Nullable Rule rule) {
    this.node = node;
    this.begin = begin;
    this.end = end;
    this.entry = entry;
    this.rule = rule;
    left = null;
    right = null;
  }

  Sign(int node, Rule rule, Sign left, @Nullable Sign right) {
    this.node = node;
    this.rule = rule;
    this.left = left;
    this.right = right;
    idiomatic = left.idiomatic || (right != null && right.idiomatic);
    begin = left.begin;
    end = right == null ? left.end : right.end;
    entry = rule.instance().lexical() ? left.entry : null;
  }

  /** Returns this sign and those that it was built from, left to right, mothers first. */
  List<Sign> parts() {
    List<Sign> parts = new ArrayList<>();
    for (Deque<Sign> pending = new ArrayDeque<>(List.of(this)); !pending.isEmpty(); ) {
      Sign sign = pending.pop();
      parts.add(sign);
      if (sign.right != null) {
        pending.push(sign.right);
      }
      if (sign.left != null) {
        pending.push(sign.left);
      }
    }
    return parts;
  }
}
