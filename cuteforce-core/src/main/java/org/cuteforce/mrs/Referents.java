package org.cuteforce.mrs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the predication that a variable stands for, as PyDelphin does: for an individual the one
 * that introduces it, and for a handle the representative of its scope. Predications are given by
 * their places in the MRS. Immutable.
 */
public final class Referents {
  /** The place of no predication. */
  public static final int NONE = -1;

  /** The role of the variable that a predication introduces, or that a quantifier binds. */
  static final String OWN_ROLE = "ARG0";

  private final List<Predication> predications;
  private final Map<String, Integer> owners = new HashMap<>();
  private final Map<String, String> labelOfHole = new HashMap<>();
  private final Map<String, List<Integer>> scopes = new LinkedHashMap<>();
  private final Map<String, List<Integer>> representatives = new LinkedHashMap<>();

  /** Indexes an MRS. Where two predications introduce one variable, the first owns it. */
  public Referents(Mrs mrs) {
    predications = mrs.predications();
    for (int i = 0; i < predications.size(); i++) {
      scopes.computeIfAbsent(predications.get(i).label().name(), k -> new ArrayList<>()).add(i);
      Variable own = introducedBy(predications.get(i));
      if (own != null) {
        owners.putIfAbsent(own.name(), i);
      }
    }
    for (Constraint constraint : mrs.handleConstraints()) {
      labelOfHole.put(constraint.left().name(), constraint.right().name());
    }
    scopes.forEach((label, members) -> representatives.put(label, choose(members)));
  }

  /** Returns the variable that a predication introduces; null for a quantifier. */
  public static @Nullable Variable introducedBy(Predication predication) {
    return predication.isQuantifier() ? null : predication.arguments().get(OWN_ROLE);
  }

  /** Returns the predication that a variable stands for, or {@link #NONE}. */
  public int of(@Nullable Variable variable) {
    if (variable == null) {
      return NONE;
    }
    List<Integer> best = representatives.get(label(variable));
    return best == null ? owners.getOrDefault(variable.name(), NONE) : best.get(0);
  }

  /** Returns the representatives of each scope, the best first. */
  Collection<List<Integer>> representatives() {
    return representatives.values();
  }

  private String label(Variable variable) {
    String name = variable.name();
    return labelOfHole.getOrDefault(name, name);
  }

  /** Keeps the members that take neither another member nor anything below one as an argument. */
  private List<Integer> choose(List<Integer> members) {
    if (members.size() == 1) {
      return members;
    }
    List<BitSet> reaches = members.stream().map(this::reach).toList();
    BitSet once = new BitSet();
    BitSet twice = new BitSet();
    for (BitSet reach : reaches) {
      reach.stream().filter(once::get).forEach(twice::set);
      once.or(reach);
    }
    List<Integer> heads = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      boolean modifies = false;
      for (Map.Entry<String, Variable> argument : argumentsOf(members.get(i))) {
        Integer owner = owners.get(argument.getValue().name());
        if (owner != null && !argument.getKey().equals(OWN_ROLE)) {
          modifies |= reaches.get(i).get(owner) ? twice.get(owner) : once.get(owner);
        }
      }
      if (!modifies) {
        heads.add(members.get(i));
      }
    }
    if (heads.isEmpty()) {
      heads.addAll(members);
    }
    heads.sort(Comparator.comparingInt(member -> rank(predications.get(member))));
    return heads;
  }

  /** Returns a predication and all that it takes scope over. */
  private BitSet reach(int start) {
    BitSet seen = new BitSet();
    seen.set(start);
    Deque<Integer> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      for (Map.Entry<String, Variable> argument : argumentsOf(pending.pop())) {
        for (int below : scopes.getOrDefault(label(argument.getValue()), List.of())) {
          if (!seen.get(below)) {
            seen.set(below);
            pending.push(below);
          }
        }
      }
    }
    return seen;
  }

  private Iterable<Map.Entry<String, Variable>> argumentsOf(int predication) {
    return predications.get(predication).arguments().entrySet();
  }

  /** Prefers quantifiers and instances, then tensed eventualities, then untensed ones. */
  private static int rank(Predication predication) {
    Variable own = introducedBy(predication);
    if (predication.isQuantifier() || (own != null && own.sort().equals("x"))) {
      return 0;
    } else if (own == null || !own.sort().equals("e")) {
      return 3;
    }
    return own.properties().getOrDefault("TENSE", "untensed").equals("untensed") ? 2 : 1;
  }
}
