package org.cuteforce.train.internal.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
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
  static final Vocabulary EMPTY = new Vocabulary(Index.of(new long[0]), IntList.of());

  /** Counts the features of all tokens, and keeps up to so many. */
  static Vocabulary ofWords(List<Sample> examples, Supertags supertags, int most) {
    return of(countWords(examples, supertags), examples.size(), most);
  }

  /** A tag is among the network's outputs, and so is no feature. */
  private static Long2IntMap countWords(List<Sample> examples, Supertags supertags) {
    Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
    for (Sample example : examples) {
      for (Word word : example.tokens()) {
        for (int feature = 0; feature < WordFeatures.COUNT; feature++) {
          if (feature != WordFeatures.POS) {
            counts.addTo(WordFeatures.key(feature, word, example.dictionary(), supertags), 1);
          }
        }
      }
    }
    counts.remove(WordFeatures.NONE);
    return counts;
  }

  /** Counts the features of the states on the way to the trees, and keeps up to so many. */
  static Vocabulary ofStates(List<Sample> samples, Templates templates, Grammar grammar, int most) {
    List<TreeExample> examples =
        samples.stream().map(Sample::tree).filter(Objects::nonNull).toList();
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
    long[] keys = commonest(counts, sentences, most);
    return new Vocabulary(
        Index.of(keys), IntList.of(Arrays.stream(keys).mapToInt(counts::get).toArray()));
  }

  private static long[] commonest(Long2IntMap counts, int sentences, int most) {
    // In all but the smallest treebank, a few sightings teach a row nothing.
    int least = Math.min(4, sentences / 3000);
    return counts
        .keySet()
        .longStream()
        .filter(key -> counts.get(key) >= least)
        .sorted()
        .boxed()
        .sorted(Comparator.comparingInt(key -> -counts.get(key.longValue())))
        .limit(most)
        .mapToLong(Long::longValue)
        .toArray();
  }

  /** Returns the features of a trained table, all of which count as common. */
  static Vocabulary ofTrained(Index rows, Tensor table) {
    int[] counts = new int[table.rows()];
    Arrays.fill(counts, Integer.MAX_VALUE);
    return new Vocabulary(rows, IntList.of(counts));
  }

  /**
   * Returns these features in their rows, and after them the commonest new ones of some samples.
   */
  Vocabulary with(List<Sample> examples, Supertags supertags) {
    Long2IntMap seen = countWords(examples, supertags);
    seen.keySet().removeIf((long key) -> rows.get(key) != Index.ABSENT);
    long[] keys = commonest(seen, examples.size(), rows.room());
    IntList all = new IntArrayList(counts);
    Arrays.stream(keys).forEach(key -> all.add(seen.get(key)));
    return new Vocabulary(rows.with(keys, size()), all);
  }

  int size() {
    return counts.size();
  }
}
