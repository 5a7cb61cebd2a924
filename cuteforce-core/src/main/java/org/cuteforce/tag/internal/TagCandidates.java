package org.cuteforce.tag.internal;

import java.util.List;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Reading;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.lexicon.internal.Word;

/**
 * The supertags that one word may have, with their scores: its readings in the dictionary, then the
 * generic ones for its shape. Reused, and not thread-safe.
 */
public final class TagCandidates {
  private final Dictionary dictionary;
  private final Supertags supertags;
  private final int[] tags;
  private final int[] entries;
  private final int[] priors;
  private final int[] scores;
  private final boolean[] listed;
  private final int[] best = new int[Reading.MAX_COUNT + 1];
  private int count;

  /** Creates room for every supertag. */
  public TagCandidates(Dictionary dictionary, Supertags supertags) {
    this.dictionary = dictionary;
    this.supertags = supertags;
    tags = new int[supertags.size()];
    entries = new int[tags.length];
    priors = new int[tags.length];
    scores = new int[tags.length];
    listed = new boolean[tags.length];
  }

  /** Lists the candidates of the word at a position in its sentence, each with a score of zero. */
  public void collect(Word word, int position) {
    for (int i = 0; i < count; i++) {
      listed[tags[i]] = false;
    }
    count = 0;
    int casing = word.casing(position);
    for (int i = 0; i < dictionary.size(word.record); i++) {
      add(word.record, i, dictionary.prior(word.record, i, casing));
    }
    int generics = dictionary.generics(word);
    for (int i = 0; i < dictionary.size(generics); i++) {
      if (!listed[dictionary.tag(generics, i)]) {
        add(generics, i, Dictionary.PRIORS - 1);
      }
    }
  }

  private void add(int record, int reading, int prior) {
    tags[count] = dictionary.tag(record, reading);
    listed[tags[count]] = true;
    entries[count] = dictionary.entry(record, reading);
    priors[count] = prior;
    scores[count++] = 0;
  }

  /** Adds a supertag from outside the dictionary, unless it is listed. It has no entry. */
  void offer(int tag, int prior) {
    if (!listed[tag]) {
      listed[tag] = true;
      tags[count] = tag;
      priors[count] = prior;
      scores[count++] = 0;
    }
  }

  /** Returns the entry of a candidate that was collected. */
  String entry(int candidate) {
    return supertags.entry(entries[candidate]);
  }

  public int count() {
    return count;
  }

  public int tag(int candidate) {
    return tags[candidate];
  }

  /** Returns the class that says how often the treebank read the form that way. */
  public int prior(int candidate) {
    return priors[candidate];
  }

  int score(int candidate) {
    return scores[candidate];
  }

  void setScore(int candidate, int score) {
    scores[candidate] = score;
  }

  /** Returns the candidates that are within reach of the best one, by an insertion sort. */
  List<Reading> best(float penaltyPerPoint) {
    if (count == 1) {
      return List.of(reading(0, 0));
    }
    int top = Integer.MIN_VALUE;
    for (int i = 0; i < count; i++) {
      top = Math.max(top, scores[i]);
    }
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if ((int) ((top - scores[i]) * penaltyPerPoint) < Reading.MAX_PENALTY) {
        int place = kept;
        for (; place > 0 && scores[best[place - 1]] < scores[i]; place--) {
          best[place] = best[place - 1];
        }
        best[place] = i;
        kept = Math.min(kept + 1, Reading.MAX_COUNT);
      }
    }
    Reading[] readings = new Reading[kept];
    for (int i = 0; i < kept; i++) {
      readings[i] = reading(best[i], (int) ((top - scores[best[i]]) * penaltyPerPoint));
    }
    return List.of(readings);
  }

  private Reading reading(int candidate, int penalty) {
    return new Reading(tags[candidate], supertags.entry(entries[candidate]), penalty);
  }
}
