package org.cuteforce.text.internal;

import java.util.Map;

/**
 * How words behave in a large text: how often each comes, with a capital, or before a period. The
 * facts of a word are small ranks, packed into an {@code int} that is 0 for an unseen one. Case is
 * ignored, and two words with a hyphen between them count as a word too. Immutable.
 */
public final class WordFacts {
  /** A rank, as some bits of a word's facts. */
  public enum Fact {
    /** From 0 for a word that is all but unseen, to 7 for a function word. */
    FREQUENCY(0, 3),
    /** Inside a sentence: from 0 if it hardly ever has a capital, to 6 for a name. */
    CAPITALS(3, 3),
    /** In small letters: from 0 to 3 if a period nearly always follows. */
    PERIODS(6, 2),
    /** The same with a capital. */
    CAPITAL_PERIODS(8, 2),
    /** From 0 to 3 if it often starts a sentence. */
    STARTS(10, 2),
    /** 1 if it is mostly seen as the start of longer words, as "suppl" is. */
    STUB(12, 1),
    /** 1 if a number or a single capital often follows. */
    NUMBERED(13, 1);

    private final int shift;
    private final int width;

    Fact(int shift, int width) {
      this.shift = shift;
      this.width = width;
    }

    public int of(int facts) {
      return facts >>> shift & (1 << width) - 1;
    }

    public int pack(int rank) {
      return rank << shift;
    }
  }

  /** The key of the empty word. */
  public static final long START = 0xCBF29CE484222325L;

  /** The bits of a slot that hold facts. The others tell its word from its neighbours. */
  private static final int FACT_BITS = 14;

  private static final int FACT_MASK = (1 << FACT_BITS) - 1;

  private final int[] slots;

  WordFacts(int[] slots) {
    this.slots = slots;
  }

  /** Takes the facts of each word by its key. The order of the map bears on the stored bytes. */
  public static WordFacts of(Map<Long, Integer> facts) {
    WordFacts table = new WordFacts(new int[Integer.highestOneBit(facts.size() * 5 / 4 + 1) * 2]);
    facts.forEach((key, known) -> table.slots[table.find(key)] = check(key) | known);
    return table;
  }

  /** Returns the key of a word with one more character. All letters outside ASCII are alike. */
  public static long extend(long key, char c) {
    int folded = c > '~' ? 0x80 : c >= 'A' && c <= 'Z' ? c | 0x20 : c;
    return (key ^ folded) * 0x100000001B3L;
  }

  /** Returns the key of a word with some more characters. */
  public static long extend(long key, CharSequence text, int from, int to) {
    long longer = key;
    for (int i = from; i < to; i++) {
      longer = extend(longer, text.charAt(i));
    }
    return longer;
  }

  /** Returns the facts of a word. */
  public int get(long key) {
    return slots[find(key)] & FACT_MASK;
  }

  /** Returns whether a word with some facts is mostly written with a period. */
  public static boolean isAbbreviation(int facts, boolean capitalised) {
    return (capitalised ? Fact.CAPITAL_PERIODS : Fact.PERIODS).of(facts) == 3;
  }

  int[] slots() {
    return slots;
  }

  private static int check(long key) {
    return ((int) ((key * 0xD6E8FEB86659FD93L) >>> 32) | 1 << FACT_BITS) & ~FACT_MASK;
  }

  private int find(long key) {
    int mask = slots.length - 1;
    int check = check(key);
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 40) & mask;
    while (slots[slot] != 0 && (slots[slot] & ~FACT_MASK) != check) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
