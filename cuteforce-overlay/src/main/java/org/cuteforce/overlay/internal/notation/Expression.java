package org.cuteforce.overlay.internal.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cuteforce.overlay.internal.notation.Symbol.Kind;
import org.jspecify.annotations.Nullable;

/** A condition as it was written, with its names not yet looked up. */
sealed interface Expression {
  /** How deep brackets, negations and names for other conditions may nest. */
  int MAX_DEPTH = 100;

  /** The condition of an arc that has none. */
  Expression ALWAYS = new Junction(true, List.of());

  Set<String> KEYWORDS = Set.of("and", "or", "not", "has", "holds", "in", "is", "as", "takes");

  /** All parts hold, or any does. */
  record Junction(boolean all, List<Expression> parts) implements Expression {}

  record Not(Expression opposite) implements Expression {}

  /** {@code next.noun|JJ}; without a place, the reference is meant, or a named condition. */
  record Member(@Nullable Symbol place, List<Symbol> choices) implements Expression {}

  /**
   * {@code has OBJ|PRED}, and the same with {@code holds}, {@code in}, {@code is} or {@code as}.
   */
  record Query(Symbol keyword, List<Symbol> choices) implements Expression {}

  /** Reads a condition. */
  static Expression read(Statement in) {
    return junction(in, false, 0);
  }

  private static Expression junction(Statement in, boolean all, int depth) {
    List<Expression> parts = new ArrayList<>();
    do {
      parts.add(all ? operand(in, depth) : junction(in, true, depth));
    } while (in.skip(all ? "and" : "or"));
    return parts.size() == 1 ? parts.get(0) : new Junction(all, parts);
  }

  private static Expression operand(Statement in, int depth) {
    if (depth > MAX_DEPTH) {
      throw in.peek().mistake("a condition may nest " + MAX_DEPTH + " deep at most");
    } else if (in.skip("not")) {
      return new Not(operand(in, depth + 1));
    } else if (in.skip("(")) {
      Expression inner = junction(in, false, depth + 1);
      in.expect(")");
      return inner;
    } else if (List.of("has", "holds", "in", "is", "as").stream().anyMatch(in.peek()::is)) {
      return new Query(in.take(), choices(in));
    } else if (in.peek(1).is(".")) {
      Symbol place = in.name("a place");
      in.expect(".");
      return new Member(place, choices(in));
    }
    return new Member(null, choices(in));
  }

  /** Reads {@code a|b|c}. */
  static List<Symbol> choices(Statement in) {
    List<Symbol> choices = new ArrayList<>();
    do {
      Symbol next = in.peek();
      if (next.kind() == Kind.MARK || in.isOver() || KEYWORDS.stream().anyMatch(next::is)) {
        throw in.unexpected("a name, a tag or a quoted word");
      }
      choices.add(in.take());
    } while (in.skip("|"));
    return choices;
  }
}
