package org.cuteforce.overlay.internal.atn;

/** Where a condition looks for a word of some class, as in {@code next.verb}. */
public enum Place {
  /** The head of the reference. */
  REF(Scope.HEAD),
  /** The head of the path. */
  HEAD(Scope.START),
  /** The first word of the path. */
  OPENING(Scope.START),
  FIRST(Scope.START),
  LAST(Scope.LENGTH),
  BEFORE(Scope.START),
  NEXT(Scope.LENGTH),
  LEFT_NOUN(Scope.START),
  LEFT_VERB(Scope.START),
  /** The nearest head of a noun chunk from the start of the reference on. */
  RIGHT_NOUN(Scope.START),
  /** Any word of the reference. */
  WITHIN(Scope.LENGTH),
  /** Any word from the start of the reference on. */
  AHEAD(Scope.START),
  /** Any word after the reference. */
  LATER(Scope.LENGTH);

  final Scope scope;

  Place(Scope scope) {
    this.scope = scope;
  }

  boolean has(Context c, int wordClass) {
    return switch (this) {
      case REF -> c.reference.head().isIn(wordClass);
      case HEAD -> c.path.head().isIn(wordClass);
      case OPENING -> c.locator.after(c.path.from).isIn(wordClass);
      case FIRST -> c.locator.after(c.from).isIn(wordClass);
      case LAST -> c.locator.before(c.reference.to).isIn(wordClass);
      case BEFORE -> c.locator.before(c.from).isIn(wordClass);
      case NEXT -> c.locator.after(c.reference.to).isIn(wordClass);
      case LEFT_NOUN -> c.locator.leftNoun(c.from).isIn(wordClass);
      case LEFT_VERB -> c.locator.leftVerb(c.from).isIn(wordClass);
      case RIGHT_NOUN -> c.locator.rightNoun(c.from).isIn(wordClass);
      case WITHIN -> c.occursBetween(c.from, c.reference.to, wordClass);
      case AHEAD -> c.occursFrom(c.from, wordClass);
      case LATER -> c.occursFrom(c.reference.to, wordClass);
    };
  }
}
