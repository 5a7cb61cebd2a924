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
    List<String> descriptions) {
  static final String LIST = "and";
  static final String POSSESSED = "'s";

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
