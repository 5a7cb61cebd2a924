package org.cuteforce.entity.internal;

import java.util.List;

/**
 * What the words of a mention say, wherever it stands. Texts are in small letters. Immutable.
 *
 * @param key the lemma of a noun, the last telling word of a name, or the form of a pronoun
 * @param words those that tell it from others, without titles, articles and punctuation
 * @param initials what an acronym for it would be; empty unless it is a name of several words
 * @param determiner such as {@code the}, {@code a} or {@code 's}; for a list, {@code and}
 * @param proper whether it is a name, or has a proper noun as its head
 * @param plural whether it is in the plural
 * @param gender what its words say or suggest
 * @param entry what is known of its key
 * @param descriptions the nouns that a title, an apposition or a copula gives it
 * @param digest a bit for each word, and for the key, by which most pairs are seen to share none
 */
record Wording(
    String key,
    List<String> words,
    String initials,
    String determiner,
    boolean proper,
    boolean plural,
    Gender gender,
    Lexicon.Entry entry,
    List<String> descriptions,
    long digest) {
  static final String LIST = "and";
  static final String POSSESSED = "'s";

  Wording(
      String key,
      List<String> words,
      String initials,
      String determiner,
      boolean proper,
      boolean plural,
      Gender gender,
      Lexicon.Entry entry,
      List<String> descriptions) {
    this(
        key,
        words,
        initials,
        determiner,
        proper,
        plural,
        gender,
        entry,
        descriptions,
        digest(key, words));
  }

  private static long digest(String key, List<String> words) {
    long digest = 1L << key.hashCode();
    for (int i = 0; i < words.size(); i++) {
      digest |= 1L << words.get(i).hashCode();
    }
    return digest;
  }

  /** Returns false only if neither the words nor the keys of the two have anything in common. */
  boolean mayOverlap(Wording other) {
    return (digest & other.digest) != 0 || words.isEmpty() || other.words.isEmpty();
  }

  /** Returns whether it has all the words of another. */
  boolean hasAll(Wording other) {
    return mayOverlap(other) && words.containsAll(other.words);
  }

  boolean isList() {
    return determiner.equals(LIST);
  }

  boolean isDefinite() {
    return switch (determiner) {
      case "the", "this", "that", "these", "those", "both", POSSESSED -> true;
      default -> false;
    };
  }

  /** Returns whether one is the acronym of the other. */
  boolean abbreviates(Wording other) {
    return (words.size() == 1 && words.get(0).equals(other.initials))
        || (other.words.size() == 1 && other.words.get(0).equals(initials));
  }
}
