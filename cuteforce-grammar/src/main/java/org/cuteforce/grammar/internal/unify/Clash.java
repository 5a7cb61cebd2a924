package org.cuteforce.grammar.internal.unify;

import java.util.ArrayList;
import java.util.List;

/**
 * Where a unification failed.
 *
 * @param path the features from the node at which it started
 * @param wanted the type or quoted string on the first side
 * @param found the one on the second side
 */
public record Clash(List<String> path, String wanted, String found) {
  /** Returns this clash as seen from a node further out. */
  public Clash under(List<String> prefix) {
    List<String> longer = new ArrayList<>(prefix);
    longer.addAll(path);
    return new Clash(longer, wanted, found);
  }

  @Override
  public String toString() {
    String place = path.isEmpty() ? "at the top" : "at " + String.join(".", path);
    return place + ", " + wanted + " does not unify with " + found;
  }
}
