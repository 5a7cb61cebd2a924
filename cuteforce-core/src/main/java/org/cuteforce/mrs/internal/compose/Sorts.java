package org.cuteforce.mrs.internal.compose;

import java.util.List;

/**
 * Makes each predication fit a synopsis of its predicate. Unification would refuse a tree that puts
 * an event where an instance belongs, but the parser may give one. Not thread-safe.
 */
final class Sorts {
  private static final int ANY = 0;

  /** An argument that the text has counts for more than all that it leaves out. */
  private static final int EXPRESSED_WEIGHT = 16;

  private final Synopses synopses;
  private final Draft draft;
  private final Cells cells;
  private final Nominalizer nominalizer;
  private int attempts;

  /** The nearest synopsis, and the roles in which a predication departs from it. */
  private record Fit(int synopsis, int misfits, int cost) {
    static final Fit PERFECT = new Fit(0, 0, 0);
  }

  Sorts(Synopses synopses, Draft draft, Nominalizer nominalizer) {
    this.synopses = synopses;
    this.draft = draft;
    cells = draft.cells;
    this.nominalizer = nominalizer;
  }

  void conform(List<Repair.Piece> pieces) {
    attempts = 0;
    for (int i = 0; i < draft.atoms.size(); i++) {
      Draft.Atom atom = draft.atoms.get(i);
      Fit fit = atom.isQuantifier ? Fit.PERFECT : fit(atom, atom.predicate, atom.isGuessed());
      if (fit.misfits != 0) {
        mend(i, reconsider(atom, fit), pieces);
      }
    }
  }

  /** Takes back a guessed predicate if that saves an argument. */
  private Fit reconsider(Draft.Atom atom, Fit fit) {
    if (atom.fallback != null) {
      Fit other = fit(atom, atom.fallback, false);
      if (other.cost / EXPRESSED_WEIGHT < fit.cost / EXPRESSED_WEIGHT) {
        atom.predicate = atom.fallback;
        return other;
      }
    }
    return fit;
  }

  private Fit fit(Draft.Atom atom, String predicate, boolean isGuessed) {
    int arguments = 0;
    for (int role = 0; role < atom.cells.length; role++) {
      arguments |= Synopses.role(atom.roles.get(role), cells.sort(atom.cells[role]));
    }
    int[] all = synopses.of(predicate);
    int listed = 0;
    for (int synopsis : all) {
      if (Synopses.misfits(arguments, synopsis) == 0) {
        return Fit.PERFECT;
      }
      listed |= synopsis;
    }
    // The grammar itself gives a few predicates a role that its SEM-I does not list.
    arguments &= isGuessed ? ~0 : Synopses.rolesIn(listed);
    Fit best = Fit.PERFECT;
    for (int i = 0; i < all.length; i++) {
      int misfits = Synopses.misfits(arguments, all[i]);
      int cost = cost(atom, misfits, all[i]);
      best = i == 0 || cost < best.cost ? new Fit(all[i], misfits, cost) : best;
    }
    return best;
  }

  private int cost(Draft.Atom atom, int misfits, int synopsis) {
    int cost = 0;
    for (int role = 0; role < atom.cells.length; role++) {
      String name = atom.roles.get(role);
      if (allows(misfits, name, ANY)) {
        cost += isExpressed(atom.cells[role]) ? EXPRESSED_WEIGHT : 1;
        // A role that takes an instance can keep its argument, as a nominalization.
        cost += allows(synopsis, name, Values.INSTANCE) ? 0 : 1;
      }
    }
    return cost;
  }

  private boolean isExpressed(int cell) {
    return cells.has(cell, Cells.INTRODUCED | Cells.BOUND) || cells.sort(cell) == Values.HANDLE;
  }

  private void mend(int index, Fit fit, List<Repair.Piece> pieces) {
    Draft.Atom atom = draft.atoms.get(index);
    for (int role = atom.cells.length - 1; role >= 0; role--) {
      String name = atom.roles.get(role);
      if (!allows(fit.misfits, name, ANY)) {
        continue;
      }
      boolean takesInstance = allows(fit.synopsis, name, Values.INSTANCE);
      if (role == atom.own) {
        cells.unmark(atom.cells[role], Cells.INTRODUCED);
        atom.cells[role] = cells.add(takesInstance ? Values.INSTANCE : Values.EVENT);
        cells.mark(atom.cells[role], Cells.INTRODUCED);
      } else if (!allows(fit.synopsis, name, ANY)) {
        atom.drop(role);
      } else {
        int instance = Cells.NONE;
        if (takesInstance && attempts++ < Repair.MAX_NOMINALIZED) {
          Scopes scopes = new Scopes(draft);
          if (!makeAdjunct(scopes.owner[atom.cells[role]], atom)) {
            instance = nominalizer.instanceFor(index, role, scopes, pieces);
          }
        }
        int open = allows(fit.synopsis, name, Values.INDIVIDUAL) ? Values.INDIVIDUAL : ANY;
        atom.cells[role] = instance == Cells.NONE ? cells.add(open) : instance;
      }
    }
  }

  /**
   * Lets a preposition or an adverb that modifies nothing modify the event which has it as an
   * argument, as when a fronted phrase is taken for the subject. Returns whether it does.
   */
  private boolean makeAdjunct(int dependent, Draft.Atom head) {
    if (dependent == Cells.NONE || head.own < 0 || cells.sort(head.variable()) != Values.EVENT) {
      return false;
    }
    Draft.Atom adjunct = draft.atoms.get(dependent);
    int role = adjunct.modifiedRole();
    if (role < 0 || adjunct == head || isExpressed(adjunct.cells[role])) {
      return false;
    }
    int open = adjunct.cells[role];
    adjunct.cells[role] = head.variable();
    if (fit(adjunct, adjunct.predicate, false).misfits != 0) {
      adjunct.cells[role] = open;
      return false;
    }
    if (adjunct.label != head.label) {
      nominalizer.clauseOf(adjunct, head).forEach(member -> member.label = head.label);
    }
    return true;
  }

  private static boolean allows(int synopsis, String role, int sort) {
    return (synopsis & Synopses.role(role, sort)) != 0;
  }
}
