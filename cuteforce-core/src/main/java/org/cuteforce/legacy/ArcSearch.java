package org.cuteforce.legacy;

import static org.cuteforce.legacy.Clues.at;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.model.internal.Atoms;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.Scorer;
import org.jspecify.annotations.Nullable;

/** Finds a projective tree by a beam over arc-standard transitions. Not thread-safe. */
final class ArcSearch {
  private static final int[] ACTIONS = {ArcState.SHIFT, ArcState.LEFT, ArcState.RIGHT};

  private final Atoms<ArcAtom> atoms = new Atoms<>(ArcAtom.class);
  private final Scorer scorer;
  private final int width;
  private final long reach;

  /**
   * Creates one worker's scratch memory.
   *
   * @param reach how far a state may be behind the best, in the learner's weights
   */
  public ArcSearch(LinearModel model, int width, int reach) {
    scorer = new Scorer(model);
    this.width = width;
    this.reach = (long) (reach / model.weights().unit());
  }

  /** Returns each token's head. There must be a token. */
  public int[] parse(Tokens tokens) {
    List<ArcState> beam = List.of(ArcState.START);
    for (int step = 1; step < 2 * tokens.clues.size; step++) {
      ArcState best = beam.get(0);
      boolean isForced = beam.size() == 1 && !best.allows(ArcState.LEFT, tokens.clues.size);
      beam =
          isForced
              ? List.of(new ArcState(best, ArcState.SHIFT, best.score))
              : advance(beam, tokens);
    }
    return beam.get(0).heads();
  }

  /** Returns the best states after one more action, the best first. */
  private List<ArcState> advance(List<ArcState> beam, Tokens tokens) {
    return advance(beam, tokens, null, 0, 0);
  }

  /**
   * Like a step of the search, in which a learner gives a margin to each action that leaves the
   * gold path.
   */
  public List<ArcState> advance(
      List<ArcState> beam, Tokens tokens, @Nullable ArcState gold, int goldAction, int margin) {
    List<ArcState> next = new ArrayList<>(width + 1);
    for (ArcState state : beam) {
      int[] scores = score(state, tokens);
      for (int action : ACTIONS) {
        long score =
            state.score
                + scores[action]
                + (state.equals(gold) && action != goldAction ? margin : 0);
        int place = next.size();
        while (place > 0 && next.get(place - 1).score < score) {
          place--;
        }
        if (place < width
            && state.allows(action, tokens.clues.size)
            && (place == 0 || score >= next.get(0).score - reach)) {
          next.add(place, new ArcState(state, action, score));
          while (next.size() > width
              || next.get(next.size() - 1).score < next.get(0).score - reach) {
            next.remove(next.size() - 1);
          }
        }
      }
    }
    return next;
  }

  /** Returns the score of each action. */
  public int[] score(ArcState state, Tokens tokens) {
    describe(state, tokens);
    return scorer.score(atoms, ACTIONS, ACTIONS.length);
  }

  /** Returns the features of a state, for a learner. */
  public long[] features(ArcState state, Tokens tokens) {
    describe(state, tokens);
    scorer.extract(atoms);
    return scorer.keys;
  }

  private void describe(ArcState state, Tokens tokens) {
    Clues c = tokens.clues;
    int[] tags = tokens.pairs;
    ArcState second = state.below();
    int s0 = state.top;
    int s1 = second.top;
    int s2 = second.below().top;
    int b0 = state.next;
    atoms.set(ArcAtom.TRUST, c.trust);
    atoms.set(ArcAtom.S0W, at(c.words, s0));
    atoms.set(ArcAtom.S0T, at(tags, s0));
    atoms.set(ArcAtom.S0U, at(tokens.universal, s0));
    atoms.set(ArcAtom.S0Y, at(c.types, s0));
    atoms.set(ArcAtom.S1W, at(c.words, s1));
    atoms.set(ArcAtom.S1T, at(tags, s1));
    atoms.set(ArcAtom.S1U, at(tokens.universal, s1));
    atoms.set(ArcAtom.S1Y, at(c.types, s1));
    atoms.set(ArcAtom.S2W, at(c.words, s2));
    atoms.set(ArcAtom.S2T, at(tags, s2));
    atoms.set(ArcAtom.B0W, at(c.words, b0));
    atoms.set(ArcAtom.B0T, at(tags, b0));
    atoms.set(ArcAtom.B0U, at(tokens.universal, b0));
    atoms.set(ArcAtom.B1W, at(c.words, b0 + 1));
    atoms.set(ArcAtom.B1T, at(tags, b0 + 1));
    atoms.set(ArcAtom.B2T, at(tags, b0 + 2));
    atoms.set(ArcAtom.S0LT, at(tags, state.left));
    atoms.set(ArcAtom.S0LW, at(c.words, state.left));
    atoms.set(ArcAtom.S0L2T, at(tags, state.secondLeft));
    atoms.set(ArcAtom.S0RT, at(tags, state.right));
    atoms.set(ArcAtom.S0RW, at(c.words, state.right));
    atoms.set(ArcAtom.S1LT, at(tags, second.left));
    atoms.set(ArcAtom.S1LW, at(c.words, second.left));
    atoms.set(ArcAtom.S1RT, at(tags, second.right));
    atoms.set(ArcAtom.S1RW, at(c.words, second.right));
    atoms.set(ArcAtom.S1R2T, at(tags, second.secondRight));
    atoms.set(ArcAtom.EDGE_LEFT, at(tags, state.first - 1));
    atoms.set(ArcAtom.EDGE_RIGHT, at(tags, state.first));
    atoms.set(ArcAtom.DISTANCE, s1 < 0 ? 0 : s0 - s1 < 5 ? s0 - s1 : s0 - s1 < 10 ? 5 : 6);
    atoms.set(ArcAtom.S0_COUNT, state.count);
    atoms.set(ArcAtom.S1_COUNT, second.count);
    atoms.set(ArcAtom.S0_SHAPE, at(c.shapes, s0));
    atoms.set(ArcAtom.S1_SHAPE, at(c.shapes, s1));
    atoms.set(ArcAtom.B0_SHAPE, at(c.shapes, b0));
    atoms.set(ArcAtom.S0_ROLE, at(c.roles, s0));
    atoms.set(ArcAtom.S1_ROLE, at(c.roles, s1));
    Guide guide = c.guide;
    atoms.set(ArcAtom.S0_GUIDE, place(guide, s0, state));
    atoms.set(ArcAtom.S1_GUIDE, place(guide, s1, state));
    atoms.set(ArcAtom.B0_GUIDE, place(guide, b0, state));
    atoms.set(ArcAtom.S0_LINK, at(guide.labels, s0));
    atoms.set(ArcAtom.S1_LINK, at(guide.labels, s1));
    atoms.set(ArcAtom.B0_LINK, at(guide.labels, b0));
    atoms.set(ArcAtom.S0_WAITS, at(guide.lastDependents, s0) >= b0 ? 1 : 0);
    atoms.set(
        ArcAtom.OWN,
        s1 < 0
            ? 0
            : guide.ownHeads[s0] == s1
                ? 1
                : guide.ownHeads[s1] == s0 ? 2 : guide.ownHeads[s0] == guide.ownHeads[s1] ? 3 : 4);
  }

  /**
   * Tells where a token's head in the guide lies: on the stack, inside one of its trees, or ahead.
   */
  private static int place(Guide guide, int token, ArcState state) {
    if (token < 0 || token >= guide.heads.length) {
      return 0;
    }
    int head = guide.heads[token];
    ArcState second = state.below();
    if (head == Guide.NONE) {
      return 1;
    } else if (head >= state.next) {
      return head == state.next ? 2 : 3;
    } else if (head >= state.first) {
      return head == state.top ? 4 : 5;
    } else if (head >= second.first) {
      return head == second.top ? 6 : 7;
    }
    return head == second.below().top ? 8 : 9;
  }
}
