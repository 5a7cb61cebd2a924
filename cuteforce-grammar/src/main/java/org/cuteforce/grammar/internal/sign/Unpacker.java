package org.cuteforce.grammar.internal.sign;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.layer.Cancellation;
import org.cuteforce.parse.internal.CompleteSearch;
import org.jspecify.annotations.Nullable;

/**
 * Takes the trees out of a forest, the cheapest first, and builds each anew from whole signs. A
 * part is built once, and only when a tree needs it. One sentence's: not thread-safe.
 */
final class Unpacker {
  /** A tree that unifies. */
  record Tree(Sign sign, Node node, int cost) {}

  /** A way to build a host from the trees of its daughters that have certain ranks. */
  private record Plan(Host.Way way, int left, int right, int cost, int order) {}

  private static final Comparator<Plan> CHEAPEST =
      Comparator.comparingInt(Plan::cost).thenComparingInt(Plan::order);

  /** The trees of one or more hosts so far, and the plans for the next. */
  final class Trees {
    private final List<Tree> found = new ArrayList<>();
    private final Queue<Plan> plans = new PriorityQueue<>(CHEAPEST);
    private @Nullable Plan last;

    private Trees(List<Host> hosts) {
      hosts.forEach(host -> host.ways.forEach(way -> offer(way, 0, 0)));
    }

    private @Nullable Tree get(int rank) {
      while (found.size() <= rank) {
        Plan plan = advance();
        if (plan == null) {
          return null;
        }
        Optional.ofNullable(build(plan)).ifPresent(found::add);
      }
      return found.get(rank);
    }

    /** Hands over the next tree, whose own sign is then forgotten. Returns false after the last. */
    boolean next(Consumer<Tree> action) {
      Plan plan = advance();
      if (plan != null) {
        int mark = builder.unifier.mark();
        Optional.ofNullable(build(plan)).ifPresent(action);
        builder.unifier.release(mark);
      }
      return plan != null;
    }

    /** Each pair of ranks follows just one other, so none is offered twice. */
    private @Nullable Plan advance() {
      Cancellation.check();
      if (last != null && last.way().daughters().size() == 2) {
        offer(last.way(), last.left(), last.right() + 1);
      }
      if (last != null && !last.way().daughters().isEmpty() && last.right() == 0) {
        offer(last.way(), last.left() + 1, 0);
      }
      last = plans.poll();
      return last;
    }

    private void offer(Host.Way way, int left, int right) {
      LexicalParser.Word word = way.word();
      if (word != null) {
        plans.add(new Plan(way, 0, 0, costs.word(word.leaf()), offered++));
        return;
      }
      boolean isBinary = way.daughters().size() == 2;
      Tree first = daughter(way, 0, left);
      Tree second = isBinary && first != null ? daughter(way, 1, right) : first;
      if (first != null && second != null) {
        int own = costs.phrase(rule(way).name(), first.node().begin(), second.node().end());
        plans.add(
            new Plan(
                way, left, right, own + first.cost() + (isBinary ? second.cost() : 0), offered++));
      }
    }
  }

  private final SignBuilder builder;
  private final CompleteSearch.Costs costs;
  private final Map<Host, Trees> known = new HashMap<>();
  private int offered;

  Unpacker(SignBuilder builder, CompleteSearch.Costs costs) {
    this.builder = builder;
    this.costs = costs;
  }

  /** Begins on the trees of some hosts. */
  Trees of(List<Host> hosts) {
    return new Trees(hosts);
  }

  /** Returns a host's cheapest tree; null if none unifies. */
  @Nullable Tree best(Host host) {
    return trees(host).get(0);
  }

  private Trees trees(Host host) {
    Trees trees = known.get(host);
    if (trees == null) {
      trees = new Trees(List.of(host));
      known.put(host, trees);
    }
    return trees;
  }

  private @Nullable Tree daughter(Host.Way way, int index, int rank) {
    return trees(way.daughters().get(index)).get(rank);
  }

  private static Rule rule(Host.Way way) {
    return Objects.requireNonNull(way.rule());
  }

  private @Nullable Tree build(Plan plan) {
    Host.Way way = plan.way();
    LexicalParser.Word word = way.word();
    if (word != null) {
      return new Tree(word.sign(), word.leaf(), plan.cost());
    }
    Tree left = Objects.requireNonNull(daughter(way, 0, plan.left()));
    Tree right = way.daughters().size() == 2 ? daughter(way, 1, plan.right()) : null;
    Sign sign = builder.apply(rule(way), left.sign(), right == null ? null : right.sign());
    if (sign == null) {
      return null;
    }
    String name = rule(way).name();
    Node node =
        right == null
            ? Phrase.of(name, left.node())
            : Phrase.of(name, left.node(), right.node(), costs.head(name));
    return new Tree(sign, node, plan.cost());
  }
}
