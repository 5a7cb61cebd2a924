package org.cuteforce.parse.internal;

import java.util.List;
import org.cuteforce.lexicon.internal.Reading;
import org.cuteforce.model.internal.Atoms;
import org.cuteforce.model.internal.Scorer;
import org.cuteforce.tag.internal.TagScorer;

/**
 * Scores a transition as a sum of feature weights. ACTIVE also gains or loses what a second model
 * thinks of its reading, in view of the stack, against the supertagger's first choice.
 */
public final class LinearOracle implements Oracle {
  /** How many words from the next one on a score depends on. */
  public static final int LOOK_AHEAD = 3;

  private static final int ACTIVE = 0;
  private static final int ACCEPT = 1;
  private static final int FIRST_RULE = 2;

  private final StateReader reader;
  private final Scorer transitions;
  private final TagScorer readings;

  private final int[] classes;

  /** Creates the scratch memory for a model. */
  public LinearOracle(OracleModel model, Grammar grammar) {
    reader = new StateReader(grammar.supertags());
    transitions = new Scorer(model.transitions());
    readings = new TagScorer(model.readings(), grammar.supertags());
    classes = new int[columns(grammar.rules())];
  }

  @Override
  public void score(Configuration configuration, Candidates candidates) {
    int count = 0;
    int shifts = 0;
    for (int i = 0; i < candidates.size(); i++) {
      int column = column(candidates.transition(i));
      if (column != ACTIVE || shifts++ == 0) {
        classes[count++] = column;
      }
    }
    Atoms<StateAtom> atoms = reader.read(configuration);
    int[] scores = transitions.score(atoms, classes, count);
    if (shifts > 1) {
      listReadings(configuration);
      readings.run(atoms);
    }
    for (int i = 0; i < candidates.size(); i++) {
      int transition = candidates.transition(i);
      int column = column(transition);
      int score = scores[column];
      if (column == ACTIVE && shifts > 1) {
        score += readings.score(Transition.argument(transition)) - readings.score(0);
      }
      candidates.setScore(i, score);
    }
  }

  private void listReadings(Configuration configuration) {
    List<Reading> list = configuration.nextWord().readings;
    readings.clear();
    for (int rank = 0; rank < list.size(); rank++) {
      readings.add(list.get(rank).tag(), rank == 0 ? 0 : 1 + list.get(rank).penalty());
    }
  }

  /** Returns the number of classes. */
  public static int columns(Rules rules) {
    return FIRST_RULE + rules.size();
  }

  /** Returns a transition's class in {@link OracleModel#transitions}. */
  public static int column(int transition) {
    return switch (Transition.kind(transition)) {
      case ACTIVE -> ACTIVE;
      case ACCEPT -> ACCEPT;
      case UNIT, PASSIVE -> FIRST_RULE + Transition.argument(transition);
    };
  }

  /** Computes the features of a state without scoring it, for a learner. */
  public void extract(Configuration configuration) {
    Atoms<StateAtom> atoms = reader.read(configuration);
    transitions.extract(atoms);
    listReadings(configuration);
    readings.scorer().extract(atoms);
  }

  /** Returns the features of the last state, for a learner. */
  public Scorer transitions() {
    return transitions;
  }

  /** Returns the readings of the last state that had several, for a learner. */
  public TagScorer readings() {
    return readings;
  }
}
