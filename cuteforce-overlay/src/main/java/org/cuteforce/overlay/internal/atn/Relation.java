package org.cuteforce.overlay.internal.atn;

import org.cuteforce.overlay.internal.input.BasicChunk;

/** The conditions that are built in, because they compare two words or look at a span. */
public enum Relation implements Condition {
  /** The head has a frame that the reference can fill. */
  EXPECTED(Scope.HEAD),
  /** So has a noun or a verb that is nearer to the reference. */
  EXPECTED_NEARER(Scope.HEAD),
  /** The reference can fill some frame. */
  SELECTABLE(Scope.HEAD),
  /** The reference starts right after the head. */
  ADJACENT(Scope.START),
  SAME_WORD(Scope.HEAD),
  SAME_TAG(Scope.HEAD),
  /** The path and the reference start with the same word. */
  SAME_OPENING(Scope.START),
  ONE_WORD(Scope.LENGTH),
  /** The reference is a part of a chunk, or a chunk that only the supertagger's tags led to. */
  SECOND_OPINION(Scope.HEAD),
  COMMA_IN_PATH(Scope.START),
  COMMA_WITHIN(Scope.LENGTH),
  CROSSES_BRACKETS(Scope.LENGTH),
  CROSSES_QUOTES(Scope.LENGTH);

  private final Scope scope;

  Relation(Scope scope) {
    this.scope = scope;
  }

  @Override
  public Scope scope() {
    return scope;
  }

  @Override
  public boolean holds(Context c) {
    return switch (this) {
      case EXPECTED -> (c.path.head().expects & c.reference.head().offers) != 0;
      case EXPECTED_NEARER ->
          c.expectsNearer(c.locator.leftNoun(c.from))
              || c.expectsNearer(c.locator.leftVerb(c.from));
      case SELECTABLE -> c.reference.head().offers != 0;
      case ADJACENT -> c.path.head().to == c.from;
      case SAME_WORD -> c.path.head().lexeme.lemma().equals(c.reference.head().lexeme.lemma());
      case SAME_TAG -> c.path.head().tag.equals(c.reference.head().tag);
      case SAME_OPENING ->
          c.locator.after(c.path.from).lexeme.form().equals(c.locator.after(c.from).lexeme.form());
      case ONE_WORD -> c.reference.head().from == c.from && c.reference.head().to == c.reference.to;
      case SECOND_OPINION -> c.reference instanceof BasicChunk chunk && chunk.secondOpinion;
      case COMMA_IN_PATH -> c.locator.leftComma(c.from) > c.path.from;
      case COMMA_WITHIN -> c.locator.rightComma(c.from) < c.reference.to;
      case CROSSES_BRACKETS -> c.locator.brackets.crosses(c.from, c.reference.to);
      case CROSSES_QUOTES -> c.locator.quotes.crosses(c.from, c.reference.to);
    };
  }
}
