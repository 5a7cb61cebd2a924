package org.cuteforce.tag.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.cuteforce.model.internal.Atoms;
import org.cuteforce.model.internal.LinearModel;

/**
 * Gives each lexical item its best few readings, greedily from left to right. It scores only the
 * word's readings in the dictionary and the generic ones for its shape. One worker's: not
 * thread-safe.
 */
public final class LinearSupertagger {
  /** How many items to the right a supertag depends on. */
  public static final int LOOK_AHEAD = 5;

  /** The learner's weight that one point of penalty stands for. */
  private static final float PENALTY_STEP = 9;

  /** How far to the left the nearest verb and noun are sought. */
  private static final int LOOK_BACK = 12;

  private final Dictionary dictionary;
  private final Supertags supertags;
  private final float penaltyPerPoint;
  private final Atoms<WordAtom> atoms = new Atoms<>(WordAtom.class);
  private final TagScorer candidates;
  private final int[] entries;
  private final int[] scores;
  private final int[] best = new int[Reading.MAX_COUNT + 1];

  /** Creates the scratch memory for a model over {@link WordAtom}s. */
  public LinearSupertagger(LinearModel model, Dictionary dictionary, Supertags supertags) {
    this.dictionary = dictionary;
    this.supertags = supertags;
    penaltyPerPoint = model.weights().unit() / PENALTY_STEP;
    candidates = new TagScorer(model, supertags);
    entries = new int[supertags.size()];
    scores = new int[supertags.size()];
  }

  /** Tags all items. */
  public void tag(List<Word> items) {
    for (int i = 0; i < items.size(); i++) {
      tag(items, i);
    }
  }

  /** Tags one item, after those to its left. */
  public void tag(List<Word> items, int index) {
    Word word = items.get(index);
    collect(word, word.casing(index));
    if (candidates.count() == 1) {
      word.readings = List.of(reading(0, 0));
      return;
    }
    score(items, index);
    word.readings = bestReadings();
  }

  private void score(List<Word> items, int index) {
    Window.describe(items, index, atoms);
    describeLeft(items, index);
    describeRight(items, index);
    candidates.run(atoms);
  }

  /** Returns copies of tagged items, with the best of the readings that lost after their own. */
  public List<Word> withMoreReadings(List<Word> items) {
    List<Word> copies = new ArrayList<>(items.size());
    for (int index = 0; index < items.size(); index++) {
      Word word = items.get(index).copy();
      collect(word, word.casing(index));
      score(items, index);
      List<Reading> readings = new ArrayList<>(word.readings);
      // To call a common word a name, against the supertagger, would make any string a sentence.
      boolean frequent = dictionary.has(word.record, Dictionary.FREQUENT);
      // The oracle has seen the greatest penalty only on gold readings, so it must not be used.
      IntStream.range(0, candidates.count())
          .filter(i -> word.readings.stream().noneMatch(own -> own.tag() == candidates.tag(i)))
          .filter(i -> !frequent || !supertags.entry(entries[i]).startsWith("generic"))
          .boxed()
          .sorted(Comparator.comparingInt(i -> -candidates.score(i)))
          .limit(Reading.MAX_RETRY_COUNT - Reading.MAX_COUNT)
          .forEach(i -> readings.add(reading(i, Reading.MAX_PENALTY - 1)));
      word.readings = readings;
      copies.add(word);
    }
    return copies;
  }

  /** Returns the candidates of the last item tagged, for a learner. */
  public TagScorer candidates() {
    return candidates;
  }

  private void collect(Word word, int casing) {
    candidates.clear();
    for (int i = 0; i < dictionary.size(word.record); i++) {
      entries[i] = dictionary.entry(word.record, i);
      candidates.add(dictionary.tag(word.record, i), dictionary.prior(word.record, i, casing));
    }
    int generics = dictionary.generics(word);
    for (int i = 0; i < dictionary.size(generics); i++) {
      int tag = dictionary.tag(generics, i);
      if (candidates.indexOf(tag) < 0) {
        entries[candidates.count()] = dictionary.entry(generics, i);
        candidates.add(tag, Dictionary.PRIORS - 1);
      }
    }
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

  /** Returns the candidates that are within reach of the best one, by an insertion sort. */
  private List<Reading> bestReadings() {
    int top = Integer.MIN_VALUE;
    for (int i = 0; i < candidates.count(); i++) {
      scores[i] = candidates.score(i);
      top = Math.max(top, scores[i]);
    }
    int count = 0;
    for (int i = 0; i < candidates.count(); i++) {
      if (penalty(top, i) < Reading.MAX_PENALTY) {
        int place = count;
        for (; place > 0 && scores[best[place - 1]] < scores[i]; place--) {
          best[place] = best[place - 1];
        }
        best[place] = i;
        count = Math.min(count + 1, Reading.MAX_COUNT);
      }
    }
    Reading[] readings = new Reading[count];
    for (int i = 0; i < count; i++) {
      readings[i] = reading(best[i], penalty(top, best[i]));
    }
    return List.of(readings);
  }

  private int penalty(int top, int candidate) {
    return (int) ((top - scores[candidate]) * penaltyPerPoint);
  }

  private Reading reading(int candidate, int penalty) {
    return new Reading(candidates.tag(candidate), supertags.entry(entries[candidate]), penalty);
  }
}
