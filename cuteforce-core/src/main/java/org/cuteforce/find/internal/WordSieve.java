package org.cuteforce.find.internal;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Tells, without a tagger or even a tokenizer, which of some words a text may have a form of. It
 * errs only towards yes. Not thread-safe.
 */
public final class WordSieve {
  /** The lemmas that have a form with another first letter. */
  private static final Set<String> SUPPLETIVE =
      Set.of("go", "eat", "good", "well", "bad", "badly", "ill", "owe", "allright");

  /** From this length, all forms of a word begin with the same two letters. */
  private static final int LONG = 7;

  private static final int MAX_KNOWN = 100_000;

  /** A hyphen, a soft one, and apostrophes, which the grammar drops from <i>women's</i>. */
  private static final String JOINTS = "-\u00AD'’";

  private final List<String> lemmas;
  private final boolean areStems;
  private final Map<String, BitSet> known = new HashMap<>();
  private final StringBuilder word = new StringBuilder();

  /** The first letters, and the first pairs of letters, with which a wanted word may begin. */
  private final BitSet openings = new BitSet();

  /**
   * Takes words in small letters.
   *
   * @param areStems whether a form may also have a prefix, or another spelling
   */
  public WordSieve(List<String> lemmas, boolean areStems) {
    this.areStems = areStems;
    this.lemmas = List.copyOf(lemmas);
    for (String lemma : lemmas) {
      int first = opening(lemma.charAt(0), 'a');
      if (areStems || SUPPLETIVE.contains(lemma)) {
        openings.set(0, 1 << 10);
      } else if (lemma.length() < LONG) {
        openings.set(first - 1, first + 31);
      } else {
        openings.set(opening(lemma.charAt(0), lemma.charAt(1)));
      }
    }
  }

  /** Takes letters of either case to the same place, and other characters to any. */
  private static int opening(char first, char second) {
    return ((first < 0x80 ? first & 31 : 0) << 5) | (second < 0x80 ? second & 31 : 0);
  }

  /** Returns the places, among the lemmas, of those that a text may have. */
  public BitSet in(String text) {
    BitSet found = new BitSet();
    int length = text.length();
    for (int i = 0; i < length; i++) {
      if (isPart(text.charAt(i))) {
        int begin = i;
        while (i < length && isPart(text.charAt(i))) {
          i++;
        }
        if (openings.get(
            opening(text.charAt(begin), begin + 1 < i ? text.charAt(begin + 1) : 'a'))) {
          look(text, begin, found);
        }
      }
    }
    return found;
  }

  private static boolean isPart(char c) {
    return c < 0x80
        ? (char) ((c | 0x20) - 'a') < 26 || (c >= '0' && c <= '9')
        : Character.isLetterOrDigit(c);
  }

  /** Looks at a word, and again with each part that a mark may join to it. */
  private void look(String text, int begin, BitSet found) {
    word.setLength(0);
    for (int i = begin, parts = 0; i < text.length() && parts < LONG; parts++) {
      while (i < text.length() && isPart(text.charAt(i))) {
        word.append(text.charAt(i++));
      }
      if (known.size() == MAX_KNOWN) {
        known.clear();
      }
      found.or(known.computeIfAbsent(word.toString(), this::lemmasOf));
      if (i == text.length() || JOINTS.indexOf(text.charAt(i)) < 0) {
        return;
      }
      do {
        i++;
      } while (i < text.length() && Character.isWhitespace(text.charAt(i)));
    }
  }

  private BitSet lemmasOf(String form) {
    String lower = form.toLowerCase(Locale.ROOT);
    Set<String> own = Inflections.lemmas(lower);
    BitSet found = new BitSet(0);
    for (int i = 0; i < lemmas.size(); i++) {
      found.set(
          i,
          own.contains(lemmas.get(i)) || (areStems && Inflections.hasStem(lower, lemmas.get(i))));
    }
    return found;
  }
}
