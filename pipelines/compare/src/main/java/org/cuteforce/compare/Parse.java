package org.cuteforce.compare;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.train.corpus.GoldChains.Link;
import org.jspecify.annotations.Nullable;

/**
 * What one view says of one sentence, whichever parser wrote it. Immutable.
 *
 * @param phrases each before those that it holds
 * @param derivation its HPSG derivation, if it has one
 * @param names its persons, organizations and locations; null if the view has no names at all
 * @param links its mentions in chains, at their offsets in its document
 */
record Parse(
    List<Word> words,
    List<Phrase> phrases,
    @Nullable Derivation derivation,
    @Nullable Set<Span> names,
    List<Link> links) {
  /** The governor of the sentence's head. */
  static final int ROOT = -1;

  /** The governor of a word that the parser has not attached. */
  static final int NONE = -2;

  private static final Set<String> RELATIONS =
      Set.of(
          """
          acl advcl advmod amod appos aux case cc ccomp clf compound conj cop csubj dep det
          discourse dislocated expl fixed flat goeswith iobj list mark nmod nsubj nummod obj obl
          orphan parataxis punct reparandum root vocative xcomp\
          """
              .split("\\s+", -1));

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

    /** CoNLL-U has an underscore for a lemma that nobody has given. */
    boolean hasLemma() {
      return !lemma.isEmpty() && !lemma.equals("_");
    }

    /** Returns whether the governor and the relation are the same, whatever its subtype. */
    boolean isAttachedLike(Word other) {
      return governor == other.governor && mainRelation().equals(other.mainRelation());
    }

    private String mainRelation() {
      return relation.split(":", 2)[0].toLowerCase(Locale.ROOT);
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

  List<String> tags() {
    return words.stream().map(Word::tag).toList();
  }

  boolean hasHeads() {
    return words.stream().anyMatch(word -> word.governor != NONE);
  }

  boolean hasLemmas() {
    return words.stream().anyMatch(Word::hasLemma);
  }

  /** Returns whether it is of dependencies alone, all with relations of UD. */
  boolean isUniversal() {
    return phrases.isEmpty()
        && hasHeads()
        && words.stream()
            .allMatch(word -> word.governor == NONE || RELATIONS.contains(word.mainRelation()));
  }
}
