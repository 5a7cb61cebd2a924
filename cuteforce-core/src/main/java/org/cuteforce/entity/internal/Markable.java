package org.cuteforce.entity.internal;

import org.cuteforce.entity.Mention;
import org.cuteforce.facts.Span;

/**
 * A mention as its own sentence shows it, before it has an entity. Immutable.
 *
 * @param first its first token
 * @param end the token after its last
 * @param word its main token
 * @param possessor the main token of its possessor, or -1
 * @param twin the main token of the name that it stands in apposition with, or -1
 */
public record Markable(
    Mention.Kind kind,
    String type,
    int first,
    int end,
    int word,
    Span span,
    Span head,
    Pronoun pronoun,
    Wording wording,
    Position position,
    int possessor,
    int twin) {

  /** Returns its kind, with its pronoun, or with whether it is definite. */
  String sort() {
    return isPronoun() ? pronoun.name() : sortOfWords();
  }

  private String sortOfWords() {
    if (kind != Mention.Kind.NOUN) {
      return isName() ? isPerson() ? "person" : "name" : "value";
    } else if (wording.isList() || wording.determiner().equals(Wording.POSSESSED)) {
      return wording.determiner();
    } else if (wording.proper()) {
      return "proper";
    } else if (wording.isDefinite()) {
      return wording.determiner().equals("the") ? "the" : "that";
    }
    return wording.determiner().isEmpty() ? "bare" : "a";
  }

  boolean isPronoun() {
    return kind == Mention.Kind.PRONOUN;
  }

  boolean isName() {
    return kind == Mention.Kind.NAME;
  }

  boolean isPerson() {
    return type.equals("person");
  }

  boolean contains(Markable other) {
    return first <= other.first && other.end <= end;
  }

  /** Returns this as one half of an apposition, both of which stand where the first does. */
  Markable apposed(Position shared, Wording fuller, int name) {
    return new Markable(
        kind, type, first, end, word, span, head, pronoun, fuller, shared, possessor, name);
  }

  /** Returns this description with the name before it, as the one phrase that they make. */
  Markable from(int token, Span whole) {
    return new Markable(
        kind, type, token, end, word, whole, head, pronoun, wording, position, possessor, twin);
  }
}
