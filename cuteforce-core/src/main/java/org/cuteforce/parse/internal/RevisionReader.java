package org.cuteforce.parse.internal;

import java.util.Arrays;
import java.util.List;
import org.cuteforce.lexicon.internal.Reading;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.model.internal.Atoms;

/** Reads the {@link RevisionAtom}s of the candidates at one failure. Not thread-safe. */
final class RevisionReader {
  /** The learner's weight by which a score must lead for a transition to be e times as likely. */
  private static final float TEMPERATURE = 16;

  /** How many of the closest decisions are told apart by their rank. */
  private static final int RANKED = 8;

  private static final int NEXT_FEW = 5;

  private final Supertags supertags;
  private final float nats;
  private final Atoms<RevisionAtom> atoms = new Atoms<>(RevisionAtom.class);

  /** The indexes of the decisions with the smallest gaps, the smallest first. */
  private final int[] closest = new int[RANKED + 1];

  private int closestCount;
  private List<Decision> decisions = List.of();
  private int lowest;

  /** Where the edges on the failed stack start, in ascending order. */
  private int[] stuck = new int[0];

  RevisionReader(Supertags supertags, float oracleUnit) {
    this.supertags = supertags;
    nats = oracleUnit / TEMPERATURE;
  }

  /** Reads what all candidates share. */
  void readFailure(List<Decision> all, Configuration failure) {
    decisions = all;
    lowest = 0;
    closestCount = 0;
    for (int i = 0; i < all.size(); i++) {
      lowest = all.get(i).score() < all.get(lowest).score() ? i : lowest;
      if (all.get(i).isRevisable()) {
        int place = closestCount;
        for (; place > 0 && all.get(closest[place - 1]).gap() > all.get(i).gap(); place--) {
          closest[place] = closest[place - 1];
        }
        closest[place] = i;
        closestCount = Math.min(RANKED, closestCount + 1);
      }
    }
    int depth = failure.passive().height;
    stuck = new int[depth];
    for (Edge edge = failure.passive(); !edge.isNone(); edge = edge.below()) {
      stuck[--depth] = edge.start;
    }
    int last = failure.passive().lastTag;
    atoms.set(RevisionAtom.REVISED, all.get(0).state().steps() > 0 ? 1 : 0);
    atoms.set(RevisionAtom.FAILED_HEAD, failure.passive().kind);
    atoms.set(RevisionAtom.FAILED_LEFT, failure.active().kind);
    atoms.set(RevisionAtom.FAILED_TYPE, supertags.type(last));
    atoms.set(RevisionAtom.FAILED_POS, failure.buffer().get(failure.position() - 1).pos);
    atoms.set(RevisionAtom.FAILED_DEPTH, steps(stuck.length));
  }

  /** Returns the atoms of one candidate, which stay valid until the next call. */
  Atoms<RevisionAtom> read(int index) {
    Decision decision = decisions.get(index);
    readScores(decision, index);
    int other = decision.second();
    atoms.set(RevisionAtom.TAKEN, LinearOracle.column(decision.taken()));
    atoms.set(RevisionAtom.TAKEN_KIND, Transition.kind(decision.taken()).with(0));
    atoms.set(RevisionAtom.OTHER, LinearOracle.column(other));
    atoms.set(RevisionAtom.OTHER_KIND, Transition.kind(other).with(0));
    atoms.set(RevisionAtom.READING_CHANGE, readingChange(decision, other));
    atoms.set(RevisionAtom.BEFORE, LinearOracle.column(decision.state().transition()));
    boolean last = index + 1 == decisions.size();
    atoms.set(
        RevisionAtom.AFTER, last ? -1 : LinearOracle.column(decisions.get(index + 1).taken()));
    atoms.set(RevisionAtom.NUMBER, steps(index));
    atoms.set(RevisionAtom.REMAINING, steps(decisions.size() - 1 - index));
    atoms.set(RevisionAtom.RELATIVE, 10 * index / decisions.size());
    readState(decision.state());
    return atoms;
  }

  private void readScores(Decision decision, int index) {
    double second = StrictMath.exp(-nats * decision.gap());
    double best = 1 / (1 + second + StrictMath.exp(-nats * decision.thirdGap()));
    atoms.set(RevisionAtom.P, (int) (10 * best));
    atoms.set(RevisionAtom.P2, steps((int) (200 * best * second)));
    atoms.set(RevisionAtom.PROPORTION, steps((int) (4 * nats * decision.gap())));
    atoms.set(RevisionAtom.SCORE, Math.round(decision.score() * nats));

    int place = 0;
    int before = 0;
    for (; place < closestCount && closest[place] != index; place++) {
      before += closest[place] < index ? 1 : 0;
    }
    atoms.set(RevisionAtom.PROPORTION_RANK, place);
    atoms.set(RevisionAtom.CLOSER_BEFORE, before);
    int low = Integer.MAX_VALUE;
    for (int i = index + 1; i < Math.min(decisions.size(), index + 1 + NEXT_FEW); i++) {
      low = Math.min(low, Math.round(decisions.get(i).score() * nats));
    }
    atoms.set(RevisionAtom.NEXT_LOW, low);
    atoms.set(RevisionAtom.TO_LOWEST, steps(lowest - index));
  }

  private void readState(Configuration state) {
    Word next = state.nextWord();
    int lastTag = state.passive().lastTag;
    atoms.set(RevisionAtom.HEAD, state.passive().kind);
    atoms.set(RevisionAtom.LEFT, state.active().kind);
    atoms.set(
        RevisionAtom.NEXT_TYPE,
        next.readings.isEmpty() ? -1 : supertags.type(next.readings.get(0).tag()));
    atoms.set(RevisionAtom.LAST_TYPE, lastTag < 0 ? -1 : supertags.type(lastTag));
    int found = Arrays.binarySearch(stuck, state.position());
    int after = found >= 0 ? found : -found - 1;
    int ahead = after < stuck.length ? stuck[after] - state.position() : Integer.MAX_VALUE;
    int behind = after > 1 ? state.position() - stuck[after - 1] : Integer.MAX_VALUE;
    atoms.set(RevisionAtom.TO_STUCK, ahead <= behind ? steps(ahead) : -steps(behind));
    atoms.set(RevisionAtom.STUCK_AFTER, Math.min(3, stuck.length - after));
  }

  private int readingChange(Decision decision, int other) {
    if (Transition.kind(decision.taken()) != Transition.ACTIVE
        || Transition.kind(other) != Transition.ACTIVE) {
      return 0;
    }
    List<Reading> readings = decision.state().nextWord().readings;
    int from = readings.get(Transition.argument(decision.taken())).tag();
    int to = readings.get(Transition.argument(other)).tag();
    return 1
        + (supertags.symbol(from) == supertags.symbol(to) ? 0 : 1)
        + (supertags.frame(from) == supertags.frame(to) ? 0 : 2)
        + (supertags.wordClass(from) == supertags.wordClass(to) ? 0 : 4);
  }

  /** Returns 0, 1, 2, 3, then two steps for each doubling, with the number's sign. */
  private static int steps(int number) {
    int size = Math.abs(number);
    int bits = 31 - Integer.numberOfLeadingZeros(size);
    return Integer.signum(number) * (size < 4 ? size : 2 * bits + (size >> (bits - 1) & 1));
  }
}
