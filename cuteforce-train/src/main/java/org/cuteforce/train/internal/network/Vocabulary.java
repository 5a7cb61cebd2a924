package org.cuteforce.train.internal.network;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.cuteforce.encoder.internal.WordFeatures;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.Templates;
import org.cuteforce.network.internal.Tensor;
import org.cuteforce.parse.internal.Configuration;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.StateFeatures;

/**
 * The features that get a row in a table, the commonest first.
 *
 * @param rows the row of each key
 * @param counts how often each row's feature was seen
 */
record Vocabulary(Index rows, IntList counts) {
  /**
   * Counts the features of all words, and keeps up to so many.
   *
   * @param tags whether a word's POS tag is among them
   */
  static Vocabulary ofWords(
      List<? extends TrainingExample> examples, Supertags supertags, boolean tags, int most) {
    Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
    for (TrainingExample example : examples) {
      for (Word word : example.words()) {
        for (int feature = 0; feature < WordFeatures.COUNT; feature++) {
          if (tags || feature != WordFeatures.POS) {
            counts.addTo(WordFeatures.key(feature, word, example.dictionary(), supertags), 1);
          }
        }
      }
    }
    counts.remove(WordFeatures.NONE);
    return of(counts, examples.size(), most);
  }

  /** Counts the features of the states on the way to the trees, and keeps up to so many. */
  static Vocabulary ofStates(
      List<TreeExample> examples, Templates templates, Grammar grammar, int most) {
    Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
    StateFeatures features = new StateFeatures(templates, grammar.supertags());
    for (TreeExample example : examples) {
      for (Configuration state : example.states(example.tags, grammar)) {
        for (long key : features.of(state)) {
          counts.addTo(key, 1);
        }
      }
    }
    return of(counts, examples.size(), most);
  }

  private static Vocabulary of(Long2IntMap counts, int sentences, int most) {
    // In all but the smallest treebank, a few sightings teach a row nothing.
    int least = Math.min(4, sentences / 3000);
    long[] keys =
        counts
            .keySet()
            .longStream()
            .filter(key -> counts.get(key) >= least)
            .sorted()
            .boxed()
            .sorted(Comparator.comparingInt(key -> -counts.get(key.longValue())))
            .limit(most)
            .mapToLong(Long::longValue)
            .toArray();
    return new Vocabulary(
        Index.of(keys), IntList.of(Arrays.stream(keys).mapToInt(counts::get).toArray()));
  }

  /** Returns the features of a trained table, all of which count as common. */
  static Vocabulary ofTrained(Index rows, Tensor table) {
    int[] counts = new int[table.rows()];
    Arrays.fill(counts, Integer.MAX_VALUE);
    return new Vocabulary(rows, IntList.of(counts));
  }

  int size() {
    return counts.size();
  }
}
