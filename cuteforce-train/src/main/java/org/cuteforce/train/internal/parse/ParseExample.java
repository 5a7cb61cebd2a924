package org.cuteforce.train.internal.parse;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.lexicon.internal.Reading;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.parse.internal.Transition;
import org.cuteforce.train.internal.grammar.Example;

/**
 * A sentence for the parser to learn from.
 *
 * @param buffer the gold items, with the readings of a supertagger that never saw them
 * @param transitions the gold transitions
 * @param gold the gold tree
 */
public record ParseExample(List<Word> buffer, IntList transitions, Example gold) {
  /** Joins a gold tree to supertagged items. A gold reading that is missing is added last. */
  public static ParseExample of(Example gold, List<Word> buffer) {
    IntList transitions = new IntArrayList(gold.transitions());
    int position = 0;
    for (int step = 0; step < transitions.size(); step++) {
      if (Transition.kind(transitions.getInt(step)) == Transition.ACTIVE) {
        int rank = rank(buffer.get(position), gold.readings().get(position));
        transitions.set(step, Transition.ACTIVE.with(rank));
        position++;
      }
    }
    return new ParseExample(buffer, transitions, gold);
  }

  /** Returns the buffer as the supertagger left it, without the gold readings that were added. */
  List<Word> unaided() {
    List<Word> words = Words.copies(buffer);
    for (Word word : words) {
      word.readings =
          word.readings.stream().filter(r -> r.penalty() < Reading.MAX_PENALTY).toList();
    }
    return words;
  }

  private static int rank(Word word, Reading gold) {
    for (int rank = 0; rank < word.readings.size(); rank++) {
      if (word.readings.get(rank).tag() == gold.tag()) {
        return rank;
      }
    }
    List<Reading> readings = new ArrayList<>(word.readings);
    readings.add(new Reading(gold.tag(), gold.entry(), Reading.MAX_PENALTY));
    word.readings = List.copyOf(readings);
    return readings.size() - 1;
  }
}
