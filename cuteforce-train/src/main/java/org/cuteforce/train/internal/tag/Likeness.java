package org.cuteforce.train.internal.tag;

import org.cuteforce.lexicon.internal.Supertags;

/** How well a supertag stands in for one that is not on offer, as a generic entry does. */
public final class Likeness {
  private Likeness() {}

  /** Returns -1 if the word classes differ, and the most for the gold supertag itself. */
  public static int of(int tag, int goldTag, Supertags supertags) {
    if (supertags.wordClass(tag) != supertags.wordClass(goldTag)) {
      return -1;
    }
    return (tag == goldTag ? 8 : 0)
        + (supertags.type(tag) == supertags.type(goldTag) ? 4 : 0)
        + (supertags.rules(tag).size() == supertags.rules(goldTag).size() ? 2 : 0)
        + (supertags.frame(tag) == supertags.frame(goldTag) ? 1 : 0);
  }
}
