package org.cuteforce.text.internal;

/** A set of short ASCII words that is searched without case and without building a string. */
public final class WordSet {
  /** The key of anything that cannot be a member. */
  public static final long NO_KEY = -1;

  /** Five bits a letter fit so many in a key. */
  public static final int MAX_LETTERS = 12;

  private final long[] slots;

  /** Takes words in lower case, with white space between them. */
  WordSet(String words) {
    slots = new long[Integer.highestOneBit(words.length()) * 2];
    long key = 0;
    for (int i = 0; i <= words.length(); i++) {
      if (i < words.length() && words.charAt(i) > ' ') {
        key = extend(key, words.charAt(i));
      } else if (key != 0) {
        slots[find(key)] = key;
        key = 0;
      }
    }
  }

  /** The key of a word that has one more letter, or period. The empty word's key is 0. */
  public static long extend(long key, char c) {
    return key << 5 | (c == '.' ? 27 : c & 31);
  }

  public boolean contains(long key) {
    return key > 0 && slots[find(key)] == key;
  }

  private int find(long key) {
    int mask = slots.length - 1;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 40) & mask;
    while (slots[slot] != 0 && slots[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
