package org.cuteforce.grammar.internal.sign;

import org.cuteforce.grammar.internal.compile.Image;

/**
 * A rule or a root condition, ready for use.
 *
 * @param number its place among the grammar's instances
 * @param slot the place of its first daughter among those of all rules
 * @param instance its name and structure
 * @param spanningOnly whether it may only build a whole sentence
 */
record Rule(int number, int slot, Image.Instance instance, boolean spanningOnly) {
  String name() {
    return instance.name();
  }

  int arity() {
    return instance.arity();
  }
}
