package org.cuteforce.train.internal.network;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.network.internal.Network;
import org.cuteforce.network.internal.Projection;
import org.cuteforce.tag.internal.TagCandidates;
import org.jspecify.annotations.Nullable;

/**
 * The choices of supertags in one batch, as the supertagger makes them and the oracle revises them.
 */
final class TagChoices {
  private final Tape tape;
  private final Supertags supertags;
  private final Softmax softmax;

  /** The choice of each word, unless it has none. */
  private final List<@Nullable Choice> choices = new ArrayList<>();

  /** The supertags on offer anywhere in the batch, and each one's place among them. */
  private final IntList offered = new IntArrayList();

  private final Int2IntMap places = new Int2IntOpenHashMap();

  @SuppressWarnings("ArrayRecordComponent")
  private record Choice(int[] tags, int[] priors, int gold, float[] scores) {}

  TagChoices(Tape tape, Supertags supertags, Softmax softmax) {
    this.tape = tape;
    this.supertags = supertags;
    this.softmax = softmax;
  }

  /** Adds the next word, with its candidates and its target among them, which may be -1. */
  void add(TagCandidates candidates, int target) {
    if (candidates.count() < 2 || target < 0) {
      choices.add(null);
      return;
    }
    int[] tags = new int[candidates.count()];
    int[] priors = new int[tags.length];
    for (int i = 0; i < tags.length; i++) {
      tags[i] = places.getOrDefault(candidates.tag(i), offered.size());
      if (tags[i] == offered.size()) {
        places.put(candidates.tag(i), tags[i]);
        offered.add(candidates.tag(i));
      }
      priors[i] = candidates.prior(i);
    }
    choices.add(new Choice(tags, priors, target, new float[tags.length]));
  }

  /** Learns the supertagger's choices from each word's query. */
  void learnTags(Signal queries) {
    Signal tags = answers(Network.TAGS);
    int first = supertags.partCount();
    Signal priors =
        tape.embed(
            Network.TAGS,
            IntList.of(IntStream.range(first, first + Dictionary.PRIORS).toArray()),
            1);
    for (int word = 0; word < choices.size(); word++) {
      Choice choice = choices.get(word);
      if (choice != null) {
        float[] gradient = new float[choice.tags.length];
        softmax.ask(queries, word, tags, choice.tags, choice.scores);
        softmax.ask(queries, word, priors, choice.priors, choice.scores);
        softmax.choose(choice.scores, gradient.length, choice.gold, 0, gradient);
        softmax.answer(queries, word, tags, choice.tags, gradient);
        softmax.answer(queries, word, priors, choice.priors, gradient);
      }
    }
  }

  /** Returns the supertagger's favourite for a word, or a given one if it had no choice. */
  int guess(int word, int otherwise) {
    Choice choice = choices.get(word);
    return choice == null
        ? otherwise
        : offered.getInt(choice.tags[Projection.best(choice.scores, choice.tags.length)]);
  }

  /**
   * Learns what the oracle adds to those scores. The supertagger must also stand alone, so this
   * does not flow back into it.
   *
   * @param takers for each word, the state that takes it
   */
  void learnRevisions(Signal hidden, IntList takers) {
    Signal readings = answers(Network.READINGS);
    for (int word = 0; word < choices.size(); word++) {
      Choice choice = choices.get(word);
      if (choice != null) {
        float[] gradient = new float[choice.tags.length];
        softmax.ask(hidden, takers.getInt(word), readings, choice.tags, choice.scores);
        softmax.choose(choice.scores, gradient.length, choice.gold, 0, gradient);
        softmax.answer(hidden, takers.getInt(word), readings, choice.tags, gradient);
      }
    }
  }

  private Signal answers(String table) {
    IntList parts = new IntArrayList();
    for (int i = 0; i < offered.size() * Supertags.PARTS; i++) {
      parts.add(supertags.part(offered.getInt(i / Supertags.PARTS), i % Supertags.PARTS));
    }
    return tape.embed(table, parts, Supertags.PARTS);
  }
}
