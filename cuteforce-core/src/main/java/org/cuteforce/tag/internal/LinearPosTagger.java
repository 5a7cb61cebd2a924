package org.cuteforce.tag.internal;

import java.util.List;
import org.cuteforce.model.internal.Atoms;
import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.Scorer;

/** Tags tokens greedily from left to right. One worker's: not thread-safe. */
public final class LinearPosTagger {
  /** How many tokens to the right a tag depends on. */
  public static final int LOOK_AHEAD = 2;

  private final Atoms<WordAtom> atoms = new Atoms<>(WordAtom.class);
  private final Index certain;
  private final Scorer scorer;
  private final int[] classes;

  /** Creates the scratch memory for a model. */
  public LinearPosTagger(PosModel model) {
    certain = model.certain();
    scorer = new Scorer(model.linear());
    classes = new int[model.tags().size()];
    for (int i = 0; i < classes.length; i++) {
      classes[i] = i;
    }
  }

  /** Tags all tokens. */
  public void tag(List<Word> tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      tag(tokens, i);
    }
  }

  /** Tags one token, after those to its left. */
  public void tag(List<Word> tokens, int index) {
    int known = certain.get(tokens.get(index).key);
    tokens.get(index).pos = 1 + (known == Index.ABSENT ? choose(tokens, index) : known);
  }

  private int choose(List<Word> tokens, int index) {
    Window.describe(tokens, index, atoms);
    int[] scores = scorer.score(atoms, classes, classes.length);
    int best = 0;
    for (int i = 1; i < classes.length; i++) {
      if (scores[i] > scores[best]) {
        best = i;
      }
    }
    return best;
  }

  /** Returns the features and scores of the last decision, for a learner. */
  public Scorer scorer() {
    return scorer;
  }
}
