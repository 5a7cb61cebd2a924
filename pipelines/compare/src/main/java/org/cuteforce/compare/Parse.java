package org.cuteforce.compare;

import java.util.List;
import org.cuteforce.derivation.Derivation;
import org.jspecify.annotations.Nullable;

/**
 * What one view says of one sentence, whichever parser wrote it. Immutable.
 *
 * @param phrases each before those that it holds
 * @param derivation its HPSG derivation, if it has one
 */
record Parse(List<Word> words, List<Phrase> phrases, @Nullable Derivation derivation) {
  /** The governor of the sentence's head. */
  static final int ROOT = -1;

  /** The governor of a word that the parser has not attached. */
  static final int NONE = -2;

  /**
   * A token.
   *
   * @param from how many letters and digits of the sentence precede it, which is the unit of spans
   * @param governor the index of the token that it depends on
   * @param scores what the overlay parser's tests made of it, in lines
   * @param relation its dependency on the governor, or nothing
   * @param lemma nothing if the parser gives none
   */
  record Word(
      String form,
      String tag,
      int from,
      int to,
      int governor,
      String scores,
      String relation,
      String lemma) {
    boolean isPunctuation() {
      return from == to;
    }
  }

  /** A constituent from one token up to, and without, another. */
  record Phrase(String label, String function, int first, int end, String scores) {}

  /** A stretch of letters and digits, with a label or with an empty one. */
  record Span(int from, int to, String label) {}

  Span span(Phrase phrase, boolean labelled) {
    return new Span(
        words.get(phrase.first).from, words.get(phrase.end - 1).to, labelled ? phrase.label : "");
  }

  boolean hasHeads() {
    return words.stream().anyMatch(word -> word.governor != NONE);
  }

  /** Only the parsers that give lemmas label their dependencies universally. */
  boolean hasLemmas() {
    return words.stream().anyMatch(word -> !word.lemma.isEmpty());
  }
}
