package org.cuteforce.mrs.internal.compose;

import java.util.List;
import org.cuteforce.mrs.internal.Partition;

/**
 * Makes a draft one connected MRS with a top, whose variables have the right sorts. A tree that the
 * grammar accepts needs none of this, but fragments do, and so does a tree with a rule that found
 * no slot to fill, or the wrong thing in it. Not thread-safe.
 */
final class Repair {
  /** In one sentence, for each of the two causes. It keeps the work linear. */
  static final int MAX_NOMINALIZED = 16;

  private static final int NONE = Cells.NONE;
  private static final int MAX_ROUNDS = 4;
  private static final String MENTION = "unknown";

  /**
   * What the ERG says of a noun phrase that stands alone. Its cells are the label, the event and
   * the phrase.
   */
  private static final Template UNKNOWN =
      Template.of(
          new long[] {Values.HANDLE, Values.EVENT, 0}, MENTION, List.of("ARG0", "ARG"), List.of());

  /** A tree of the derivation, with the cells of its label and its index, or {@link Cells#NONE}. */
  record Piece(int top, int index, int begin, int end) {
    boolean isAbout(int root, Cells cells) {
      return index != NONE && cells.find(index) == root;
    }
  }

  private final Draft draft;
  private final Cells cells;
  private final Nominalizer nominalizer;
  private final Quantifiers quantifiers;
  private final Sorts sorts;

  Repair(Algebra algebra, Draft draft) {
    this.draft = draft;
    cells = draft.cells;
    nominalizer = new Nominalizer(algebra.values(), draft);
    quantifiers = new Quantifiers(draft, nominalizer);
    sorts = new Sorts(algebra.synopses(), draft, nominalizer);
  }

  /** Returns whether an atom only says that a phrase stands alone. */
  static boolean isMention(Draft.Atom atom) {
    return atom.predicate.equals(MENTION) && atom.own >= 0;
  }

  void complete(List<Piece> pieces) {
    nominalizer.clear();
    quantifiers.releaseEvents();
    sorts.conform(pieces);
    quantifiers.bindInstances();
    Scopes scopes = new Scopes(draft);
    scopes.untangle();
    scopes.giveHeads();
    // Joining scopes can leave one without a head, and giving it one can cut a part off again.
    for (int round = 0; connect(pieces, scopes) && round < MAX_ROUNDS; round++) {
      scopes = new Scopes(draft);
      scopes.giveHeads();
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
