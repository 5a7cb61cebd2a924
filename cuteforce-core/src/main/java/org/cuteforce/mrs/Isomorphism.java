package org.cuteforce.mrs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cuteforce.model.internal.Hashing;
import org.cuteforce.mrs.internal.Partition;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether two MRSs differ only in the names of their variables.
 *
 * <p>Each variable gets a colour that sums up its surroundings, ever more widely. Where variables
 * still share a colour, one is paired with each candidate in turn. Colours are hashes, and only
 * steer: a pairing counts once the renamed facts have been compared.
 */
final class Isomorphism {
  private Isomorphism() {}

  /** Something that an MRS says of some variables, which are given by their places in a list. */
  private record Fact(int kind, List<Integer> variables) {}

  /** The colours of the variables of both MRSs. */
  @SuppressWarnings("ArrayRecordComponent") // private, and never compared
  private record Colouring(long[] left, long[] right) {}

  /** A variable on the left, and the first variable on the right that it has not been tried as. */
  private record Choice(Colouring colours, int variable, int next) {}

  static boolean exists(Mrs first, Mrs second) {
    Map<List<?>, Integer> kinds = new HashMap<>();
    Graph left = new Graph(first, kinds);
    Graph right = new Graph(second, kinds);
    if (left.size() != right.size() || left.facts.size() != right.facts.size()) {
      return false;
    }
    Deque<Choice> choices = new ArrayDeque<>();
    Colouring colours = new Colouring(left.sizesOfParts(), right.sizesOfParts());
    for (; colours != null; colours = nextPairing(choices)) {
      Colouring refined = refine(left, right, colours);
      if (refined != null) {
        int[] order = byColour(refined.left());
        if (left.factsInOrder(order).equals(right.factsInOrder(byColour(refined.right())))) {
          return true;
        }
        for (int i = 1; i < order.length; i++) {
          if (refined.left()[order[i]] == refined.left()[order[i - 1]]) {
            choices.push(new Choice(refined, order[i], 0));
            break;
          }
        }
      }
    }
    return false;
  }

  /** Gives the next pair of variables to try a colour of their own; null if none is left. */
  private static @Nullable Colouring nextPairing(Deque<Choice> choices) {
    while (!choices.isEmpty()) {
      Choice choice = choices.pop();
      long[] left = choice.colours().left().clone();
      long[] right = choice.colours().right().clone();
      for (int i = choice.next(); i < right.length; i++) {
        if (right[i] == left[choice.variable()]) {
          choices.push(new Choice(choice.colours(), choice.variable(), i + 1));
          right[i] = mix(right[i], choices.size());
          left[choice.variable()] = right[i];
          return new Colouring(left, right);
        }
      }
    }
    return null;
  }

  /** Spreads the colours until they split no further; null if the two sides come to differ. */
  private static @Nullable Colouring refine(Graph left, Graph right, Colouring start) {
    Colouring colours = start;
    int classes = 0;
    while (true) {
      colours = new Colouring(left.spread(colours.left()), right.spread(colours.right()));
      long[] sorted = sorted(colours.left());
      if (!Arrays.equals(sorted, sorted(colours.right()))) {
        return null;
      }
      int before = classes;
      classes = 0;
      for (int i = 0; i < sorted.length; i++) {
        classes += i == 0 || sorted[i] != sorted[i - 1] ? 1 : 0;
      }
      if (classes <= before || classes == sorted.length) {
        return colours;
      }
    }
  }

  private static long[] sorted(long[] colours) {
    long[] copy = colours.clone();
    Arrays.sort(copy);
    return copy;
  }

  private static int[] byColour(long[] colours) {
    return IntStream.range(0, colours.length)
        .boxed()
        .sorted(Comparator.comparingLong(variable -> colours[variable]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static long mix(long hash, long value) {
    return Hashing.mix(hash * 31 + value + 1);
  }

  /** An MRS as a bag of facts. */
  private static final class Graph {
    final List<Fact> facts = new ArrayList<>();
    private final Map<String, Integer> places = new HashMap<>();
    private final Map<List<?>, Integer> kinds;

    Graph(Mrs mrs, Map<List<?>, Integer> kinds) {
      this.kinds = kinds;
      for (Variable variable : mrs.variables()) {
        places.put(variable.name(), places.size());
        add(List.of("sort", variable.sort(), variable.properties()), List.of(variable));
      }
      add(List.of("top"), mrs.top() == null ? List.of() : List.of(mrs.top()));
      add(List.of("index"), mrs.index() == null ? List.of() : List.of(mrs.index()));
      for (Predication p : mrs.predications()) {
        Map<String, Variable> byRole = new TreeMap<>(p.arguments());
        List<Variable> variables = new ArrayList<>(byRole.values());
        variables.add(p.label());
        String predicate = p.predicate().toLowerCase(Locale.ROOT);
        add(Arrays.asList(predicate, p.constant(), p.begin(), p.end(), byRole.keySet()), variables);
      }
      for (Constraint c : mrs.handleConstraints()) {
        add(List.of("hcons", c.relation()), List.of(c.left(), c.right()));
      }
      for (Constraint c : mrs.individualConstraints()) {
        add(List.of("icons", c.relation()), List.of(c.left(), c.right()));
      }
    }

    private void add(List<?> kind, List<Variable> variables) {
      List<Integer> numbers = new ArrayList<>(variables.size());
      variables.forEach(variable -> numbers.add(places.get(variable.name())));
      facts.add(new Fact(kinds.computeIfAbsent(kind, unused -> kinds.size()), numbers));
    }

    int size() {
      return places.size();
    }

    /**
     * Colours each variable by the size of its connected part. Spreading cannot tell one ring from
     * two, and the search would only find out after pairing up all other parts in every way.
     */
    long[] sizesOfParts() {
      Partition parts = new Partition(size());
      for (Fact fact : facts) {
        fact.variables().forEach(variable -> parts.join(variable, fact.variables().get(0)));
      }
      int[] sizes = new int[size()];
      for (int variable = 0; variable < size(); variable++) {
        sizes[parts.of(variable)]++;
      }
      return IntStream.range(0, size()).mapToLong(variable -> sizes[parts.of(variable)]).toArray();
    }

    /** Returns colours that also tell the facts of each variable, with its neighbours' colours. */
    long[] spread(long[] colours) {
      long[] next = new long[colours.length];
      Arrays.setAll(next, variable -> mix(colours[variable], 0));
      for (Fact fact : facts) {
        long hash = fact.kind();
        for (int variable : fact.variables()) {
          hash = mix(hash, colours[variable]);
        }
        for (int i = 0; i < fact.variables().size(); i++) {
          next[fact.variables().get(i)] += mix(hash, i);
        }
      }
      return next;
    }

    /** Counts the facts, after renaming each variable to its place in an order. */
    Map<Fact, Integer> factsInOrder(int[] order) {
      int[] names = new int[order.length];
      for (int i = 0; i < order.length; i++) {
        names[order[i]] = i;
      }
      Map<Fact, Integer> counts = new HashMap<>();
      for (Fact fact : facts) {
        List<Integer> renamed = new ArrayList<>(fact.variables());
        renamed.replaceAll(variable -> names[variable]);
        counts.merge(new Fact(fact.kind(), renamed), 1, Integer::sum);
      }
      return counts;
    }
  }
}
