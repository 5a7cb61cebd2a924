package org.cuteforce.train.internal.network;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.Templates;
import org.cuteforce.parse.internal.Configuration;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.StateFeatures;
import org.cuteforce.tag.internal.Supertags;
import org.cuteforce.tag.internal.Word;
import org.cuteforce.tag.internal.WordFeatures;

/**
 * The features that get a row in a table, the commonest first.
 *
 * @param rows the row of each key
 * @param counts how often each row's feature was seen
 */
record Vocabulary(Index rows, IntList counts) {
  /** Counts the features of all words. */
  static Vocabulary ofWords(List<Lesson> lessons, Supertags supertags, int least) {
    Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
    for (Lesson lesson : lessons) {
      for (Word word : lesson.items) {
        for (int feature = 0; feature < WordFeatures.COUNT; feature++) {
          counts.addTo(WordFeatures.key(feature, word, lesson.dictionary, supertags), 1);
        }
      }
    }
    counts.remove(WordFeatures.NONE);
    return of(counts, least);
  }

  /** Counts the features of the states on the way to the gold trees. */
  static Vocabulary ofStates(
      List<Lesson> lessons, Templates templates, Grammar grammar, int least) {
    Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
    StateFeatures features = new StateFeatures(templates, grammar.supertags());
    for (Lesson lesson : lessons) {
      for (Configuration state : lesson.states(grammar)) {
        for (long key : features.of(state)) {
          counts.addTo(key, 1);
        }
      }
    }
    return of(counts, least);
  }

  private static Vocabulary of(Long2IntMap counts, int least) {
    long[] keys =
        counts
            .keySet()
            .longStream()
            .filter(key -> counts.get(key) >= least)
            .sorted()
            .boxed()
            .sorted(Comparator.comparingInt(key -> -counts.get(key.longValue())))
            .mapToLong(Long::longValue)
            .toArray();
    return new Vocabulary(
        Index.of(keys), IntList.of(Arrays.stream(keys).mapToInt(counts::get).toArray()));
  }

  int size() {
    return counts.size();
  }
}
