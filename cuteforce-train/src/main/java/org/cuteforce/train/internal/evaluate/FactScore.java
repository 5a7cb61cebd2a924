package org.cuteforce.train.internal.evaluate;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cuteforce.facts.Fact;
import org.cuteforce.facts.Function;
import org.cuteforce.facts.Holds;
import org.cuteforce.train.internal.corpus.PropBank;
import org.cuteforce.train.internal.corpus.PropBank.Argument;
import org.cuteforce.train.internal.corpus.PropBank.Proposition;

/**
 * Scores facts against the verbs of PropBank. A row is of the argument in which its head lies. Not
 * thread-safe.
 */
public final class FactScore {
  private static final List<String> AUXILIARIES =
      List.of("be.", "have.01", "have.02", "do.01", "get.03", "go.13", "become.03");

  private final Share precision = new Share();
  private final Share recall = new Share();
  private final Map<Function, Share> precisions = new EnumMap<>(Function.class);
  private final Map<Function, Share> recalls = new EnumMap<>(Function.class);
  private final Share happened = new Share();
  private final Share falseFacts = new Share();
  private final Share lostFacts = new Share();

  /** Adds a sentence. */
  public void add(PropBank gold, List<Fact> facts) {
    for (Proposition verb : gold.propositions()) {
      if (verb.tag().startsWith("VB")
          && AUXILIARIES.stream().noneMatch(verb.roleset()::startsWith)) {
        add(verb, facts.stream().filter(verb::isOf).toList());
      }
    }
    for (Fact fact : facts) {
      boolean isStray = gold.propositions().stream().noneMatch(one -> one.isOf(fact));
      if (isStray && fact.sense().contains("_v_") && fact.role().startsWith("ARG")) {
        precision.add(false);
      }
    }
  }

  private void add(Proposition verb, List<Fact> rows) {
    Set<String> found = new HashSet<>();
    Set<String> named = new HashSet<>();
    for (Fact row : rows) {
      List<Argument> holding = verb.holding(row);
      List<Argument> fitting =
          holding.stream().filter(one -> one.function() == row.function()).toList();
      holding.forEach(argument -> found.add(argument.role()));
      fitting.forEach(argument -> named.add(argument.role()));
      if (row.role().startsWith("ARG")) {
        precision.add(!holding.isEmpty());
      }
      of(precisions, row.function()).add(!fitting.isEmpty());
    }
    Map<String, Function> wanted = new HashMap<>();
    verb.arguments().stream()
        .filter(argument -> argument.isMain() && argument.function() != Function.OTHER)
        .forEach(argument -> wanted.put(argument.role(), argument.function()));
    wanted.forEach(
        (role, function) -> {
          of(recalls, function).add(named.contains(role));
          if (!role.startsWith("ARGM")) {
            recall.add(found.contains(role));
          }
        });
    Boolean truth = verb.happened();
    if (truth != null && !rows.isEmpty()) {
      boolean said = rows.stream().anyMatch(row -> row.holds() == Holds.YES);
      happened.add(said == truth);
      (truth ? lostFacts : falseFacts).add(said != truth);
    }
  }

  private static Share of(Map<Function, Share> shares, Function function) {
    return shares.computeIfAbsent(function, any -> new Share());
  }

  /** Returns the percentages by name, in the order of a report. */
  public Map<String, Double> figures() {
    Map<String, Double> figures = new LinkedHashMap<>(Share.figures(precision, recall));
    List<Function> named =
        Stream.of(Function.values()).filter(one -> one != Function.OTHER).toList();
    figures.put("functions", f1(named));
    named.forEach(function -> figures.put(function.toString(), f1(List.of(function))));
    figures.put("happened", happened.percent());
    figures.put("false_facts", falseFacts.percent());
    figures.put("lost_facts", lostFacts.percent());
    return Collections.unmodifiableMap(figures);
  }

  private double f1(List<Function> functions) {
    Share right = new Share();
    Share found = new Share();
    for (Function function : functions) {
      right.add(of(precisions, function));
      found.add(of(recalls, function));
    }
    return Share.f1(right, found);
  }
}
