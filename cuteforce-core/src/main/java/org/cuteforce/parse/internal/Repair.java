package org.cuteforce.parse.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cuteforce.layer.Cancellation;
import org.cuteforce.lexicon.internal.Reading;
import org.cuteforce.lexicon.internal.Word;
import org.jspecify.annotations.Nullable;

/**
 * A chart parser for a sentence in which no beam found a tree that unifies. The mistake is mostly a
 * rule or a reading, and the brackets are seldom far off. So the chart has cells only for spans
 * near those of the CFG's best tree, and each keeps the few edges that depart least from that tree
 * and from what the beams have tried. It asks no oracle. One worker's: not thread-safe.
 */
public final class Repair {
  /** The most items. The chart has a place for each span. */
  public static final int MAX_ITEMS = 150;

  /** The cost of a rule over a span where the guide lacks it: if a beam wanted it, and if not. */
  private static final int TRIED = 2;

  private static final int NEW_UNARY = 4;
  private static final int NEW_BINARY = 6;

  /** The further cost of a rule that the CFG vetoes, which only a loose filter allows. */
  private static final int OUTSIDE_CFG = 6;

  /** The cost of a span that crosses a bracket of the guide. */
  private static final int CROSSING = 1;

  /** The points of a reading's penalty that cost one. */
  private static final int PENALTY_STEP = 3;

  /** How much more than the best edge of its cell another may cost. */
  private static final int REACH = 20;

  /** One symbol gets at most this part of a cell, since variety is what finds a tree. */
  private static final int SYMBOL_SHARE = 3;

  /** How many times its width a cell may unify. */
  private static final int TRIES = 2;

  /** How many times wider the cell of the whole sentence is. */
  private static final int TOP_WIDENING = 8;

  /** How many cells there may be for each item. Only a guide in many fragments needs more. */
  private static final int CELLS_PER_ITEM = 16;

  /** A transition on its daughters, whose cost includes theirs. A word has none. */
  private record Step(int cost, int transition, @Nullable Item left, @Nullable Item right) {}

  private record Item(Edge edge, Step step) {}

  private final TransitionSystem system;
  private final CfgFilter cfg;
  private final UnificationFilter filter;
  private final Candidates candidates;
  private final Offers agenda = new Offers();

  /** Creates the scratch memory, for a system whose constraint is the filter. */
  public Repair(TransitionSystem system, CfgFilter cfg, UnificationFilter filter) {
    this.system = system;
    this.cfg = cfg;
    this.filter = filter;
    candidates = new Candidates(system.grammar().rules());
  }

  /**
   * Returns an accepted state, if the chart has a tree.
   *
   * @param guide the end of a search without unification
   * @param width the most edges in a cell
   * @param crossings how many of the guide's brackets a span may cross, unless a beam has had it
   */
  public Optional<Configuration> search(Configuration guide, int width, int crossings) {
    return new Chart(guide, width).parse(crossings).map(top -> replay(guide.buffer(), top));
  }

  /** Follows an item's transitions, with the oracle's scores. */
  private Configuration replay(List<Word> words, Item top) {
    Deque<Integer> transitions = new ArrayDeque<>(List.of(Transition.ACCEPT.with(0)));
    for (Deque<Item> pending = new ArrayDeque<>(List.of(top)); !pending.isEmpty(); ) {
      Step step = pending.pop().step();
      transitions.push(step.transition());
      Stream.of(step.left(), step.right()).filter(Objects::nonNull).forEach(pending::push);
    }
    Configuration state = Configuration.initial(words);
    for (int transition : transitions) {
      system.constraint().permit(state, candidates);
      if (candidates.indexOf(transition) < 0) {
        candidates.add(transition);
      }
      system.oracle().score(state, candidates);
      state = system.follow(state, candidates, candidates.indexOf(transition));
    }
    return state;
  }

  /** One sentence's cells, each with its cheapest edge first. */
  private final class Chart {
    private final List<Word> words;
    private final Guide guide;
    private final int width;
    private final List<List<Item>> cells;

    /** The steps on the agenda, which are all for one cell. */
    private final List<Step> steps = new ArrayList<>();

    Chart(Configuration last, int width) {
      this.width = width;
      words = last.buffer();
      guide = new Guide(last);
      cells = new ArrayList<>(Collections.nCopies(words.size() * words.size(), List.of()));
    }

    private int index(int start, int end) {
      return start * words.size() + end - 1;
    }

    Optional<Item> parse(int maxCrossings) {
      int budget = maxCrossings * CELLS_PER_ITEM * words.size();
      for (int end = 1; end <= words.size(); end++) {
        Cancellation.check();
        if (!addWord(end - 1) || budget < 0) {
          return Optional.empty();
        }
        for (int start = end - 2; start >= 0; start--) {
          int crossings = guide.crossings(start, end);
          if (crossings <= maxCrossings || filter.wasTried(Edge.LEXICAL, start, end)) {
            addPhrases(start, end, crossings > 0 ? CROSSING : 0);
            budget--;
          }
        }
      }
      return cells.get(index(0, words.size())).stream()
          .filter(item -> filter.isRoot(item.edge().sign))
          .findFirst();
    }

    private boolean addWord(int position) {
      Word word = words.get(position);
      Edge below =
          position == 0 ? Edge.NONE : cells.get(index(position - 1, position)).get(0).edge();
      List<Item> cell = new ArrayList<>();
      for (int rank = 0; rank < word.readings.size(); rank++) {
        Reading reading = word.readings.get(rank);
        Edge edge = new Edge(below, word, reading, system.grammar());
        edge.sign = filter.word(words, position, rank);
        if (edge.sign != Signs.NONE) {
          int cost = rank == 0 ? 0 : 1 + reading.penalty() / PENALTY_STEP;
          keep(new Item(edge, new Step(cost, Transition.ACTIVE.with(rank), null, null)), cell);
        }
      }
      fill(cell, position, position + 1);
      return !cell.isEmpty();
    }

    private void addPhrases(int start, int end, int cost) {
      for (int middle = start + 1; middle < end; middle++) {
        List<Item> rights = cells.get(index(middle, end));
        for (Item left : rights.isEmpty() ? rights : cells.get(index(start, middle))) {
          for (Item right : rights) {
            offer(left, right, cost + right.step().cost());
          }
        }
      }
      fill(new ArrayList<>(), start, end);
    }

    /** Puts the rules on the agenda that pass the CFG and the quick check. */
    private void offer(Item left, @Nullable Item right, int cost) {
      Edge first = left.edge();
      Edge second = right == null ? null : right.edge();
      int end = second == null ? first.end : second.end;
      cfg.combine(first, second, candidates);
      int proposed = candidates.size();
      if (filter.isLoose()) {
        addOtherRules(second != null);
      }
      for (int i = 0; i < candidates.size(); i++) {
        int rule = Transition.argument(candidates.transition(i));
        if (filter.mayApply(rule, first.sign, second == null ? Signs.NONE : second.sign)) {
          int total = cost + left.step().cost() + cost(rule, first.start, end, second != null);
          total += i < proposed ? 0 : OUTSIDE_CFG;
          agenda.add(-total, steps.size(), 0);
          steps.add(new Step(total, candidates.transition(i), left, right));
        }
      }
    }

    private void addOtherRules(boolean binary) {
      Rules rules = system.grammar().rules();
      BitSet proposed = new BitSet();
      for (int i = 0; i < candidates.size(); i++) {
        proposed.set(Transition.argument(candidates.transition(i)));
      }
      for (int rule = 0; rule < rules.size(); rule++) {
        if (rules.has(rule, Rules.BINARY) == binary && !proposed.get(rule)) {
          candidates.add((binary ? Transition.PASSIVE : Transition.UNIT).with(rule));
        }
      }
    }

    private int cost(int rule, int start, int end, boolean binary) {
      if (guide.has(rule, start, end)) {
        return 0;
      }
      return filter.wasTried(rule, start, end) ? TRIED : binary ? NEW_BINARY : NEW_UNARY;
    }

    private void keep(Item item, List<Item> cell) {
      cell.add(item);
      if (item.edge().units < Configuration.MAX_UNITS) {
        offer(item, null, 0);
      }
    }

    /** Takes steps from the agenda until a cell is full. */
    private void fill(List<Item> cell, int start, int end) {
      boolean whole = end - start == words.size();
      int room = whole ? TOP_WIDENING * width : width;
      int limit = cell.size() + room;
      for (int tries = 0; cell.size() < limit && tries < TRIES * room && !agenda.isEmpty(); ) {
        agenda.take();
        Step step = steps.get(agenda.parent());
        if (!cell.isEmpty() && !whole && step.cost() > cell.get(0).step().cost() + REACH) {
          break;
        }
        Edge left = Objects.requireNonNull(step.left()).edge();
        Edge right = step.right() == null ? null : step.right().edge();
        Edge edge = new Edge(Transition.argument(step.transition()), left, right, system.grammar());
        if (count(edge.symbol, cell) * SYMBOL_SHARE < room) {
          tries++;
          edge.sign =
              filter.phrase(
                  edge,
                  step.transition(),
                  left.sign,
                  right == null ? Signs.NONE : right.sign,
                  whole);
          if (edge.sign != Signs.NONE && (whole || isNew(edge, cell))) {
            keep(new Item(edge, step), cell);
            limit = whole && filter.isRoot(edge.sign) ? 0 : limit;
          }
        }
      }
      cells.set(index(start, end), cell);
      agenda.clear();
      steps.clear();
    }

    private static int count(int symbol, List<Item> cell) {
      int count = 0;
      for (Item item : cell) {
        count += item.edge().symbol == symbol ? 1 : 0;
      }
      return count;
    }

    private boolean isNew(Edge edge, List<Item> cell) {
      for (Item other : cell) {
        if (other.edge().symbol == edge.symbol && filter.areAlike(other.edge().sign, edge.sign)) {
          return false;
        }
      }
      return true;
    }
  }
}
