package org.cuteforce.tag.internal;

import java.util.List;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.WordClass;
import org.cuteforce.model.internal.Atoms;
import org.cuteforce.model.internal.LinearModel;

/**
 * Scores supertags by a window of words, and by the readings chosen to the left. One worker's: not
 * thread-safe.
 */
public final class LinearTagRanker implements TagRanker {
  /** How many items to the right a supertag depends on. */
  public static final int LOOK_AHEAD = 5;

  /** The learner's weight that one point of penalty stands for. */
  private static final float PENALTY_STEP = 9;

  /** How far to the left the nearest verb and noun are sought. */
  private static final int LOOK_BACK = 12;

  private final Supertags supertags;
  private final float penaltyPerPoint;
  private final Atoms<WordAtom> atoms = new Atoms<>(WordAtom.class);
  private final TagScorer scorer;

  /** Creates the scratch memory for a model over {@link WordAtom}s. */
  public LinearTagRanker(LinearModel model, Supertags supertags) {
    this.supertags = supertags;
    penaltyPerPoint = model.weights().unit() / PENALTY_STEP;
    scorer = new TagScorer(model, supertags);
  }

  @Override
  public void score(List<Word> items, int index, TagCandidates candidates) {
    scorer.clear();
    for (int i = 0; i < candidates.count(); i++) {
      scorer.add(candidates.tag(i), candidates.prior(i));
    }
    Window.describe(items, index, atoms);
    describeLeft(items, index);
    describeRight(items, index);
    scorer.run(atoms);
    for (int i = 0; i < candidates.count(); i++) {
      candidates.setScore(i, scorer.score(i));
    }
  }

  @Override
  public float penaltyPerPoint() {
    return penaltyPerPoint;
  }

  /** Returns the candidates that were last scored, for a learner. */
  public TagScorer scorer() {
    return scorer;
  }

  private void describeLeft(List<Word> items, int index) {
    int left = index < 1 ? -1 : tagOf(items.get(index - 1));
    int farLeft = index < 2 ? -1 : tagOf(items.get(index - 2));
    atoms.set(WordAtom.L1_TYPE, left < 0 ? -1 : supertags.type(left));
    atoms.set(WordAtom.L1_INFLECTION, left < 0 ? -1 : supertags.inflection(left));
    atoms.set(WordAtom.L2_INFLECTION, farLeft < 0 ? -1 : supertags.inflection(farLeft));
    int verb = -1;
    int noun = -1;
    for (int i = index - 1; i >= Math.max(0, index - LOOK_BACK) && verb < 0; i--) {
      WordClass wordClass = supertags.wordClass(tagOf(items.get(i)));
      verb = wordClass.isVerb() ? i : verb;
      noun = noun < 0 && wordClass.isNoun() ? i : noun;
    }
    atoms.set(WordAtom.VERB_WORD, Word.at(items, verb).id);
    atoms.set(WordAtom.VERB_TYPE, verb < 0 ? -1 : supertags.type(tagOf(items.get(verb))));
    atoms.set(WordAtom.NOUN_WORD, Word.at(items, noun).id);
  }

  private void describeRight(List<Word> items, int index) {
    atoms.set(WordAtom.POS, items.get(index).pos);
    atoms.set(WordAtom.R1_POS, Word.at(items, index + 1).pos);
    atoms.set(WordAtom.R2_POS, Word.at(items, index + 2).pos);
    int marker = 0;
    int afterNouns = 0;
    for (int i = Math.min(items.size() - 1, index + LOOK_AHEAD); i > index; i--) {
      Word word = items.get(i);
      WordClass likeliest =
          word.likeliest == 0 ? WordClass.NOUN : supertags.wordClass(word.likeliest - 1);
      switch (likeliest) {
        case NOUN, PLURAL, NAME, PRONOUN, NUMBER, ADJECTIVE, DETERMINER -> {}
        case PREPOSITION, SUBORDINATOR, PARTICLE, COMPLEMENTIZER, PUNCTUATION -> {
          marker = word.id;
          afterNouns = word.pos;
        }
        default -> afterNouns = word.pos;
      }
    }
    atoms.set(WordAtom.MARKER_WORD, marker);
    atoms.set(WordAtom.AFTER_NOUNS, afterNouns);
  }

  private static int tagOf(Word word) {
    return word.readings.get(0).tag();
  }
}
