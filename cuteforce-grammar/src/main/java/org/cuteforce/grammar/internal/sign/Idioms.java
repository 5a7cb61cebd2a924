package org.cuteforce.grammar.internal.sign;

import static org.cuteforce.grammar.internal.unify.Hierarchy.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.grammar.internal.compile.Image;
import org.cuteforce.grammar.internal.unify.Description;
import org.cuteforce.grammar.internal.unify.Signature;
import org.cuteforce.grammar.internal.unify.Unifier;
import org.cuteforce.mrs.Constraint;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Predication;
import org.cuteforce.mrs.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The idiom rules. An idiomatic predicate, whose name ends in {@code _i} or {@code -i}, may only
 * stand in an MRS as part of a match of one. Immutable.
 */
final class Idioms {
  private static final String SUFFIX = "_rel";

  /** A match that takes more steps counts as none. */
  private static final int MAX_STEPS = 100_000;

  /**
   * A relation or a handle constraint of a rule.
   *
   * @param predicate a type or a string; none for a handle constraint
   * @param variables the node in each role, which only says which roles share their value
   */
  private record Part(int predicate, Map<String, Integer> variables) {}

  /** The same of an MRS. */
  private record Fact(int predicate, Map<String, Variable> variables) {}

  private final Signature signature;
  private final List<List<Part>> rules = new ArrayList<>();

  /** The predicates of the words of each idiom that has several, under the first. */
  private final Map<String, List<List<String>>> wordings = new HashMap<>();

  /** Each of those predicates, under the step by which an entry names it. */
  private final Map<Integer, String> predicates = new HashMap<>();

  Idioms(List<Image.Instance> instances, Unifier unifier) {
    signature = unifier.signature();
    for (Image.Instance instance : instances) {
      int root = unifier.thaw(instance.frozen());
      List<Part> parts = new ArrayList<>();
      read(unifier, root, "RELS", parts);
      read(unifier, root, "HCONS", parts);
      unifier.rollBack();
      rules.add(parts);
      int[] words = parts.stream().mapToInt(Part::predicate).filter(signature::isString).toArray();
      if (words.length > 1 && Arrays.stream(words).anyMatch(this::isIdiomatic)) {
        List<String> names = Arrays.stream(words).mapToObj(signature::name).toList();
        wordings.computeIfAbsent(names.get(0), unused -> new ArrayList<>()).add(names);
        for (int word : words) {
          predicates.put(Description.type(word), signature.name(word));
        }
      }
    }
  }

  private void read(Unifier unifier, int rule, String feature, List<Part> parts) {
    int list = unifier.value(rule, signature.path(List.of("INPUT", feature, "LIST")));
    for (int node : unifier.elements(list)) {
      Map<String, Integer> variables = new HashMap<>();
      for (int role : signature.features(unifier.type(node))) {
        variables.put(signature.featureName(role), unifier.identity(unifier.value(node, role)));
      }
      int predicate = unifier.value(node, signature.feature("PRED"));
      parts.add(new Part(predicate == NONE ? NONE : unifier.type(predicate), variables));
    }
  }

  boolean isEmpty() {
    return rules.isEmpty();
  }

  /** Returns the predicates of the words of each idiom that starts with one. */
  List<List<String>> startingWith(String predicate) {
    return wordings.getOrDefault(predicate, List.of());
  }

  /** Returns the predicate by which an entry is a word of such an idiom; or an empty one. */
  String predicateOf(Image.Entry entry) {
    for (int step : entry.steps()) {
      String predicate = predicates.get(step);
      if (predicate != null) {
        return predicate;
      }
    }
    return "";
  }

  /** Returns whether an entry names an idiomatic predicate. */
  boolean isIdiomatic(Image.Entry entry) {
    return isIdiomatic(shortened(predicateOf(entry)));
  }

  private boolean isIdiomatic(int predicate) {
    return isIdiomatic(shortened(signature.name(predicate)));
  }

  private static String shortened(String name) {
    return name.endsWith(SUFFIX) ? name.substring(0, name.length() - SUFFIX.length()) : name;
  }

  private static boolean isIdiomatic(String predicate) {
    return predicate.endsWith("_i") || predicate.endsWith("-i");
  }

  /** Returns the first idiomatic predicate that no rule accounts for, if there is one. */
  @Nullable String stray(Mrs mrs) {
    List<Fact> facts = new ArrayList<>();
    for (Predication predication : mrs.predications()) {
      Map<String, Variable> variables = new HashMap<>(predication.arguments());
      variables.put("LBL", predication.label());
      facts.add(new Fact(number(predication.predicate()), variables));
    }
    for (Constraint constraint : mrs.handleConstraints()) {
      facts.add(new Fact(NONE, Map.of("HARG", constraint.left(), "LARG", constraint.right())));
    }
    for (int i = 0; i < mrs.predications().size(); i++) {
      String predicate = mrs.predications().get(i).predicate();
      if (isIdiomatic(predicate) && !new Search(facts).covers(i)) {
        return predicate;
      }
    }
    return null;
  }

  /** Returns the string or the type that a predicate came from. */
  private int number(String predicate) {
    for (String name : List.of(predicate + SUFFIX, predicate)) {
      int found = Math.max(signature.string(name), signature.types().find(name));
      if (found != NONE) {
        return found;
      }
    }
    return signature.size();
  }

  /** Looks for a match that includes one fact. */
  private final class Search {
    private final List<Fact> facts;
    private final boolean[] used;
    private int steps;

    Search(List<Fact> facts) {
      this.facts = facts;
      used = new boolean[facts.size()];
    }

    boolean covers(int fact) {
      for (List<Part> rule : rules) {
        for (int i = 0; i < rule.size(); i++) {
          if (fits(rule.get(i), facts.get(fact))) {
            List<Part> parts = new ArrayList<>(rule);
            parts.add(0, parts.remove(i));
            if (match(parts, fact, Map.of())) {
              return true;
            }
          }
        }
      }
      return false;
    }

    private boolean fits(Part part, Fact fact) {
      if (part.predicate() == NONE || fact.predicate() == NONE) {
        return part.predicate() == fact.predicate();
      }
      return signature.glb(part.predicate(), fact.predicate()) != NONE;
    }

    /** Matches the first part, which fits, with a fact, and the others with any. */
    private boolean match(List<Part> parts, int fact, Map<Integer, Variable> bound) {
      Map<Integer, Variable> more = new HashMap<>(bound);
      for (Map.Entry<String, Integer> role : parts.get(0).variables().entrySet()) {
        Variable value = facts.get(fact).variables().get(role.getKey());
        boolean differs =
            value == null
                ? role.getKey().startsWith("ARG")
                : more.computeIfAbsent(role.getValue(), unused -> value).id() != value.id();
        if (differs) {
          return false;
        }
      }
      List<Part> rest = parts.subList(1, parts.size());
      boolean found = rest.isEmpty();
      used[fact] = true;
      for (int i = 0; !found && i < used.length && steps < MAX_STEPS; i++) {
        if (!used[i] && fits(rest.get(0), facts.get(i))) {
          steps++;
          found = match(rest, i, more);
        }
      }
      used[fact] = false;
      return found;
    }
  }
}
