package org.cuteforce.mrs.internal.compose;

import java.util.List;
import java.util.stream.IntStream;
import org.cuteforce.mrs.internal.Partition;

/**
 * Makes a draft one connected MRS with a top. A tree that the grammar accepts needs none of this,
 * but fragments do, and so does a tree with a rule that found no slot to fill. Not thread-safe.
 */
final class Repair {
  private static final int NONE = Cells.NONE;
  private static final int MAX_ROUNDS = 4;
  private static final long H = Values.HANDLE;

  /**
   * A quantifier for a bare noun. Its cells are the label, the instance, two holes and the noun's
   * label.
   */
  private static final Template BARE =
      template(
          new long[] {H, Values.INSTANCE, H, H, H},
          "udef_q",
          List.of("ARG0", "RSTR", "BODY"),
          List.of(new Template.Link(2, "qeq", 4, true)));

  /**
   * What the ERG says of a noun phrase that stands alone. Its cells are the label, the event and
   * the phrase.
   */
  private static final Template UNKNOWN =
      template(new long[] {H, Values.EVENT, 0}, "unknown", List.of("ARG0", "ARG"), List.of());

  /** A tree of the derivation, with the cells of its label and its index, or {@link Cells#NONE}. */
  record Piece(int top, int index, int begin, int end) {}

  private final Draft draft;
  private final Cells cells;

  Repair(Draft draft) {
    this.draft = draft;
    cells = draft.cells;
  }

  private static Template template(
      long[] values, String predicate, List<String> roles, List<Template.Link> links) {
    int[] arguments = IntStream.rangeClosed(1, roles.size()).toArray();
    return new Template(
        values,
        new int[0],
        new int[0],
        List.of(new Template.Relation(predicate, "", 0, roles, arguments, Template.WHOLE)),
        links);
  }

  void complete(List<Piece> pieces) {
    bindInstances();
    Scopes scopes = new Scopes(draft);
    scopes.untangle();
    scopes.giveHeads();
    // Joining scopes can leave one without a head, and giving it one can cut a part off again.
    for (int round = 0; connect(pieces, scopes) && round < MAX_ROUNDS; round++) {
      scopes = new Scopes(draft);
      scopes.giveHeads();
    }
  }

  private void bindInstances() {
    for (int i = draft.atoms.size() - 1; i >= 0; i--) {
      Draft.Atom atom = draft.atoms.get(i);
      int own = atom.own < 0 ? NONE : atom.cells[atom.own];
      if (own != NONE && cells.sort(own) == Values.INSTANCE && !cells.has(own, Cells.BOUND)) {
        int base = draft.add(BARE, atom.begin, atom.end, List.of());
        cells.equate(own, base + 1);
        cells.equate(atom.label, base + 4);
      }
    }
  }

  /**
   * Chooses the top, and conjoins with it each part that it does not reach. Returns whether there
   * was one.
   */
  private boolean connect(List<Piece> pieces, Scopes scopes) {
    int count = draft.atoms.size();
    Partition parts = new Partition(cells.size());
    boolean[] embedded = new boolean[cells.size()];
    for (Draft.Atom atom : draft.atoms) {
      embedded[atom.label] |= atom.isQuantifier;
      for (int cell : atom.cells) {
        int label = scopes.labelOf(cell);
        if (label != NONE) {
          embedded[label] = true;
          parts.join(atom.label, label);
        } else if (cells.has(cell, Cells.INTRODUCED | Cells.BOUND)) {
          parts.join(atom.label, cell);
        }
      }
    }
    boolean[] joined = new boolean[embedded.length];
    if (draft.top == NONE) {
      chooseTop(pieces, scopes, embedded);
    }
    if (draft.top != NONE) {
      joined[parts.of(cells.find(draft.top))] = true;
    }
    boolean changed = false;
    for (Piece piece : pieces) {
      int index = piece.index == NONE ? NONE : cells.find(piece.index);
      if (index != NONE && cells.has(index, Cells.BOUND) && !joined[parts.of(index)]) {
        joined[parts.of(index)] = true;
        mention(index, piece.begin, piece.end);
        changed = true;
      }
    }
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 0; i < count; i++) {
        Draft.Atom atom = draft.atoms.get(i);
        boolean suits = pass == 0 ? !embedded[atom.label] : atom.isQuantifier && atom.own >= 0;
        if (suits && !joined[parts.of(atom.label)]) {
          joined[parts.of(atom.label)] = true;
          changed = true;
          if (pass == 0) {
            conjoin(atom.label, atom.own < 0 ? NONE : atom.cells[atom.own]);
          } else {
            mention(atom.cells[atom.own], atom.begin, atom.end);
          }
        }
      }
    }
    if (draft.top == NONE) {
      mention(NONE, pieces.get(0).begin, pieces.get(pieces.size() - 1).end);
    }
    draft.index = draft.index == NONE ? cells.add(Values.EVENT) : draft.index;
    return changed;
  }

  /** Takes the longest piece that has an event, or else any that has a label of its own. */
  private void chooseTop(List<Piece> pieces, Scopes scopes, boolean[] embedded) {
    long best = -1;
    for (Piece piece : pieces) {
      int label = piece.top == NONE ? NONE : cells.find(piece.top);
      boolean isEvent = piece.index != NONE && cells.sort(piece.index) == Values.EVENT;
      long score = (isEvent ? 1L << Integer.SIZE : 0) + Math.max(0, piece.end - piece.begin);
      if (label != NONE && scopes.first[label] != NONE && !embedded[label] && score > best) {
        best = score;
        draft.top = label;
        draft.index = piece.index;
      }
    }
  }

  private void mention(int instance, int begin, int end) {
    int base = draft.add(UNKNOWN, begin, end, List.of());
    if (instance != NONE) {
      cells.equate(instance, base + 2);
    }
    conjoin(base, base + 1);
  }

  private void conjoin(int label, int index) {
    if (draft.top == NONE) {
      draft.top = label;
      draft.index = index;
    } else {
      cells.equate(draft.top, label);
    }
  }
}
