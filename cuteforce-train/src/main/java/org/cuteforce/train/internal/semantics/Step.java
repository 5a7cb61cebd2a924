package org.cuteforce.train.internal.semantics;

import org.cuteforce.mrs.internal.compose.Recipe;

/**
 * A step of a {@link Recipe}, with the ports of {@link Evidence} and the slots of {@link Slots}.
 */
record Step(int port, int kind, int target, int detail) {
  boolean joinsPorts() {
    return kind == Recipe.EQUATE || kind == Recipe.SHARE;
  }
}
