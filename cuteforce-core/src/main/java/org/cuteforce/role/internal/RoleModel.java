package org.cuteforce.role.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.facts.Fact;
import org.cuteforce.facts.Facts;
import org.cuteforce.facts.Function;
import org.cuteforce.model.internal.Atoms;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;
import org.cuteforce.mrs.Mrs;

/**
 * What PropBank has taught about facts. Immutable.
 *
 * @param functions chooses among {@link #FUNCTIONS}
 * @param confidence its classes are that the head is no argument of the predicate, and that it is
 */
public record RoleModel(
    WordClasses nouns, WordClasses verbs, Regression functions, Regression confidence) {
  /** The order of the stored weights. */
  public static final List<Function> FUNCTIONS =
      List.of(
          Function.AGENT,
          Function.THEME,
          Function.PARTICIPANT,
          Function.TIME,
          Function.PLACE,
          Function.MANNER,
          Function.REASON,
          Function.OTHER);

  /** PropBank numbers many a phrase that a reader takes for a place or a manner, so these lead. */
  private static final int HEAD_START = Regression.UNIT * 3 / 4;

  private static final Set<Function> CIRCUMSTANCES =
      Set.of(Function.PLACE, Function.MANNER, Function.REASON);

  /**
   * A fragment has its arguments right as often as a tree, but is cut off from the words that
   * govern it. Whether its events happened is right only about this often.
   */
  private static final double TRUST_IN_FRAGMENTS = 2.0 / 3;

  public static RoleModel read(ModelInput in) {
    return new RoleModel(
        WordClasses.read(in), WordClasses.read(in), Regression.read(in), Regression.read(in));
  }

  public void write(ModelOutput out) {
    nouns.write(out);
    verbs.write(out);
    functions.write(out);
    confidence.write(out);
  }

  /** Returns the facts of an analysis and its meaning, each with its function and confidence. */
  public Facts rate(Facts facts, Analysis analysis, Mrs mrs) {
    if (facts.rows().isEmpty()) {
      return facts;
    }
    FactReader reader = new FactReader(facts, analysis, mrs, nouns, verbs);
    Atoms<RoleAtom> atoms = new Atoms<>(RoleAtom.class);
    double trust = analysis.derivation().isSpanning() ? 1 : TRUST_IN_FRAGMENTS;
    List<Fact> rated = new ArrayList<>(facts.rows().size());
    Regression.Scorer doubts = confidence.scorer();
    Regression.Scorer choices = functions.scorer();
    for (Fact fact : facts.rows()) {
      reader.describe(fact, atoms);
      int[] sides = doubts.scores(atoms);
      double against = StrictMath.exp((sides[0] - sides[1]) / (double) Regression.UNIT);
      Function function =
          Links.isCausal(fact.role())
              ? Function.REASON
              : best(choices.scores(atoms), reader.isPredicative(fact));
      rated.add(fact.rated(function, trust / (1 + against)));
    }
    return new Facts(rated, facts.cutShort());
  }

  private static Function best(int[] scores, boolean isPredicative) {
    // A state such as being on the table has no parties but its subject.
    int best = isPredicative ? FUNCTIONS.indexOf(Function.TIME) : 0;
    for (int i = best; i < scores.length; i++) {
      scores[i] += CIRCUMSTANCES.contains(FUNCTIONS.get(i)) ? HEAD_START : 0;
      best = scores[i] > scores[best] ? i : best;
    }
    return FUNCTIONS.get(best);
  }
}
