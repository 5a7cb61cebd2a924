package org.cuteforce.tag.internal;

import java.util.List;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.model.internal.Atoms;
import org.cuteforce.model.internal.Hashing;
import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.Scorer;

/** Tags tokens greedily from left to right. One worker's: not thread-safe. */
public final class LinearPosTagger implements PosTagger {
  private static final int LOOK_AHEAD = 2;

  /** How far to the left the nearest verb is sought. */
  private static final int LOOK_BACK = 10;

  private static final long DO = Hashing.of("do");
  private static final long DOES = Hashing.of("does");
  private static final long DID = Hashing.of("did");

  private final Atoms<WordAtom> atoms = new Atoms<>(WordAtom.class);
  private final List<String> tags;
  private final Index certain;
  private final Scorer scorer;
  private final int[] classes;

  /** Whether each {@link Word#pos} is that of a verb. */
  private final boolean[] verbs;

  /** Creates the scratch memory for a model. */
  public LinearPosTagger(PosModel model) {
    tags = model.tags();
    certain = model.certain();
    scorer = new Scorer(model.linear());
    classes = new int[model.tags().size()];
    verbs = new boolean[classes.length + 1];
    for (int i = 0; i < classes.length; i++) {
      classes[i] = i;
      verbs[i + 1] = model.tags().get(i).startsWith("VB") || model.tags().get(i).equals("MD");
    }
  }

  @Override
  public List<String> tags() {
    return tags;
  }

  @Override
  public int lookAhead() {
    return LOOK_AHEAD;
  }

  @Override
  public void complete(List<Word> tokens) {
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).pos == 0) {
        int known = certain.get(tokens.get(i).key);
        tokens.get(i).pos = 1 + (known == Index.ABSENT ? choose(tokens, i) : known);
      }
    }
  }

  private int choose(List<Word> tokens, int index) {
    Window.describe(tokens, index, atoms);
    atoms.set(WordAtom.VERB_POS, lastVerb(tokens, index));
    int[] scores = scorer.score(atoms, classes, classes.length);
    int best = 0;
    for (int i = 1; i < classes.length; i++) {
      if (scores[i] > scores[best]) {
        best = i;
      }
    }
    return best;
  }

  /** A clause that has no verb yet, or only <i>do</i> or a modal, is waiting for one. */
  private int lastVerb(List<Word> tokens, int index) {
    for (int i = index - 1; i >= Math.max(0, index - LOOK_BACK); i--) {
      Word word = tokens.get(i);
      if (verbs[word.pos]) {
        return word.key == DO || word.key == DOES || word.key == DID ? -1 : word.pos;
      }
    }
    return 0;
  }
}
