package org.cuteforce.grammar.internal.sign;

import static org.cuteforce.grammar.internal.unify.Hierarchy.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cuteforce.grammar.internal.unify.QuickCheck;
import org.cuteforce.grammar.internal.unify.Subsumption;
import org.cuteforce.grammar.internal.unify.Unifier;
import org.cuteforce.layer.Cancellation;
import org.cuteforce.parse.internal.CompleteSearch;
import org.jspecify.annotations.Nullable;

/**
 * A chart over all entries and rules, filled from the shortest spans up. Its signs lack the
 * features of {@code parsing-packing-restrictor}, so that the readings of a span mostly fall
 * together: an edge is packed into one that subsumes it. It may hold trees that the whole signs
 * refuse, and lacks none that they allow. Not thread-safe.
 */
final class Forest {
  /** The most unary rules in a row. A grammar that needs more has a loop. */
  private static final int MAX_UNITS = 12;

  private static final int[] NEVER = {NONE};

  /** The hosts of a span. */
  private final class Cell {
    final List<Host> hosts = new ArrayList<>();
    private final List<@Nullable List<Host>> bySlot = new ArrayList<>();

    /** Returns those that may be a daughter of a binary rule. Most cells are asked about few. */
    List<Host> daughters(Rule rule, int index) {
      if (bySlot.isEmpty()) {
        bySlot.addAll(Collections.nCopies(slotCount, null));
      }
      List<Host> found = bySlot.get(rule.slot() + index);
      if (found == null) {
        found = new ArrayList<>(0);
        for (Host host : hosts) {
          if (filters.admit(rule, index, host)) {
            found.add(host);
          }
        }
        bySlot.set(rule.slot() + index, found);
      }
      return found;
    }
  }

  final List<Rule> binary;
  private final List<Rule> unary;
  private final int slotCount;
  private final SignBuilder builder;
  private final Unifier unifier;
  private final Filters filters;
  private final LexicalParser lexicon;
  private final boolean[] restricted;
  private final Subsumption subsumption;
  private final Map<Integer, int[]> restrictedRules = new HashMap<>();
  private Cell[][] cells = {};
  private boolean hasLoop;

  Forest(Tables tables, SignBuilder builder, Filters filters) {
    this.builder = builder;
    this.filters = filters;
    unifier = builder.unifier;
    slotCount = tables.slotCount;
    lexicon = new LexicalParser(tables, builder, filters);
    unary = phrasal(tables, 1);
    binary = phrasal(tables, 2);
    restricted = new boolean[tables.signature.featureCount()];
    Arrays.stream(tables.path("parsing-packing-restrictor"))
        .filter(feature -> feature != NONE)
        .forEach(feature -> restricted[feature] = true);
    subsumption = new Subsumption(unifier, restricted);
  }

  private static List<Rule> phrasal(Tables tables, int arity) {
    return tables.numbered.stream()
        .filter(rule -> rule.arity() == arity && !rule.instance().lexical())
        .toList();
  }

  /** Fills the chart for a sentence. */
  void fill(List<CompleteSearch.Piece> pieces) {
    int size = pieces.stream().mapToInt(CompleteSearch.Piece::to).max().orElse(0);
    cells = new Cell[size][size + 1];
    hasLoop = false;
    for (int from = 0; from < size; from++) {
      Arrays.setAll(cells[from], to -> new Cell());
    }
    for (CompleteSearch.Piece piece : pieces) {
      Cancellation.check();
      for (LexicalParser.Word word : lexicon.words(piece)) {
        Sign whole = word.sign();
        int mark = unifier.mark();
        Sign sign =
            new Sign(
                unifier.keep(whole.node, restricted),
                whole.begin,
                whole.end,
                Objects.requireNonNull(whole.entry),
                whole.rule);
        add(sign, new Host.Way(word, null, List.of()), cells[piece.from()][piece.to()], mark);
      }
    }
    for (int length = 1; length <= size; length++) {
      for (int from = 0, to = length; to <= size; from++, to++) {
        for (int middle = from + 1; middle < to; middle++) {
          combine(cells[from][middle], cells[middle][to], cells[from][to], length == size);
        }
        close(cells[from][to], length == size);
      }
    }
  }

  /** Forgets the sentence. */
  void clear() {
    cells = new Cell[0][];
  }

  /** Returns the number of the last vertex. */
  int size() {
    return cells.length;
  }

  List<Host> hosts(int from, int to) {
    return cells[from][to].hosts;
  }

  /** Returns whether a chain of unary rules was cut off, so that readings may be missing. */
  boolean hasLoop() {
    return hasLoop;
  }

  private void combine(Cell left, Cell right, Cell mothers, boolean whole) {
    for (Rule rule : left.hosts.isEmpty() || right.hosts.isEmpty() ? List.<Rule>of() : binary) {
      List<Host> firsts = whole || !rule.spanningOnly() ? left.daughters(rule, 0) : List.of();
      List<Host> seconds = firsts.isEmpty() ? List.of() : right.daughters(rule, 1);
      if (!seconds.isEmpty()) {
        for (Host first : firsts) {
          Cancellation.check();
          for (Host second : seconds) {
            // Either daughter may be the one that selects the other.
            if (takes(first, rule, 0, second)
                && (firsts.size() == 1 || takes(second, rule, 1, first))) {
              apply(rule, first, second, mothers);
            }
          }
        }
      }
    }
  }

  /** Returns false only if a rule that has one daughter cannot have another beside it. */
  private boolean takes(Host own, Rule rule, int index, Host sister) {
    int[] demands = demands(own, rule, index);
    return !Arrays.equals(demands, NEVER)
        && filters.quickCheck.passes(demands, filters.vector(sister.sign));
  }

  private int[] demands(Host own, Rule rule, int index) {
    int[] demands = own.demands.get(rule.slot() + index);
    if (demands == null) {
      int mother = unifier.thaw(frozen(rule));
      int sister = builder.daughter(mother, 1 - index);
      demands =
          unifier.unify(builder.daughter(mother, index), own.sign.node)
              ? QuickCheck.demands(filters.quickCheck.vector(sister))
              : NEVER;
      unifier.rollBack();
      own.demands.put(rule.slot() + index, demands);
    }
    return demands;
  }

  /**
   * Returns at how many paths of the quick check a rule fails on two hosts, if it takes the first.
   */
  int clashes(Rule rule, Host left, Host right) {
    int[] demands = demands(left, rule, 0);
    return Arrays.equals(demands, NEVER)
        ? Integer.MAX_VALUE
        : filters.quickCheck.clashes(demands, filters.vector(right.sign));
  }

  /** Applies the unary rules. */
  private void close(Cell cell, boolean whole) {
    for (Host next = due(cell); next != null; next = due(cell)) {
      Cancellation.check();
      next.isUsed = true;
      next.isDue = false;
      hasLoop |= next.units == MAX_UNITS;
      for (Rule rule : next.units == MAX_UNITS ? List.<Rule>of() : unary) {
        if ((whole || !rule.spanningOnly())
            && !next.tried.get(rule.number())
            && filters.admit(rule, 0, next)) {
          next.tried.set(rule.number());
          apply(rule, next, null, cell);
        }
      }
    }
  }

  private static @Nullable Host due(Cell cell) {
    for (Host host : cell.hosts) {
      if (host.isDue) {
        return host;
      }
    }
    return null;
  }

  private void apply(Rule rule, Host left, @Nullable Host right, Cell cell) {
    int mark = unifier.mark();
    Sign second = right == null ? null : right.sign;
    int mother = builder.mother(frozen(rule), left.sign, second);
    int node = mother == NONE ? NONE : unifier.keep(mother, restricted);
    if (node != NONE) {
      add(
          new Sign(node, rule, left.sign, second),
          new Host.Way(null, rule, right == null ? List.of(left) : List.of(left, right)),
          cell,
          mark);
    }
  }

  private int[] frozen(Rule rule) {
    return restrictedRules.computeIfAbsent(
        rule.number(),
        unused -> unifier.freeze(unifier.thaw(rule.instance().frozen()), restricted));
  }

  /** Packs a new edge into a host, or else makes it one, which takes in those that it subsumes. */
  private void add(Sign sign, Host.Way way, Cell cell, int mark) {
    int[] vector = filters.vector(sign);
    List<Host> subsumed = new ArrayList<>(0);
    for (Host old : cell.hosts) {
      int directions = subsumption.of(filters.vector(old.sign), vector);
      directions &= old.isUsed ? Subsumption.FORWARD : directions;
      directions = directions == 0 ? 0 : subsumption.of(old.sign.node, sign.node, directions);
      if ((directions & Subsumption.FORWARD) != 0
          && !(way.daughters().size() == 1 && way.daughters().get(0).restsOn(old))) {
        old.add(way);
        unifier.release(mark);
        return;
      } else if (directions == Subsumption.BACKWARD) {
        subsumed.add(old);
      }
    }
    Host host = new Host(sign, way);
    subsumed.forEach(old -> old.ways.forEach(host::add));
    cell.hosts.removeAll(subsumed);
    cell.hosts.add(host);
  }
}
