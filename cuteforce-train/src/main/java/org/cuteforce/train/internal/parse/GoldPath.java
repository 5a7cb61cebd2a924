package org.cuteforce.train.internal.parse;

import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.parse.internal.Configuration;
import org.cuteforce.parse.internal.Transition;
import org.cuteforce.text.Token;
import org.cuteforce.train.internal.grammar.Example;

/**
 * Judges transitions against a gold tree. A rule is right if it is the gold one. A reading is right
 * if it has the gold item's span and its symbol in the CFG, or if none on offer has that symbol: as
 * in the paper, a supertag that the parser cannot help is not its mistake.
 */
public final class GoldPath {
  private final Example gold;
  private final Supertags supertags;

  /** Creates the judge for one sentence. */
  public GoldPath(Example gold, Supertags supertags) {
    this.gold = gold;
    this.supertags = supertags;
  }

  /** Returns the number of transitions before the first wrong one, or -1 if none is wrong. */
  public int firstWrong(Configuration last) {
    for (Configuration state : last.path()) {
      Configuration before = state.previous();
      if (!isRight(before, state.transition())) {
        return before.steps();
      }
    }
    return -1;
  }

  /** Returns whether a transition is right, in a state that only right ones led to. */
  private boolean isRight(Configuration state, int transition) {
    int expected = gold.transitions().getInt(state.steps());
    if (Transition.kind(expected) != Transition.ACTIVE
        || Transition.kind(transition) != Transition.ACTIVE) {
      return transition == expected;
    }
    Word word = state.nextWord();
    Token span = gold.spans().get(state.position());
    if (word.begin != span.begin() || word.end != span.end()) {
      return false;
    }
    int goldTag = gold.readings().get(state.position()).tag();
    return isLike(word.readings.get(Transition.argument(transition)).tag(), goldTag)
        || word.readings.stream().noneMatch(reading -> isLike(reading.tag(), goldTag));
  }

  private boolean isLike(int tag, int goldTag) {
    return goldTag >= 0 && supertags.symbol(tag) == supertags.symbol(goldTag);
  }
}
