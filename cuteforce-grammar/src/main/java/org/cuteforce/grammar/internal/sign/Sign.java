package org.cuteforce.grammar.internal.sign;

import org.cuteforce.grammar.internal.compile.Image;
import org.jspecify.annotations.Nullable;

/** A kept feature structure, with how it was built. It belongs to one {@link SignBuilder}. */
final class Sign {
  final int node;
  final int begin;
  final int end;

  /** The entry of a word, with or without lexical rules; null for a phrase. */
  final Image.@Nullable Entry entry;

  /** The last rule; null for a bare entry. */
  final @Nullable Rule rule;

  final @Nullable Sign left;
  final @Nullable Sign right;

  /** The types for the quick check, once they are needed. */
  int @Nullable [] vector;

  Sign(int node, int begin, int end, Image.Entry entry) {
    this.node = node;
    this.begin = begin;
    this.end = end;
    this.entry = entry;
    rule = null;
    left = null;
    right = null;
  }

  Sign(int node, Rule rule, Sign left, @Nullable Sign right) {
    this.node = node;
    this.rule = rule;
    this.left = left;
    this.right = right;
    begin = left.begin;
    end = right == null ? left.end : right.end;
    entry = rule.instance().lexical() ? left.entry : null;
  }
}
