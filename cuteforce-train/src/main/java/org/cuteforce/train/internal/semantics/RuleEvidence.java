package org.cuteforce.train.internal.semantics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cuteforce.mrs.internal.compose.Recipe;
import org.cuteforce.mrs.internal.compose.Template;
import org.cuteforce.mrs.internal.compose.Values;

/** What was learned of one rule. */
record RuleEvidence(int arity, Template own, List<Step> steps) {
  /** Learns from the samples in which the rule adds what it mostly adds. */
  static RuleEvidence of(List<Teacher.Observed> seen, Values lattice) {
    List<Sample> samples = seen.stream().map(Teacher.Observed::sample).toList();
    Evidence evidence = new Evidence(largestGroup(samples, RuleEvidence::shape));
    List<Step> steps = new ArrayList<>(Equations.learn(evidence, Values.SORT));
    Map<List<Integer>, Integer> shares = new LinkedHashMap<>();
    for (int field = 0; field < Values.FIELDS; field++) {
      for (Step share : field == Values.SORT ? List.<Step>of() : Equations.learn(evidence, field)) {
        shares.merge(List.of(share.port(), share.target()), share.detail(), (a, b) -> a | b);
      }
      steps.addAll(Restrictions.learn(evidence, lattice, field));
    }
    shares.forEach(
        (ports, fields) -> steps.add(new Step(ports.get(0), Recipe.SHARE, ports.get(1), fields)));
    steps.addAll(Moves.learn(evidence));
    Template own = largestGroup(evidence.samples, Templates::key).get(0).own();
    return new RuleEvidence(seen.get(0).arity(), own, steps);
  }

  private static List<Sample> largestGroup(List<Sample> samples, Function<Template, String> key) {
    Map<String, List<Sample>> groups = new LinkedHashMap<>();
    for (Sample sample : samples) {
      groups.computeIfAbsent(key.apply(sample.own()), unused -> new ArrayList<>()).add(sample);
    }
    return Collections.max(groups.values(), Comparator.comparingInt(List::size));
  }

  private static String shape(Template own) {
    return own.relations().stream().map(Template.Relation::roles).toList()
        + " "
        + own.links().size();
  }

  /**
   * Returns the recipe. A new variable gets a cell of the rule's own, if the mother may take it.
   */
  Recipe toRecipe() {
    Map<Integer, Integer> fresh = new HashMap<>();
    int places = own.values().length;
    for (Step step : steps) {
      if (step.kind() == Recipe.MOVE && step.port() >= Evidence.FRESH) {
        fresh.putIfAbsent(step.port(), Sample.OWN + places + fresh.size());
      }
    }
    List<Step> kept = new ArrayList<>();
    for (Step step : steps) {
      int port = fresh.getOrDefault(step.port(), step.port());
      int target =
          step.joinsPorts() ? fresh.getOrDefault(step.target(), step.target()) : step.target();
      if (port < Evidence.FRESH && target < Evidence.FRESH) {
        kept.add(new Step(port, step.kind(), target, step.detail()));
      }
    }
    kept.sort(Comparator.comparingInt(Step::port));
    short[] ports = new short[kept.size()];
    for (int i = 0; i < ports.length; i++) {
      ports[i] = (short) kept.get(i).port();
    }
    Template cells =
        new Template(
            new long[places + fresh.size()],
            own.slots(),
            own.shares(),
            own.relations(),
            own.links());
    return new Recipe(
        arity,
        cells,
        Slots.COUNT,
        ports,
        kept.stream()
            .mapToInt(step -> Recipe.step(step.kind(), step.target(), step.detail()))
            .toArray());
  }
}
