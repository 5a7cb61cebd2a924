package org.cuteforce.grammar.internal.compile;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cuteforce.grammar.internal.tdl.Config;
import org.cuteforce.grammar.internal.tdl.Definition;
import org.cuteforce.grammar.internal.tdl.Term;
import org.cuteforce.grammar.internal.unify.Description;
import org.cuteforce.grammar.internal.unify.Hierarchy;
import org.cuteforce.grammar.internal.unify.Signature;

/** Works out the signature that some definitions imply, and turns their names into its numbers. */
final class TypeTable {
  private record Mention(int type, Definition definition, Term term) {}

  private final Config config;
  private final Map<String, List<Definition>> types;
  private final String top;
  private final Signature signature;

  /** Takes each type's and each instance's definition, followed by its addenda. */
  TypeTable(
      Config config, Map<String, List<Definition>> types, Map<String, List<Definition>> instances)
      throws IOException {
    this.config = config;
    this.types = types;
    top = setting(config, "top-type");
    Hierarchy hierarchy = hierarchy();
    Map<String, Integer> introducers = introducers(hierarchy);
    Set<String> strings = new LinkedHashSet<>();
    for (Map<String, List<Definition>> all : List.of(types, instances)) {
      all.values().stream()
          .flatMap(List::stream)
          .flatMap(definition -> definition.terms().stream().map(term -> text(definition, term)))
          .forEach(text -> text.ifPresent(strings::add));
    }
    signature =
        new Signature(
            hierarchy,
            introducers.keySet().toArray(String[]::new),
            introducers.values().stream().mapToInt(Integer::intValue).toArray(),
            strings.toArray(String[]::new));
  }

  /**
   * Returns the string of a term. Only chart mapping reads an expression, which it finds as one.
   */
  private static Optional<String> text(Definition definition, Term term) {
    if (term.kind() == Term.Kind.PATTERN && isChartRule(definition)) {
      return Optional.of("^" + term.name() + "$");
    }
    return term.kind() == Term.Kind.STRING ? Optional.of(term.name()) : Optional.empty();
  }

  static boolean isChartRule(Definition definition) {
    return definition.status().equals(Image.TOKEN_MAPPING)
        || definition.status().equals(Image.LEXICAL_FILTERING);
  }

  static String setting(Config config, String key) {
    return String.join(" ", config.words(key)).toLowerCase(Locale.ROOT);
  }

  Signature signature() {
    return signature;
  }

  /** Returns a type's definition and addenda; none for a type that nobody wrote. */
  List<Definition> definitions(int type) {
    return types.getOrDefault(signature.name(type), List.of());
  }

  /** Returns the terms that are about a definition's own node. */
  static List<Term> outermost(Definition definition) {
    List<Term> terms = new ArrayList<>();
    int depth = 0;
    for (Term term : definition.terms()) {
      if (depth == 0) {
        terms.add(term);
      }
      depth += term.kind() == Term.Kind.ENTER ? 1 : term.kind() == Term.Kind.LEAVE ? -1 : 0;
    }
    return terms;
  }

  static boolean isType(Term term) {
    return term.kind() == Term.Kind.TYPE || term.kind() == Term.Kind.LIST_TYPE;
  }

  private String typeName(Definition definition, Term term) throws IOException {
    boolean list = term.kind() == Term.Kind.LIST_TYPE;
    String name = list ? setting(config, term.name()) : term.name();
    if (!name.equals(top) && !types.containsKey(name)) {
      String role = list ? ", which is the " + term.name() + "," : "";
      throw definition.source().error(term.offset(), "the type " + name + role + " is not defined");
    }
    return name;
  }

  private Set<String> parents(List<Definition> definitions) throws IOException {
    Set<String> parents = new LinkedHashSet<>();
    for (Definition definition : definitions) {
      for (Term term : outermost(definition)) {
        if (isType(term)) {
          parents.add(typeName(definition, term));
        }
      }
    }
    if (parents.isEmpty()) {
      throw definitions.get(0).error(definitions.get(0).name() + " has no supertype");
    }
    return parents;
  }

  /** Numbers the types depth first, which keeps the subtypes of each close together. */
  private Hierarchy hierarchy() throws IOException {
    if (types.size() > GlbClosure.MAX_TYPES) {
      throw config.error(
          "grammar-top", "the grammar has more than " + GlbClosure.MAX_TYPES + " types");
    }
    Map<String, Set<String>> parents = new LinkedHashMap<>();
    Map<String, List<String>> children = new HashMap<>();
    for (Map.Entry<String, List<Definition>> type : types.entrySet()) {
      if (type.getKey().equals(top)) {
        throw type.getValue().get(0).error(top + " is the top type, and cannot be defined");
      }
      Set<String> own = parents(type.getValue());
      parents.put(type.getKey(), own);
      own.forEach(p -> children.computeIfAbsent(p, k -> new ArrayList<>()).add(type.getKey()));
    }
    Map<String, Integer> numbers = new LinkedHashMap<>();
    int[][] links = new int[types.size() + 1][];
    Deque<String> ready = new ArrayDeque<>(List.of(top));
    while (!ready.isEmpty()) {
      String name = ready.pop();
      links[numbers.size()] =
          parents.getOrDefault(name, Set.of()).stream().mapToInt(numbers::get).toArray();
      numbers.put(name, numbers.size());
      for (String child : children.getOrDefault(name, List.of())) {
        if (numbers.keySet().containsAll(parents.getOrDefault(child, Set.of()))) {
          ready.push(child);
        }
      }
    }
    if (numbers.size() < links.length) {
      throw loop(parents, numbers.keySet());
    }
    try {
      return GlbClosure.of(new ArrayList<>(numbers.keySet()), links);
    } catch (IllegalArgumentException e) {
      throw config.error("grammar-top", String.valueOf(e.getMessage()));
    }
  }

  /** A type that was never reached has a parent that was not, and those lead into a loop. */
  private IOException loop(Map<String, Set<String>> parents, Set<String> reached) {
    Set<String> seen = new LinkedHashSet<>();
    Set<String> choice = parents.keySet();
    while (true) {
      String name = choice.stream().filter(n -> !reached.contains(n)).findFirst().orElseThrow();
      if (!seen.add(name)) {
        return types.getOrDefault(name, List.of()).get(0).error(name + " is its own supertype");
      }
      choice = parents.getOrDefault(name, Set.of());
    }
  }

  /** A feature belongs to the one most general type whose definition starts a path with it. */
  private Map<String, Integer> introducers(Hierarchy hierarchy) throws IOException {
    Map<String, Integer> introducers = new LinkedHashMap<>();
    Map<String, List<Mention>> mentions = new LinkedHashMap<>();
    for (List<Definition> parts : types.values()) {
      for (Definition definition : parts) {
        for (Term term : outermost(definition)) {
          if (term.kind() == Term.Kind.ENTER) {
            int type = hierarchy.find(definition.name());
            introducers.merge(term.name(), type, Math::min);
            mentions
                .computeIfAbsent(term.name(), k -> new ArrayList<>())
                .add(new Mention(type, definition, term));
          }
        }
      }
    }
    for (Map.Entry<String, List<Mention>> feature : mentions.entrySet()) {
      requireBelow(
          introducers.getOrDefault(feature.getKey(), Hierarchy.TOP), feature.getValue(), hierarchy);
    }
    return introducers;
  }

  /** Of two types that introduce a feature, the one that is written later is the likelier fault. */
  private static void requireBelow(int introducer, List<Mention> mentions, Hierarchy hierarchy)
      throws IOException {
    Mention own = null;
    Mention rival = null;
    for (Mention mention : mentions) {
      own = own == null && mention.type() == introducer ? mention : own;
      rival = rival == null && !hierarchy.subsumes(introducer, mention.type()) ? mention : rival;
      if (own != null && rival != null) {
        String both = own.definition().name() + " and " + rival.definition().name();
        String cause = "the feature " + mention.term().name() + " is introduced by both " + both;
        throw mention.definition().source().error(mention.term().offset(), cause);
      }
    }
  }

  /** Returns a definition as a {@link Description}, with one step for each term. */
  int[] steps(Definition definition) throws IOException {
    Map<String, Integer> tags = new HashMap<>();
    int[] steps = new int[definition.terms().size()];
    for (int i = 0; i < steps.length; i++) {
      Term term = definition.terms().get(i);
      steps[i] =
          switch (term.kind()) {
            case TYPE, LIST_TYPE ->
                Description.type(signature.types().find(typeName(definition, term)));
            case STRING, PATTERN ->
                Description.type(
                    text(definition, term).map(signature::string).orElse(signature.stringType()));
            case TAG -> Description.tag(tags.computeIfAbsent(term.name(), unused -> tags.size()));
            case ENTER -> Description.enter(feature(definition, term));
            case LEAVE -> Description.LEAVE;
          };
    }
    return steps;
  }

  private int feature(Definition definition, Term term) throws IOException {
    int feature = signature.feature(term.name());
    if (feature == Hierarchy.NONE) {
      throw definition
          .source()
          .error(term.offset(), "no type introduces the feature " + term.name());
    }
    return feature;
  }
}
