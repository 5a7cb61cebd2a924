package org.cuteforce.entity.internal;

import java.util.Collections;
import java.util.List;

/**
 * How far the words of a mention repeat those of an entity. Immutable.
 *
 * @param closest the entity's mention that is most like it
 * @param match one of the constants, of which a higher one is more alike
 */
record Likeness(Occurrence closest, int match) {
  static final int NOTHING = 0;
  static final int SOME_WORD = 1;

  /** The head of one is another word of the other. */
  static final int HEAD_INSIDE = 2;

  /** The heads are the same, and each has words that the other lacks. */
  static final int HEAD_ONLY = 3;

  /** The head of one is a title or a predicate of the other. */
  static final int DESCRIBED = 4;

  /** A name begins as the other does, and is all in it. */
  static final int BEGINNING = 5;

  static final int LONGER = 6;
  static final int SHORTER = 7;
  static final int ACRONYM = 8;
  static final int SAME = 9;

  static Likeness of(Markable mention, Cluster entity) {
    Occurrence closest = entity.anchor();
    int best = NOTHING;
    if (!mention.isPronoun()) {
      best = entity.descriptions.contains(mention.wording().key()) ? DESCRIBED : NOTHING;
      for (Occurrence nominal : entity.nominals) {
        int match = match(mention.wording(), nominal.wording());
        if (match > best) {
          best = match;
          closest = nominal;
        }
      }
    }
    return new Likeness(closest, best);
  }

  private static int match(Wording own, Wording other) {
    List<String> words = own.words();
    List<String> others = other.words();
    if (own.mayOverlap(other) && words.equals(others)) {
      return SAME;
    } else if (own.proper() && other.proper() && own.abbreviates(other)) {
      return ACRONYM;
    } else if (!own.mayOverlap(other)) {
      return own.descriptions().contains(other.key()) ? DESCRIBED : NOTHING;
    }
    boolean shorter = others.containsAll(words);
    boolean longer = words.containsAll(others);
    if (own.key().equals(other.key())) {
      return shorter || words.size() == 1
          ? SHORTER
          : longer || others.size() == 1 ? LONGER : HEAD_ONLY;
    } else if (own.proper()
        && other.proper()
        && (shorter || longer)
        && words.get(0).equals(others.get(0))) {
      return BEGINNING;
    } else if (own.descriptions().contains(other.key())) {
      return DESCRIBED;
    } else if (others.contains(own.key()) || words.contains(other.key())) {
      return HEAD_INSIDE;
    }
    return Collections.disjoint(words, others) ? NOTHING : SOME_WORD;
  }
}
