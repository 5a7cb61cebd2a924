package org.cuteforce.mrs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;

/** MRSs for tests. They need not be well formed. */
public final class Meanings {
  private static final List<String> AWKWARD =
      List.of("_a_n_1", "a_rel", "", "a b", "\"", "\\", "\" ]", "<1:2>", "'a", "a:", "😀", "{(,");

  private Meanings() {}

  /** Returns an MRS: with awkward names, spans in 0 to 4 and properties, or with few of any. */
  public static Mrs random(Random random, int size, boolean varied) {
    List<Variable> variables = new ArrayList<>();
    for (int id = 0; id < size; id++) {
      Map<String, String> properties =
          varied && random.nextBoolean() ? Map.of("P", pick(AWKWARD, random)) : Map.of();
      variables.add(
          new Variable(varied ? pick(List.of("x", "e", "h"), random) : "x", id, properties));
    }
    List<Predication> predications = new ArrayList<>();
    for (int i = varied ? random.nextInt(size) : 3; i > 0; i--) {
      Map<String, Variable> arguments = new LinkedHashMap<>();
      for (String role : varied ? List.of("ARG0", "ARG1", "RSTR") : List.of("ARG0")) {
        if (!varied || random.nextInt(3) > 0) {
          arguments.put(role, pick(variables, random));
        }
      }
      int begin = varied ? random.nextInt(4) - 1 : -1;
      predications.add(
          new Predication(
              varied ? pick(AWKWARD, random) : "p",
              pick(variables, random),
              arguments,
              varied && random.nextBoolean() ? pick(AWKWARD, random) : null,
              begin,
              begin < 0 ? begin : begin + random.nextInt(3)));
    }
    return new Mrs(
        varied && random.nextBoolean() ? pick(variables, random) : null,
        varied && random.nextBoolean() ? pick(variables, random) : null,
        predications,
        constraints(varied ? random.nextInt(3) : 0, variables, random),
        constraints(varied ? random.nextInt(3) : 0, variables, random));
  }

  private static List<Constraint> constraints(int count, List<Variable> variables, Random random) {
    List<Constraint> constraints = new ArrayList<>();
    while (constraints.size() < count) {
      constraints.add(new Constraint(pick(variables, random), "qeq", pick(variables, random)));
    }
    return constraints;
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Gives each variable the number that a list has in the place of its own. */
  static Mrs renamed(Mrs mrs, List<Integer> ids) {
    UnaryOperator<Variable> rename =
        v -> v == null ? null : new Variable(v.sort(), ids.get(v.id()), v.properties());
    UnaryOperator<Constraint> both =
        c -> new Constraint(rename.apply(c.left()), c.relation(), rename.apply(c.right()));
    List<Predication> predications = new ArrayList<>();
    for (Predication p : mrs.predications()) {
      Map<String, Variable> arguments = new LinkedHashMap<>(p.arguments());
      arguments.replaceAll((role, variable) -> rename.apply(variable));
      predications.add(
          new Predication(
              p.predicate(), rename.apply(p.label()), arguments, p.constant(), p.begin(), p.end()));
    }
    return new Mrs(
        rename.apply(mrs.top()),
        rename.apply(mrs.index()),
        predications,
        mrs.handleConstraints().stream().map(both).toList(),
        mrs.individualConstraints().stream().map(both).toList());
  }

  /** Renames the variables, whose numbers are below a limit, and reorders the parts. */
  static Mrs shuffled(Mrs mrs, int limit, Random random) {
    List<Integer> ids = new ArrayList<>();
    while (ids.size() < limit) {
      ids.add(ids.size());
    }
    Mrs renamed = renamed(mrs, shuffled(ids, random));
    return new Mrs(
        renamed.top(),
        renamed.index(),
        shuffled(renamed.predications(), random),
        shuffled(renamed.handleConstraints(), random),
        shuffled(renamed.individualConstraints(), random));
  }

  private static <T> List<T> shuffled(List<T> list, Random random) {
    List<T> copy = new ArrayList<>(list);
    Collections.shuffle(copy, random);
    return copy;
  }
}
