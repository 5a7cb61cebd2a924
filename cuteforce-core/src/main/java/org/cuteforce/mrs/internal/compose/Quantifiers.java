package org.cuteforce.mrs.internal.compose;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Sees to it that the variables with a quantifier are just the instances. Not thread-safe. */
final class Quantifiers {
  private static final int NONE = Cells.NONE;
  private static final long H = Values.HANDLE;

  /** The ERG's quantifier for a fragment of any kind, which does not make that an instance. */
  private static final String VAGUE = "quant";

  /**
   * A quantifier for a bare noun. Its cells are the label, the instance, two holes and the noun's
   * label.
   */
  private static final Template BARE =
      Template.of(
          new long[] {H, Values.INSTANCE, H, H, H},
          "udef_q",
          List.of("ARG0", "RSTR", "BODY"),
          List.of(new Template.Link(2, "qeq", 4, true)));

  private final Draft draft;
  private final Cells cells;
  private final Nominalizer nominalizer;

  Quantifiers(Draft draft, Nominalizer nominalizer) {
    this.draft = draft;
    cells = draft.cells;
    this.nominalizer = nominalizer;
  }

  /** Makes each quantifier bind an instance. A parser may take a clause for a noun phrase. */
  void releaseEvents() {
    List<Draft.Atom> faulty = new ArrayList<>();
    for (Draft.Atom atom : draft.atoms) {
      if (atom.isQuantifier && atom.own >= 0) {
        int bound = atom.variable();
        if (isWord(atom) || (cells.has(bound, Cells.INTRODUCED) && !atom.predicate.equals(VAGUE))) {
          cells.restrict(bound, Values.INSTANCE);
        }
        if (cells.sort(bound) != Values.INSTANCE) {
          faulty.add(atom);
        }
      }
    }
    for (int i = 0; i < faulty.size(); i++) {
      Draft.Atom quantifier = faulty.get(i);
      cells.unmark(quantifier.variable(), Cells.BOUND);
      if (i >= Repair.MAX_NOMINALIZED || !release(quantifier)) {
        bind(quantifier, cells.add(Values.INSTANCE));
      }
    }
  }

  /** Returns false if the quantifier is still there, and has nothing to bind. */
  private boolean release(Draft.Atom quantifier) {
    Scopes scopes = new Scopes(draft);
    int event = quantifier.variable();
    int restriction = quantifier.roles.indexOf("RSTR");
    int scope = scopes.labelOf(quantifier.cells[restriction]);
    BitSet clause = scope == NONE ? new BitSet() : scopes.reach(scope, NONE);
    boolean isWord = isWord(quantifier);
    if (scopes.owner[event] == NONE || !clause.get(scopes.owner[event])) {
      return !isWord && draft.atoms.remove(quantifier);
    }
    List<Draft.Atom> governors = new ArrayList<>();
    for (int i = clause.nextClearBit(0); i < draft.atoms.size(); i = clause.nextClearBit(i + 1)) {
      if (draft.atoms.get(i).takes(event)) {
        governors.add(draft.atoms.get(i));
      }
    }
    if (!isWord && (cells.isTensed(event) || governors.stream().allMatch(Repair::isMention))) {
      // It is a sentence in its own right.
      for (Draft.Atom governor : governors) {
        if (Repair.isMention(governor)) {
          replace(governor, scope, event);
        } else {
          governor.replace(event, cells.add(Values.INDIVIDUAL));
        }
      }
      return draft.atoms.remove(quantifier);
    }
    Draft.Atom noun = nominalizer.add(draft.atoms.get(scopes.owner[event]), scope);
    int instance = noun.variable();
    bind(quantifier, instance);
    quantifier.cells[restriction] = cells.add(H);
    draft.links.add(new Template.Link(quantifier.cells[restriction], "qeq", noun.label, true));
    governors.forEach(governor -> governor.replace(event, instance));
    return true;
  }

  private static boolean isWord(Draft.Atom atom) {
    return atom.predicate.startsWith("_");
  }

  /** Puts a clause in the place of the atom that only mentions it. */
  private void replace(Draft.Atom mention, int scope, int event) {
    draft.atoms.remove(mention);
    cells.unmark(mention.variable(), Cells.INTRODUCED);
    cells.equate(event, mention.variable());
    cells.equate(scope, mention.label);
  }

  private void bind(Draft.Atom quantifier, int instance) {
    quantifier.cells[quantifier.own] = instance;
    cells.mark(instance, Cells.BOUND);
  }

  /**
   * Gives each noun a quantifier. An instance that no atom introduces is an argument that was not
   * expressed, for which the grammar has the sort {@code i}.
   */
  void bindInstances() {
    for (int i = draft.atoms.size() - 1; i >= 0; i--) {
      Draft.Atom atom = draft.atoms.get(i);
      if (atom.own >= 0 && isFree(atom.variable())) {
        int base = draft.add(BARE, atom.begin, atom.end, List.of());
        cells.equate(atom.variable(), base + 1);
        cells.equate(atom.label, base + 4);
      }
    }
    for (int cell = 0; cell < cells.size(); cell++) {
      if (isFree(cell)) {
        cells.setSort(cell, Values.INDIVIDUAL);
      }
    }
  }

  private boolean isFree(int cell) {
    return cells.sort(cell) == Values.INSTANCE && !cells.has(cell, Cells.BOUND);
  }
}
