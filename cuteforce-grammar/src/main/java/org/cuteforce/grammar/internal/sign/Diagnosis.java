package org.cuteforce.grammar.internal.sign;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.cuteforce.parse.internal.CompleteSearch;

/** Says why a complete chart has no reading. One sentence's: not thread-safe. */
final class Diagnosis {
  /** So many of a span's cheapest phrases are tried against those of the next. */
  private static final int RIVALS = 8;

  /** What one clashing path counts for, beside the model's cost of a rule and its daughters. */
  private static final int CLASH = 4;

  private record Phrases(int from, int to, String words, List<Host> hosts) {}

  private final Forest forest;
  private final Unpacker unpacker;
  private final SignBuilder builder;
  private final CompleteSearch.Costs costs;
  private final List<CompleteSearch.Piece> pieces;

  Diagnosis(
      Forest forest,
      Unpacker unpacker,
      SignBuilder builder,
      CompleteSearch.Costs costs,
      List<CompleteSearch.Piece> pieces) {
    this.forest = forest;
    this.unpacker = unpacker;
    this.builder = builder;
    this.costs = costs;
    this.pieces = pieces;
  }

  /** Returns lines that name the word that is missing, or the unification that fails. */
  String explain(Rule root) {
    List<Phrases> cover = cover();
    for (Phrases part : cover) {
      if (part.hosts().isEmpty()) {
        return "the grammar has no entry for \"" + part.words() + '"';
      }
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        "the longest phrases are "
            + cover.stream()
                .map(part -> "[" + part.words() + "]")
                .collect(Collectors.joining(" ")));
    for (int i = 1; i < cover.size(); i++) {
      lines.add(between(cover.get(i - 1), cover.get(i)));
    }
    if (cover.size() == 1) {
      Sign sign = tree(cover.get(0).hosts().get(0)).sign();
      String name = sign.rule == null ? "the word" : sign.rule.name();
      lines.add(
          root.name()
              + " over "
              + name
              + ": "
              + failure(() -> builder.meets(root, sign), "an idiom is not whole"));
    }
    return String.join("\n", lines);
  }

  /** Returns the fewest spans with a tree that make up the sentence, and any that have no word. */
  private List<Phrases> cover() {
    int size = forest.size();
    long[] cost = new long[size + 1];
    Phrases[] last = new Phrases[size + 1];
    for (int to = 1; to <= size; to++) {
      cost[to] = Long.MAX_VALUE;
      for (int from = 0; from < to; from++) {
        List<Host> hosts =
            forest.hosts(from, to).stream()
                .filter(host -> unpacker.best(host) != null)
                .sorted(Comparator.comparingInt(host -> tree(host).cost()))
                .limit(RIVALS)
                .toList();
        long own = hosts.isEmpty() ? 1L << 40 : (1L << 20) + tree(hosts.get(0)).cost();
        if ((!hosts.isEmpty() || to == from + 1) && cost[from] + own < cost[to]) {
          cost[to] = cost[from] + own;
          last[to] = new Phrases(from, to, words(from, to), hosts);
        }
      }
    }
    List<Phrases> cover = new ArrayList<>();
    for (int to = size; to > 0; to = last[to].from()) {
      cover.add(0, last[to]);
    }
    return cover;
  }

  private String words(int from, int to) {
    StringBuilder words = new StringBuilder();
    int end = -1;
    for (CompleteSearch.Piece piece : pieces) {
      if (piece.to() == piece.from() + 1 && piece.from() >= from && piece.to() <= to) {
        words.append(end >= 0 && end < piece.span().begin() ? " " : "").append(piece.form());
        end = piece.span().end();
      }
    }
    return words.toString();
  }

  /** Finds the rule that comes nearest to joining two neighbours. */
  private String between(Phrases left, Phrases right) {
    String place = " over [" + left.words() + "] [" + right.words() + "]";
    String nearest = "no rule comes near" + place;
    long least = Integer.MAX_VALUE;
    for (Host first : left.hosts()) {
      for (Host second : right.hosts()) {
        Unpacker.Tree one = tree(first);
        Unpacker.Tree other = tree(second);
        for (Rule rule : forest.binary) {
          long distance =
              (long) CLASH * forest.clashes(rule, first, second)
                  + one.cost()
                  + other.cost()
                  + 2L * costs.phrase(rule.name(), one.node().begin(), other.node().end());
          String cause =
              distance < least
                  ? failure(() -> builder.apply(rule, one.sign(), other.sign()) != null, "")
                  : "";
          if (!cause.isEmpty()) {
            least = distance;
            nearest = rule.name() + place + ": " + cause;
          }
        }
      }
    }
    return nearest;
  }

  private String failure(BooleanSupplier step, String otherwise) {
    builder.setExplaining(true);
    try {
      return step.getAsBoolean() ? otherwise : builder.failure();
    } finally {
      builder.setExplaining(false);
    }
  }

  private Unpacker.Tree tree(Host host) {
    return Objects.requireNonNull(unpacker.best(host));
  }
}
