package org.cuteforce.train.internal.network;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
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

/** One tree, with what each word should be. */
public final class TreeExample {
  final IntList transitions;
  final List<Word> items;

  /** Each word's target among its candidates; -1 if none stands in for the gold supertag. */
  final int[] targets;

  /** The supertag of each target, or the gold one. */
  final int[] tags;

  /** Finds the targets. Where the gold supertag is not on offer, the likest one is. */
  public TreeExample(
      Example gold, List<Word> items, TagCandidates candidates, Supertags supertags) {
    transitions = gold.transitions();
    this.items = items;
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

  /** Returns the state before each gold transition, with guesses ahead and targets on the stack. */
  List<Configuration> states(int[] guesses, Grammar grammar) {
    List<Word> buffer = Words.copies(items);
    for (int i = 0; i < buffer.size(); i++) {
      buffer.get(i).readings = List.of(new Reading(guesses[i], "", 0), new Reading(tags[i], "", 0));
    }
    List<Configuration> states = new ArrayList<>(transitions.size());
    Configuration state = Configuration.initial(buffer);
    for (int step = 0; step < transitions.size(); step++) {
      states.add(state);
      int transition = transitions.getInt(step);
      boolean shift = Transition.kind(transition) == Transition.ACTIVE;
      state = state.apply(shift ? Transition.ACTIVE.with(1) : transition, 0, grammar);
    }
    return states;
  }
}
