package org.cuteforce.grammar.internal.sign;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An edge of the packed chart: a sign without its semantics, and all ways to build one that says at
 * least as much. Not thread-safe.
 */
final class Host {
  /** One way: a word, or a rule over one or two hosts. */
  record Way(LexicalParser.@Nullable Word word, @Nullable Rule rule, List<Host> daughters) {}

  final Sign sign;
  final List<Way> ways = new ArrayList<>(2);

  /** The last rules of those ways; null for a bare entry. */
  final List<@Nullable Rule> makers = new ArrayList<>(1);

  /** The unary rules that have had it, and whether a new maker may admit it to more. */
  final BitSet tried = new BitSet();

  boolean isDue;

  /** The most unary rules on top of a word or a binary rule, by its first way. */
  final int units;

  /** Whether the unary rules have had it, after which it cannot be packed into another. */
  boolean isUsed;

  /** What it demands of its sister, for each slot of a rule that it has been tried in. */
  final Map<Integer, int[]> demands = new HashMap<>();

  Host(Sign sign, Way way) {
    this.sign = sign;
    add(way);
    units = way.daughters().size() == 1 ? way.daughters().get(0).units + 1 : 0;
  }

  void add(Way way) {
    ways.add(way);
    LexicalParser.Word word = way.word();
    Rule maker = word == null ? way.rule() : word.sign().rule;
    if (!makers.contains(maker)) {
      makers.add(maker);
      isDue = true;
    }
  }

  /** Returns whether a host is this one, or is a way to it through unary rules. */
  boolean restsOn(Host other) {
    Set<Host> seen = new HashSet<>();
    Deque<Host> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty() && !seen.contains(other)) {
      Host next = pending.pop();
      if (seen.add(next)) {
        next.ways.stream()
            .filter(way -> way.daughters().size() == 1)
            .forEach(way -> pending.push(way.daughters().get(0)));
      }
    }
    return seen.contains(other);
  }
}
