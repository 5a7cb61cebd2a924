package org.cuteforce.lexicon.internal;

import java.util.List;
import java.util.function.Predicate;
import org.cuteforce.derivation.LexicalItem;

/** The lexicon of a grammar that the user brings. One worker's: not thread-safe. */
public interface Entries {
  /**
   * A lexical entry.
   *
   * @param idiom its predicate if an idiom of several words has that, or else empty
   * @param prefixed whether the form that it was found for has a prefix before it
   */
  record Entry(String name, String type, String idiom, boolean prefixed) {}

  /** Returns whether a form ends the start of a sentence, as a quotation mark does not. */
  static boolean isWord(String form) {
    return form.codePoints().anyMatch(Character::isLetterOrDigit);
  }

  /** Returns whether no word precedes an item. */
  static boolean isInitial(List<Word> items, int index) {
    for (int i = index - 1; i >= 0; i--) {
      if (isWord(items.get(i).form)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the entries that a form can be of, by the spelling rules. None is generic. */
  List<Entry> of(String form);

  /** Returns the entries for words that the lexicon lacks. */
  List<Entry> generics();

  /** Returns the most words of an entry that starts with a word, and passes a test; or else 1. */
  int longest(String word, Predicate<Entry> test);

  /** Returns the predicates of the words of each idiom that starts with one. */
  List<List<String>> idiomsFrom(String predicate);

  /** Returns whether an entry, after some lexical rules, is spelled as a form. */
  boolean spells(String entry, List<String> rules, String form);

  /** Returns whether the grammar has a sign for a word. */
  boolean licenses(LexicalItem item, String form, boolean initial);
}
