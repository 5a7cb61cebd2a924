package org.cuteforce.penn.internal;

/**
 * A Penn phrase that may still grow. A derivation adds one daughter at a time where Penn has a flat
 * phrase, so brackets are drawn only when the phrase becomes a part of another.
 *
 * @param category what it will be labelled
 * @param shape what the body consists of
 * @param before what floats up on the left until it lands between two sisters: punctuation,
 *     conjunctions, and adverbs before a verb
 * @param body the children so far
 * @param tail what follows a noun, which Penn adjoins to the NP of the body
 * @param after what floats up on the right: punctuation
 */
record Projection(Category category, Shape shape, Row before, Row body, Row tail, Row after) {
  /** What a body consists of. */
  enum Shape {
    /** The tokens of one lexical item. */
    WORD,
    /** Words that need no brackets of their own inside a noun phrase. */
    FLAT,
    /** A head with whole phrases. */
    PHRASAL,
    /** Conjuncts, which further dependents do not join. */
    COORDINATED
  }

  static Projection ofWord(Category category, Row tokens) {
    return category == Category.PUNCTUATION
        ? new Projection(category, Shape.WORD, Row.EMPTY, Row.EMPTY, Row.EMPTY, tokens)
        : new Projection(category, Shape.WORD, Row.EMPTY, tokens, Row.EMPTY, Row.EMPTY);
  }

  /** Returns the phrase of two neighbours, each of which contributes the given children. */
  static Projection join(
      Category category, Shape shape, Projection left, Row first, Projection right, Row second) {
    Row body = first.then(left.after).then(right.before).then(second);
    return new Projection(category, shape, left.before, body, Row.EMPTY, right.after);
  }

  boolean isWord() {
    return shape == Shape.WORD && tail.size() == 0;
  }

  boolean isFlat() {
    return (shape == Shape.WORD || shape == Shape.FLAT) && tail.size() == 0;
  }

  /** Returns the children, for a phrase that takes them over. */
  Row children() {
    return tail.size() == 0 ? body : body.under(category.label).then(tail);
  }

  /** Returns the children for a phrase that this one heads. */
  Row asHead() {
    return shape == Shape.COORDINATED ? closed() : children();
  }

  /** Returns the finished constituent, or the bare words where Penn gives them no phrase. */
  Row closed() {
    boolean bare =
        category == Category.NEGATION
            || category == Category.CONJUNCTION
            || category == Category.SBAR;
    if (bare && isWord()) {
      return body;
    }
    Row phrase = children().under(category.label);
    return category == Category.INFINITIVE ? phrase.under("S") : phrase;
  }

  /** Returns the finished constituent, with a verb phrase under an S. */
  Row asClause() {
    return category.isVerbal() ? closed().under("S") : closed();
  }

  /** Returns the finished constituent with what floats around it. */
  Row whole() {
    return before.then(closed()).then(after);
  }

  /** Returns this as a PRN if brackets float on both sides of it, and else unchanged. */
  Projection bracketed() {
    int close = before.size() > 0 && before.indexOf("-LRB-") == 0 ? after.indexOf("-RRB-") + 1 : 0;
    if (close == 0) {
      return this;
    }
    Row inside = before.then(closed()).then(after.slice(0, close));
    Row rest = after.slice(close, after.size());
    return new Projection(Category.PRN, Shape.PHRASAL, Row.EMPTY, inside, Row.EMPTY, rest);
  }

  Projection as(Category other) {
    return new Projection(other, shape, before, body, tail, after);
  }

  /** Returns a new phrase in the same place. */
  Projection becoming(Category mother, Row children) {
    return new Projection(mother, Shape.PHRASAL, before, children, Row.EMPTY, after);
  }

  Projection precededBy(Row floating) {
    return new Projection(category, shape, floating.then(before), body, tail, after);
  }

  Projection followedBy(Row floating) {
    return new Projection(category, shape, before, body, tail, after.then(floating));
  }

  Projection withTail(Row newTail, Row newAfter) {
    return new Projection(category, shape, before, body, newTail, newAfter);
  }
}
