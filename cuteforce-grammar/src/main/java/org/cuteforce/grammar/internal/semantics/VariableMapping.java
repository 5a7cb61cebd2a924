package org.cuteforce.grammar.internal.semantics;

import static org.cuteforce.grammar.internal.unify.Hierarchy.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cuteforce.grammar.internal.unify.Signature;
import org.cuteforce.grammar.internal.unify.Unifier;
import org.cuteforce.mrs.Variable;
import org.jspecify.annotations.Nullable;

/** Gives a node its sort and its properties, by a VPM in a grammar's numbers. Thread-safe. */
final class VariableMapping {
  private enum Kind {
    ANY,
    ABSENT,
    SORT,
    EQUAL,
    SUBSUMED
  }

  /** A condition on one value. A type that the grammar lacks matches nothing. */
  private record Test(Kind kind, int type) {}

  private record Rule(List<Test> tests, List<String> results) {}

  private record Section(List<int[]> paths, List<String> properties, List<Rule> rules) {}

  private final Signature signature;
  private final boolean mapped;
  private final int skolemFeature;
  private final List<Rule> sortRules;
  private final List<Section> sections = new ArrayList<>();

  VariableMapping(Signature signature, @Nullable Vpm vpm, int skolemFeature) {
    this.signature = signature;
    this.mapped = vpm != null;
    this.skolemFeature = skolemFeature;
    this.sortRules = vpm == null ? List.of() : compile(vpm.sortRules());
    for (Vpm.Section section : vpm == null ? List.<Vpm.Section>of() : vpm.propertySections()) {
      List<int[]> paths =
          section.paths().stream()
              .map(path -> signature.path(List.of(path.split("\\.", -1))))
              .toList();
      sections.add(new Section(paths, section.properties(), compile(section.rules())));
    }
  }

  private List<Rule> compile(List<Vpm.Rule> rules) {
    return rules.stream()
        .map(r -> new Rule(r.from().stream().map(word -> test(word, r.exact())).toList(), r.to()))
        .toList();
  }

  private Test test(String word, boolean exact) {
    if (word.equals(Vpm.ANY) || word.equals(Vpm.ABSENT)) {
      return new Test(word.equals(Vpm.ANY) ? Kind.ANY : Kind.ABSENT, NONE);
    } else if (word.startsWith("[")) {
      return new Test(Kind.SORT, signature.types().find(word.substring(1, word.length() - 1)));
    }
    return new Test(exact ? Kind.EQUAL : Kind.SUBSUMED, signature.types().find(word));
  }

  /** Returns the variable that a node stands for. */
  Variable variable(int node, int id, Unifier unifier) {
    int type = unifier.type(node);
    int[] self = {node};
    Rule rule = firstMatch(sortRules, self, type, unifier);
    String result = rule == null ? null : result(rule, 0, self, unifier);
    String sort = result == null ? unifier.name(unifier.type(node)) : result;
    return new Variable(
        asSort(sort), id, mapped ? properties(node, type, unifier) : leaves(node, unifier));
  }

  /** Keeps the name of a type such as {@code index2} apart from the number that follows it. */
  static String asSort(String name) {
    return name.isEmpty() || Character.isDigit(name.charAt(name.length() - 1)) ? name + "_" : name;
  }

  private Map<String, String> properties(int node, int type, Unifier unifier) {
    Map<String, String> properties = new LinkedHashMap<>();
    for (Section section : sections) {
      int[] values = new int[section.paths().size()];
      for (int i = 0; i < values.length; i++) {
        int value = unifier.value(node, section.paths().get(i));
        // As in ACE, only an atomic node is a value.
        values[i] = value != NONE && isAtomic(value, unifier) ? value : NONE;
      }
      Rule rule = firstMatch(section.rules(), values, type, unifier);
      for (int i = 0; rule != null && i < section.properties().size(); i++) {
        String shown = result(rule, i, values, unifier);
        if (shown != null) {
          properties.put(section.properties().get(i), shown);
        }
      }
    }
    return properties;
  }

  private @Nullable Rule firstMatch(List<Rule> rules, int[] values, int sort, Unifier unifier) {
    for (Rule rule : rules) {
      int i = 0;
      while (i < values.length && passes(rule.tests().get(i), values[i], sort, unifier)) {
        i++;
      }
      if (i == values.length) {
        return rule;
      }
    }
    return null;
  }

  private boolean passes(Test test, int value, int sort, Unifier unifier) {
    return switch (test.kind()) {
      case ANY -> value != NONE;
      case ABSENT -> value == NONE;
      case SORT -> value == NONE && subsumes(test.type(), sort);
      case EQUAL -> value != NONE && test.type() == unifier.type(value);
      case SUBSUMED -> value != NONE && subsumes(test.type(), unifier.type(value));
    };
  }

  private boolean subsumes(int general, int specific) {
    int type = signature.isString(specific) ? signature.stringType() : specific;
    return general != NONE && signature.types().subsumes(general, type);
  }

  private boolean isAtomic(int node, Unifier unifier) {
    return signature.features(unifier.type(node)).length == 0;
  }

  private @Nullable String result(Rule rule, int place, int[] values, Unifier unifier) {
    String result = rule.results().get(place);
    if (result.equals(Vpm.ANY)) {
      int value = values[place];
      return value == NONE ? null : unifier.name(unifier.type(value));
    }
    return result.equals(Vpm.ABSENT) || result.startsWith("[") ? null : result;
  }

  /** Without a VPM, every atomic node in a variable is a property, named by its path. */
  private Map<String, String> leaves(int variable, Unifier unifier) {
    Map<String, String> properties = new TreeMap<>();
    Deque<Map.Entry<String, Integer>> pending = new ArrayDeque<>(List.of(Map.entry("", variable)));
    while (!pending.isEmpty()) {
      Map.Entry<String, Integer> next = pending.pop();
      for (int feature : signature.features(unifier.type(next.getValue()))) {
        int value = unifier.value(next.getValue(), feature);
        if (feature != skolemFeature) {
          String path = next.getKey() + signature.featureName(feature);
          if (isAtomic(value, unifier)) {
            properties.put(path, unifier.name(unifier.type(value)));
          } else {
            pending.push(Map.entry(path + ".", value));
          }
        }
      }
    }
    return properties;
  }
}
