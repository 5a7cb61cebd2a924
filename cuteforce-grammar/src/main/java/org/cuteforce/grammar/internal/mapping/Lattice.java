package org.cuteforce.grammar.internal.mapping;

import static org.cuteforce.grammar.internal.unify.Hierarchy.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cuteforce.grammar.internal.mapping.ChartRule.Argument;
import org.cuteforce.grammar.internal.mapping.ChartRule.Position;
import org.cuteforce.grammar.internal.mapping.ChartRule.Slot;
import org.cuteforce.grammar.internal.unify.Unifier;
import org.jspecify.annotations.Nullable;

/** A few tokens, which rules rewrite. A rule does not apply to its own output. Not thread-safe. */
final class Lattice {
  /** The distance between two vertices at first, which leaves room to split a token. */
  static final int STEP = 1 << 10;

  /** It stops rules that would multiply the tokens without end. */
  private static final int MAX_TOKENS = 64;

  private static final Pattern REFERENCE =
      Pattern.compile("\\$\\{(?:(lc|uc)\\()?([CI]\\d+:[^:}]+):(\\d{1,2})\\)?}");

  /** A frozen structure between two vertices. Equal only to itself. */
  static final class Token {
    final int[] frozen;
    final int from;
    final int to;

    Token(int[] frozen, int from, int to) {
      this.frozen = frozen;
      this.from = from;
      this.to = to;
    }
  }

  final List<Token> tokens = new ArrayList<>();

  private final Unifier unifier;
  private final List<Token> made = new ArrayList<>();
  private int end;

  Lattice(Unifier unifier) {
    this.unifier = unifier;
  }

  /** Adds a token after the others. */
  void add(int[] frozen) {
    tokens.add(new Token(frozen, end, end + STEP));
    end += STEP;
  }

  int end() {
    return end;
  }

  /** Applies a rule wherever it matches. */
  void apply(ChartRule rule) {
    if (rule.arity() > 0) {
      extend(rule, new ArrayList<>());
    }
    tokens.addAll(made);
    made.clear();
  }

  /** Tries all ways to complete a match, as long as its tokens are there. */
  private void extend(ChartRule rule, List<Token> match) {
    for (Token token : List.copyOf(tokens)) {
      if (match.contains(token) || !tokens.contains(token) || !tokens.containsAll(match)) {
        continue;
      }
      match.add(token);
      if (isPlaced(rule, match) && rule.matches(unifier, structures(match))) {
        if (match.size() < rule.arity()) {
          extend(rule, match);
        } else if (tokens.size() + made.size() < MAX_TOKENS) {
          fire(rule, match);
        }
      }
      match.remove(match.size() - 1);
    }
  }

  private static List<int[]> structures(List<Token> match) {
    return match.stream().map(token -> token.frozen).toList();
  }

  private boolean isPlaced(ChartRule rule, List<Token> match) {
    for (Position position : rule.positions) {
      Token left = find(position.left(), rule, match);
      Token right = find(position.right(), rule, match);
      if (left != null && right != null && !holds(position.relation(), left, right)) {
        return false;
      }
    }
    return true;
  }

  private static boolean holds(String relation, Token left, Token right) {
    return switch (relation) {
      case "@" -> left.from == right.from && left.to == right.to;
      case "<" -> left.to == right.from;
      default -> left.to <= right.from;
    };
  }

  /** Returns the token that an argument has so far, or a stand-in for an end of the lattice. */
  private @Nullable Token find(String name, ChartRule rule, List<Token> match) {
    for (int i = 0; i < match.size(); i++) {
      if (rule.matched.get(i).name().equals(name)) {
        return match.get(i);
      }
    }
    int vertex = name.equals("^") ? 0 : end;
    return name.length() == 1 ? new Token(new int[0], vertex, vertex) : null;
  }

  private void fire(ChartRule rule, List<Token> match) {
    Map<String, MatchResult> groups = new HashMap<>();
    int root = rule.match(unifier, structures(match), groups);
    boolean fits = true;
    for (Argument output : rule.outputs) {
      for (Slot slot : output.slots()) {
        int node = unifier.value(unifier.value(root, output.path()), slot.path());
        fits = fits && unifier.restrict(node, unifier.string(fill(slot.text(), groups)));
      }
    }
    int result = fits ? unifier.keep(root) : NONE;
    unifier.rollBack();
    if (result == NONE) {
      return;
    }
    for (Argument output : rule.outputs) {
      place(rule, match, output.name(), unifier.freeze(unifier.value(result, output.path())));
    }
    for (int i = 0; i < match.size(); i++) {
      if (rule.matched.get(i).isInput()) {
        tokens.remove(match.get(i));
      }
    }
  }

  private static String fill(String text, Map<String, MatchResult> groups) {
    return REFERENCE
        .matcher(text)
        .replaceAll(reference -> Matcher.quoteReplacement(value(reference, groups)));
  }

  private static String value(MatchResult reference, Map<String, MatchResult> groups) {
    MatchResult match = groups.get(reference.group(2).toUpperCase(Locale.ROOT));
    int number = Integer.parseInt(reference.group(3));
    String group = match == null || number > match.groupCount() ? null : match.group(number);
    if (group == null || reference.group(1) == null) {
      return group == null ? "" : group;
    }
    return reference.group(1).equals("lc")
        ? group.toLowerCase(Locale.ROOT)
        : group.toUpperCase(Locale.ROOT);
  }

  /** An output covers the tokens that it is at. Outputs in a row divide that place. */
  private void place(ChartRule rule, List<Token> match, String output, int[] frozen) {
    Token span = span(rule, match, output);
    if (span == null) {
      return;
    }
    int before = inRow(rule, match, output, span, false);
    int parts = before + 1 + inRow(rule, match, output, span, true);
    int length = span.to - span.from;
    made.add(
        new Token(
            frozen,
            span.from + length * before / parts,
            span.from + length * (before + 1) / parts));
  }

  private @Nullable Token span(ChartRule rule, List<Token> match, String output) {
    int from = Integer.MAX_VALUE;
    int to = 0;
    for (Position position : rule.positions) {
      boolean left = position.left().equals(output);
      if (position.relation().equals("@") && (left || position.right().equals(output))) {
        Token token = find(left ? position.right() : position.left(), rule, match);
        from = token == null ? from : Math.min(from, token.from);
        to = token == null ? to : Math.max(to, token.to);
      }
    }
    return from < to ? new Token(new int[0], from, to) : null;
  }

  /** Counts the outputs that follow one, or precede it, within its span. */
  private int inRow(ChartRule rule, List<Token> match, String output, Token span, boolean after) {
    int count = 0;
    String last = output;
    for (int round = 0; round < rule.outputs.size(); round++) {
      for (Position position : rule.positions) {
        String next = after ? position.right() : position.left();
        if (position.relation().equals("<")
            && last.equals(after ? position.left() : position.right())) {
          Token other = span(rule, match, next);
          count += other != null && holds("@", span, other) ? 1 : 0;
          last = next;
        }
      }
    }
    return count;
  }
}
