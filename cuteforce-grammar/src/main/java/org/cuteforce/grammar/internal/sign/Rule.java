package org.cuteforce.grammar.internal.sign;

import org.cuteforce.grammar.internal.compile.Image;

/**
 * A rule or a root condition, ready for use.
 *
 * @param number its place among the grammar's instances
 * @param instance its name and structure
 * @param spanningOnly whether it may only build a whole sentence
 */
record Rule(int number, Image.Instance instance, boolean spanningOnly) {
  String name() {
    return instance.name();
  }

  int arity() {
    return instance.arity();
  }
}
