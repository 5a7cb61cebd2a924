package org.cuteforce.compare;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.cuteforce.compare.Parse.Span;
import org.cuteforce.compare.Parse.Word;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.train.score.RuleMatch;

/** The ways in which two parses of a sentence can agree. */
enum Measure {
  /** The F1 of spans. */
  BRACKETS,
  /** The F1 of spans with their categories. */
  LABELLED,
  /** The share of words, without punctuation, that depend on the same word. */
  HEADS,
  /** The F1 of the HPSG rules with their spans, as {@code eval} gives it. */
  RULES,
  /** Words with the same head and the same universal relation, marks included. */
  LAS,
  /** Words with the same lemma, of those that have one in the reference. */
  LEMMAS,
  /** The F1 of the names of persons, organizations and locations, with their ends and types. */
  NAMES,
  /** The CoNLL F1 of coreference. {@link Chains} counts this and the next, for whole documents. */
  CHAINS,
  /** The F1 of the antecedents of third-person pronouns. */
  PRONOUNS;

  /** Where only one measure can be shown, it is the first of these that applies. */
  static final List<Measure> LEADING = List.of(BRACKETS, LAS, HEADS);

  /** A part of a whole. Summed over sentences, their ratio is the score. */
  record Count(int part, int whole) {}

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  String title() {
    return this == LAS ? name() : name().charAt(0) + key().substring(1);
  }

  boolean appliesTo(Parse parse) {
    return switch (this) {
      case BRACKETS, LABELLED -> !parse.phrases().isEmpty();
      case HEADS -> parse.hasHeads();
      case LAS -> parse.isUniversal();
      case LEMMAS -> parse.hasLemmas();
      case RULES -> parse.derivation() != null;
      case NAMES -> parse.names() != null;
      case CHAINS, PRONOUNS -> false;
    };
  }

  /** Compares a parse with a reference, whose words decide which spans count. */
  Count count(String text, Parse reference, Parse parse) {
    return switch (this) {
      case BRACKETS, LABELLED ->
          shared(
              spans(reference, reference, this == LABELLED),
              spans(parse, reference, this == LABELLED));
      case HEADS ->
          words(
              reference,
              parse,
              word -> !word.isPunctuation(),
              (one, other) -> one.governor() != Parse.NONE && one.governor() == other.governor());
      case LAS -> words(reference, parse, word -> true, Word::isAttachedLike);
      case LEMMAS ->
          words(
              reference, parse, Word::hasLemma, (one, other) -> one.lemma().equals(other.lemma()));
      case RULES -> rules(text, reference, parse);
      case NAMES ->
          shared(
              Objects.requireNonNullElse(reference.names(), Set.of()),
              Objects.requireNonNullElse(parse.names(), Set.of()));
      case CHAINS, PRONOUNS ->
          throw new IllegalStateException(this + " has no count for a sentence");
    };
  }

  /** Returns the spans over two or more words of the reference, but for the whole sentence's. */
  static Set<Span> spans(Parse parse, Parse reference, boolean labelled) {
    BitSet boundaries = new BitSet();
    reference.words().forEach(word -> boundaries.set(word.to()));
    Set<Span> spans = new HashSet<>();
    for (Parse.Phrase phrase : parse.phrases()) {
      Span span = parse.span(phrase, labelled);
      int inner = boundaries.nextSetBit(span.from() + 1);
      boolean whole = span.from() == 0 && span.to() == boundaries.length() - 1;
      if (!whole && inner >= 0 && inner < span.to()) {
        spans.add(span);
      }
    }
    return spans;
  }

  private static Count shared(Set<Span> wanted, Set<Span> found) {
    return new Count(
        2 * (int) found.stream().filter(wanted::contains).count(), wanted.size() + found.size());
  }

  private static Count words(
      Parse reference, Parse parse, Predicate<Word> counts, BiPredicate<Word, Word> agree) {
    int same = 0;
    int all = 0;
    for (int i = 0; i < reference.words().size(); i++) {
      Word word = reference.words().get(i);
      if (counts.test(word)) {
        all++;
        same += agree.test(word, parse.words().get(i)) ? 1 : 0;
      }
    }
    return new Count(same, all);
  }

  private static Count rules(String text, Parse reference, Parse parse) {
    Derivation none = new Derivation(Derivation.FRAGMENTS, List.of(), 0, "", false, null);
    RuleMatch match =
        RuleMatch.of(
            text,
            Objects.requireNonNullElse(reference.derivation(), none),
            Objects.requireNonNullElse(parse.derivation(), none));
    return new Count(2 * match.shared(), match.total());
  }
}
