package org.cuteforce.legacy;

import java.util.List;
import org.cuteforce.model.internal.Atoms;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;
import org.cuteforce.model.internal.Scorer;

/**
 * A linear model that chooses among names. Immutable.
 *
 * @param names by class
 */
public record Classifier(List<String> names, LinearModel linear) {
  static Classifier read(ModelInput in) {
    return new Classifier(List.of(in.readStrings()), LinearModel.read(in, TokenAtom.class));
  }

  void write(ModelOutput out) {
    out.write(names.toArray(new String[0]));
    linear.write(out);
  }

  /** Returns the best of some classes. */
  public static int best(Scorer scorer, Atoms<TokenAtom> atoms, int[] classes) {
    if (classes.length == 1) {
      return classes[0];
    }
    int[] scores = scorer.score(atoms, classes, classes.length);
    int best = classes[0];
    for (int other : classes) {
      best = scores[other] > scores[best] ? other : best;
    }
    return best;
  }
}
