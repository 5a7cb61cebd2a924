package org.cuteforce.grammar.internal.semantics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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

  private record Section(List<FeaturePath> paths, List<String> properties, List<Rule> rules) {}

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
      List<FeaturePath> paths =
          section.paths().stream()
              .map(path -> new FeaturePath(signature, List.of(path.split("\\.", -1))))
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
      return new Test(word.equals(Vpm.ANY) ? Kind.ANY : Kind.ABSENT, Signature.NONE);
    } else if (word.startsWith("[")) {
      return new Test(Kind.SORT, signature.type(word.substring(1, word.length() - 1)));
    }
    return new Test(exact ? Kind.EQUAL : Kind.SUBSUMED, signature.type(word));
  }

  /** Returns the variable that a node stands for. */
  <N> Variable variable(N node, int id, Structures<N> structures) {
    int type = structures.type(node);
    List<@Nullable N> self = Collections.singletonList(node);
    Rule rule = firstMatch(sortRules, self, type, structures);
    String result = rule == null ? null : result(rule, 0, self, structures);
    String sort = result == null ? name(node, structures) : result;
    return new Variable(
        asSort(sort), id, mapped ? properties(node, type, structures) : leaves(node, structures));
  }

  /** Keeps the name of a type such as {@code index2} apart from the number that follows it. */
  static String asSort(String name) {
    return name.isEmpty() || Character.isDigit(name.charAt(name.length() - 1)) ? name + "_" : name;
  }

  /** Returns the text of a string, or the name of the type of any other node. */
  <N> String name(N node, Structures<N> structures) {
    String text = structures.text(node);
    return text == null ? signature.typeName(structures.type(node)) : text;
  }

  private <N> Map<String, String> properties(N node, int type, Structures<N> structures) {
    Map<String, String> properties = new LinkedHashMap<>();
    List<@Nullable N> values = new ArrayList<>();
    for (Section section : sections) {
      values.clear();
      for (FeaturePath path : section.paths()) {
        N value = path.from(node, structures);
        // As in ACE, only an atomic node is a value.
        values.add(value == null || structures.arcCount(value) > 0 ? null : value);
      }
      Rule rule = firstMatch(section.rules(), values, type, structures);
      for (int i = 0; rule != null && i < section.properties().size(); i++) {
        String value = result(rule, i, values, structures);
        if (value != null) {
          properties.put(section.properties().get(i), value);
        }
      }
    }
    return properties;
  }

  private <N> @Nullable Rule firstMatch(
      List<Rule> rules, List<@Nullable N> values, int sort, Structures<N> structures) {
    for (Rule rule : rules) {
      int i = 0;
      while (i < values.size() && passes(rule.tests().get(i), values.get(i), sort, structures)) {
        i++;
      }
      if (i == values.size()) {
        return rule;
      }
    }
    return null;
  }

  private <N> boolean passes(Test test, @Nullable N value, int sort, Structures<N> structures) {
    return switch (test.kind()) {
      case ANY -> value != null;
      case ABSENT -> value == null;
      case SORT -> value == null && subsumes(test.type(), sort);
      case EQUAL ->
          value != null && test.type() != Signature.NONE && test.type() == structures.type(value);
      case SUBSUMED -> value != null && subsumes(test.type(), structures.type(value));
    };
  }

  private boolean subsumes(int general, int specific) {
    return general != Signature.NONE && signature.subsumes(general, specific);
  }

  private <N> @Nullable String result(
      Rule rule, int place, List<@Nullable N> values, Structures<N> structures) {
    String result = rule.results().get(place);
    if (result.equals(Vpm.ANY)) {
      N value = values.get(place);
      return value == null ? null : name(value, structures);
    }
    return result.equals(Vpm.ABSENT) || result.startsWith("[") ? null : result;
  }

  /** Without a VPM, every atomic node in a variable is a property, named by its path. */
  private <N> Map<String, String> leaves(N variable, Structures<N> structures) {
    Map<String, String> properties = new TreeMap<>();
    Deque<Map.Entry<String, N>> pending = new ArrayDeque<>(List.of(Map.entry("", variable)));
    while (!pending.isEmpty()) {
      Map.Entry<String, N> next = pending.pop();
      for (int i = 0; i < structures.arcCount(next.getValue()); i++) {
        int feature = structures.featureAt(next.getValue(), i);
        N value = structures.value(next.getValue(), feature);
        if (value != null && feature != skolemFeature) {
          String path = next.getKey() + signature.featureName(feature);
          if (structures.arcCount(value) == 0) {
            properties.put(path, name(value, structures));
          } else {
            pending.push(Map.entry(path + ".", value));
          }
        }
      }
    }
    return properties;
  }
}
