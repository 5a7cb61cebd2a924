package org.cuteforce.train.internal.network;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Reading;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.parse.internal.Configuration;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.Transition;
import org.cuteforce.tag.internal.TagCandidates;
import org.cuteforce.train.internal.grammar.Example;
import org.cuteforce.train.internal.tag.Likeness;
import org.cuteforce.train.internal.tag.TaggedExample;

/** One tree, with what each word should be. */
public final class TreeExample implements TrainingExample {
  final Example gold;
  private final Dictionary dictionary;
  private final List<Word> items;

  /** Each word's target among its candidates; -1 if none stands in for the gold supertag. */
  final int[] targets;

  /** The supertag of each target, or the gold one. */
  final int[] tags;

  /** Finds the targets. Where the gold supertag is not on offer, the likest one is. */
  private TreeExample(TaggedExample example, TagCandidates candidates, Supertags supertags) {
    gold = example.gold();
    dictionary = example.dictionary();
    items = Words.ofItems(example.text(), example.tokens(), gold.spans(), dictionary);
    targets = new int[items.size()];
    tags = new int[items.size()];
    for (int i = 0; i < items.size(); i++) {
      int goldTag = gold.readings().get(i).tag();
      candidates.collect(items.get(i), i);
      targets[i] = -1;
      tags[i] = goldTag;
      int best = -1;
      for (int candidate = 0; candidate < candidates.count(); candidate++) {
        int likeness = Likeness.of(candidates.tag(candidate), goldTag, supertags);
        if (likeness > best) {
          best = likeness;
          targets[i] = candidate;
          tags[i] = candidates.tag(candidate);
        }
      }
    }
  }

  /** Returns a sample for each example, with which it shares its words. */
  public static List<TreeExample> of(List<TaggedExample> examples, Supertags supertags) {
    IdentityHashMap<Dictionary, TagCandidates> candidates = new IdentityHashMap<>();
    return examples.stream()
        .map(
            example ->
                new TreeExample(
                    example,
                    candidates.computeIfAbsent(
                        example.dictionary(), known -> new TagCandidates(known, supertags)),
                    supertags))
        .toList();
  }

  @Override
  public List<Word> words() {
    return items;
  }

  @Override
  public Dictionary dictionary() {
    return dictionary;
  }

  /** Returns the state before each gold transition, with guesses ahead and targets on the stack. */
  List<Configuration> states(int[] guesses, Grammar grammar) {
    List<Word> buffer = Words.copies(items);
    for (int i = 0; i < buffer.size(); i++) {
      buffer.get(i).readings = List.of(new Reading(guesses[i], "", 0), new Reading(tags[i], "", 0));
    }
    List<Configuration> states = new ArrayList<>(gold.transitions().size());
    Configuration state = Configuration.initial(buffer);
    for (int step = 0; step < gold.transitions().size(); step++) {
      states.add(state);
      int transition = gold.transitions().getInt(step);
      boolean shift = Transition.kind(transition) == Transition.ACTIVE;
      state = state.apply(shift ? Transition.ACTIVE.with(1) : transition, 0, grammar);
    }
    return states;
  }
}
