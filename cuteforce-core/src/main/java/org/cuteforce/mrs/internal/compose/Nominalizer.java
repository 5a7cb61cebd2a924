package org.cuteforce.mrs.internal.compose;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Makes an instance of an event that a tree uses as one, as the grammar does for a gerund. Not
 * thread-safe.
 */
final class Nominalizer {
  private static final int NONE = Cells.NONE;

  private final Draft draft;
  private final Cells cells;

  /** Its cells are the label, the instance and the event's scope. */
  private final Template nominalization;

  /** The instance that each event has become. */
  private final Map<Integer, Integer> instances = new HashMap<>();

  Nominalizer(Values values, Draft draft) {
    this.draft = draft;
    cells = draft.cells;
    long thing = Values.INSTANCE | values.showing("PERS 3 NUM sg") | values.showing("GEND n");
    nominalization =
        Template.of(
            new long[] {Values.HANDLE, thing, Values.HANDLE},
            "nominalization",
            List.of("ARG0", "ARG1"),
            List.of());
  }

  void clear() {
    instances.clear();
  }

  /** Adds the nominalization of a scope, at the words of one of its atoms, and returns it. */
  Draft.Atom add(Draft.Atom head, int scope) {
    int base = draft.add(nominalization, head.begin, head.end, List.of());
    cells.equate(scope, base + 2);
    return draft.atoms.get(draft.atoms.size() - 1);
  }

  /**
   * Returns an instance for the event or the scope in a role of an atom, or {@link Cells#NONE} if
   * that is no dependent of the atom.
   */
  int instanceFor(int governor, int role, Scopes scopes, List<Repair.Piece> pieces) {
    Draft.Atom atom = draft.atoms.get(governor);
    int event = atom.cells[role];
    int below = scopes.labelOf(event);
    if (below != NONE) {
      return add(draft.atoms.get(scopes.first[below]), event).variable();
    }
    if (scopes.owner[event] == NONE || scopes.owner[event] == governor) {
      return NONE;
    }
    Draft.Atom head = draft.atoms.get(scopes.owner[event]);
    if (atom.label == head.label && modified(atom) == event) {
      return NONE;
    } else if (instances.containsKey(event)) {
      return instances.get(event);
    } else if (pieces.stream().anyMatch(piece -> piece.isAbout(event, cells))) {
      return NONE;
    }
    if (atom.label == head.label) {
      // A head shares its label with its complement, whose part must now be a scope of its own.
      int scope = cells.add(Values.HANDLE);
      clauseOf(head, atom).forEach(member -> member.label = scope);
    } else if (scopes.isArgument(head.label) || scopes.reach(head.label, NONE).get(governor)) {
      return NONE;
    }
    instances.put(event, add(head, head.label).variable());
    return instances.get(event);
  }

  /** Returns an event's atom, with the conjuncts and modifiers that it has in its scope. */
  Set<Draft.Atom> clauseOf(Draft.Atom head, Draft.Atom governor) {
    Map<Integer, Draft.Atom> events = new HashMap<>();
    Map<Integer, List<Draft.Atom>> modifiers = new HashMap<>();
    for (Draft.Atom atom : draft.atoms) {
      if (atom.label == head.label && atom.own >= 0 && atom != governor) {
        modifiers.computeIfAbsent(modified(atom), key -> new ArrayList<>()).add(atom);
        if (cells.sort(atom.variable()) == Values.EVENT) {
          events.put(atom.variable(), atom);
        }
      }
    }
    Set<Draft.Atom> clause = new HashSet<>();
    for (Deque<Draft.Atom> pending = new ArrayDeque<>(List.of(head)); !pending.isEmpty(); ) {
      Draft.Atom member = pending.pop();
      if (clause.add(member)) {
        pending.addAll(modifiers.getOrDefault(member.variable(), List.of()));
        IntStream.of(member.cells)
            .mapToObj(events::get)
            .filter(Objects::nonNull)
            .forEach(pending::add);
      }
    }
    return clause;
  }

  private static int modified(Draft.Atom atom) {
    int role = atom.modifiedRole();
    return role < 0 ? NONE : atom.cells[role];
  }
}
