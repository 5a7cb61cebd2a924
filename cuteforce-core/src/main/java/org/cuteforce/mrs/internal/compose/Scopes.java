package org.cuteforce.mrs.internal.compose;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The scopes of a draft: which atoms have each label, and which label each handle leads to. Not
 * thread-safe.
 */
final class Scopes {
  private static final int NONE = Cells.NONE;
  private static final byte OPEN = 1;
  private static final byte DONE = 2;

  private final Draft draft;
  private final Cells cells;

  /** By cell: a label's first atom, the atom that introduces a variable, and where a hole leads. */
  final int[] first;

  final int[] owner;
  private final int[] below;

  /** By atom: the next one with its label. */
  private final int[] next;

  /** Indexes a draft, and makes each of its atoms name its cells by their roots. */
  Scopes(Draft draft) {
    this.draft = draft;
    cells = draft.cells;
    first = none(cells.size());
    owner = none(cells.size());
    below = none(cells.size());
    next = new int[draft.atoms.size()];
    for (int i = next.length - 1; i >= 0; i--) {
      Draft.Atom atom = draft.atoms.get(i);
      atom.label = cells.find(atom.label);
      next[i] = first[atom.label];
      first[atom.label] = i;
      for (int role = 0; role < atom.cells.length; role++) {
        atom.cells[role] = cells.find(atom.cells[role]);
      }
      if (atom.own >= 0 && !atom.isQuantifier) {
        owner[atom.cells[atom.own]] = i;
      }
    }
    for (Template.Link link : draft.links) {
      int hole = cells.find(link.left());
      int label = cells.find(link.right());
      if (link.ofHandles() && below[hole] == NONE && first[hole] == NONE && first[label] != NONE) {
        below[hole] = label;
      }
    }
  }

  private static int[] none(int size) {
    int[] array = new int[size];
    Arrays.fill(array, NONE);
    return array;
  }

  /** Returns the label that an argument is or leads to, or {@link Cells#NONE}. */
  int labelOf(int cell) {
    return cell >= first.length ? NONE : first[cell] != NONE ? cell : below[cell];
  }

  /** Returns whether any atom takes scope over a label. */
  boolean isArgument(int label) {
    return draft.atoms.stream()
        .flatMapToInt(atom -> Arrays.stream(atom.cells))
        .anyMatch(cell -> labelOf(cell) == label);
  }

  /** Empties each argument that would put a scope inside itself, or use a handle a second time. */
  void untangle() {
    byte[] states = new byte[first.length];
    boolean[] used = new boolean[first.length];
    int[] stack = new int[3 * next.length + 3];
    for (Draft.Atom atom : draft.atoms) {
      if (states[atom.label] == 0) {
        descend(atom.label, states, used, stack);
      }
    }
    boolean[] kept = new boolean[first.length];
    draft.links.removeIf(
        link -> {
          int left = cells.find(link.left());
          int right = cells.find(link.right());
          if (!link.ofHandles()) {
            return false;
          }
          boolean holds = used[left] && below[left] == right && !kept[left];
          kept[left] |= holds;
          return !holds;
        });
  }

  /** Walks depth first. The stack holds triples of a label, one of its atoms and a role. */
  private void descend(int start, byte[] states, boolean[] used, int[] stack) {
    int top = 0;
    stack[0] = start;
    stack[1] = first[start];
    stack[2] = 0;
    states[start] = OPEN;
    while (top >= 0) {
      if (stack[top + 1] == NONE) {
        states[stack[top]] = DONE;
        top -= 3;
        continue;
      }
      int[] arguments = draft.atoms.get(stack[top + 1]).cells;
      int role = stack[top + 2]++;
      if (role >= arguments.length) {
        stack[top + 1] = next[stack[top + 1]];
        stack[top + 2] = 0;
        continue;
      }
      int label = labelOf(arguments[role]);
      if (label == NONE) {
        continue;
      }
      if (used[arguments[role]] || states[label] == OPEN) {
        arguments[role] = cells.add(Values.HANDLE);
        continue;
      }
      used[arguments[role]] = true;
      if (states[label] == 0) {
        top += 3;
        stack[top] = label;
        stack[top + 1] = first[label];
        stack[top + 2] = 0;
        states[label] = OPEN;
      }
    }
  }

  /**
   * Makes sure that each scope has a head: an atom that modifies nothing in or below it. Where all
   * do, the first loses those arguments. Returns whether any did.
   */
  boolean giveHeads() {
    boolean changed = false;
    for (int i = 0; i < next.length; i++) {
      int label = draft.atoms.get(i).label;
      if (first[label] == i && next[i] != NONE && !hasHead(label)) {
        Draft.Atom atom = draft.atoms.get(i);
        BitSet others = reach(label, i);
        for (int role = 0; role < atom.cells.length; role++) {
          atom.cells[role] = modifies(atom, role, others) ? cells.add(0) : atom.cells[role];
        }
        changed = true;
      }
    }
    return changed;
  }

  private boolean hasHead(int label) {
    for (int i = first[label]; i != NONE; i = next[i]) {
      if (!modifiesAny(draft.atoms.get(i), null)) {
        return true;
      }
    }
    BitSet all = reach(label, NONE);
    int suspect = NONE;
    for (int i = first[label]; i != NONE; i = next[i]) {
      if (!modifiesAny(draft.atoms.get(i), all)) {
        return true;
      }
      suspect = suspect == NONE && hasScopalArgument(draft.atoms.get(i)) ? i : suspect;
    }
    // What lies below an atom itself does not count against it.
    return suspect != NONE && !modifiesAny(draft.atoms.get(suspect), reach(label, suspect));
  }

  private boolean hasScopalArgument(Draft.Atom atom) {
    for (int cell : atom.cells) {
      if (labelOf(cell) != NONE) {
        return true;
      }
    }
    return false;
  }

  private boolean modifiesAny(Draft.Atom atom, @Nullable BitSet among) {
    for (int role = 0; role < atom.cells.length; role++) {
      if (modifies(atom, role, among)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a role holds the variable of one of some atoms, or of any. */
  private boolean modifies(Draft.Atom atom, int role, @Nullable BitSet among) {
    int cell = atom.cells[role];
    return role != atom.own
        && cell < owner.length
        && owner[cell] != NONE
        && (among == null || among.get(owner[cell]));
  }

  /** Returns the atoms of a scope but one, and all that they take scope over. */
  BitSet reach(int label, int except) {
    BitSet seen = new BitSet();
    Deque<Integer> labels = new ArrayDeque<>(List.of(label));
    while (!labels.isEmpty()) {
      for (int i = first[labels.pop()]; i != NONE; i = next[i]) {
        if (i != except && !seen.get(i)) {
          seen.set(i);
          for (int cell : draft.atoms.get(i).cells) {
            if (labelOf(cell) != NONE) {
              labels.push(labelOf(cell));
            }
          }
        }
      }
    }
    return seen;
  }
}
