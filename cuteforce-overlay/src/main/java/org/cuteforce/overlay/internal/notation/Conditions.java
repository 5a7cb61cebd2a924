package org.cuteforce.overlay.internal.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cuteforce.overlay.internal.atn.Arc;
import org.cuteforce.overlay.internal.atn.Condition;
import org.cuteforce.overlay.internal.atn.Network;
import org.cuteforce.overlay.internal.atn.Relation;
import org.cuteforce.overlay.internal.notation.Source.Definition;

/** Compiles conditions, each for the one arc that it is asked at. */
final class Conditions {
  /** Named conditions are written out, so a few lines could stand for very many parts. */
  private static final int MAX_PARTS = 10_000;

  private final Source source;
  private final Classes classes;
  private final Budget budget;
  private final Map<String, Long> functions = new HashMap<>(Map.of(Arc.HEAD, 1L));
  private final Set<String> categories = new HashSet<>(Set.of("word"));
  private final Set<String> open = new HashSet<>();
  private long held;
  private int parts;

  /**
   * The arc that a condition is asked at, which settles {@code in}, {@code is} and {@code as}.
   *
   * @param categories the names of what the arc takes
   */
  record Site(Network network, Set<String> categories, String function) {}

  Conditions(Source source, Classes classes, Budget budget) {
    this.source = source;
    this.classes = classes;
    this.budget = budget;
    for (Source.Section network : source.networks.values()) {
      categories.addAll(List.of(network.name().text(), network.category()));
    }
    for (Definition definition : source.conditions.values()) {
      if (source.classes.containsKey(definition.name().text())) {
        throw definition.name().mistake("a class has this name already");
      }
    }
  }

  /** Gives a function its bit, if it has none yet. */
  long declare(Symbol function) {
    if (functions.size() == Long.SIZE && !functions.containsKey(function.text())) {
      throw function.mistake("a grammar may have " + Long.SIZE + " functions at most");
    }
    return functions.computeIfAbsent(function.text(), name -> 1L << functions.size());
  }

  long bitOf(Symbol function) {
    Long bit = functions.get(function.text());
    if (bit == null) {
      throw Vocabulary.unknown(function, "arc with the function", functions.keySet());
    }
    return bit;
  }

  /** Returns a network's name or category, a chunk or {@code word}, if there is such a thing. */
  String category(Symbol name) {
    if (name.kind() != Symbol.Kind.CHUNK && !categories.contains(name.spelling())) {
      throw Vocabulary.unknown(name, "network or category", categories);
    }
    return name.spelling();
  }

  /** Returns the functions that any condition asks a reference for. */
  long held() {
    return held;
  }

  Condition compile(Expression expression, Site site) {
    parts = 0;
    return compile(expression, site, 0);
  }

  private Condition compile(Expression expression, Site site, int depth) {
    if (expression instanceof Expression.Junction junction) {
      List<Condition> compiled = new ArrayList<>();
      for (Expression part : junction.parts()) {
        compiled.add(compile(part, site, depth + 1));
      }
      return Condition.join(junction.all(), compiled);
    } else if (expression instanceof Expression.Not not) {
      return Condition.not(compile(not.opposite(), site, depth + 1));
    } else if (expression instanceof Expression.Query query) {
      count(query.choices(), depth);
      return query(query, site);
    }
    Expression.Member member = (Expression.Member) expression;
    Symbol name = member.choices().get(0);
    count(member.choices(), depth);
    if (member.place() == null && member.choices().size() == 1) {
      Relation relation = Vocabulary.RELATIONS.get(name.spelling());
      Definition definition = source.conditions.get(name.spelling());
      if (relation != null) {
        return relation;
      } else if (definition != null) {
        return expand(name, definition, site, depth);
      }
    }
    return classes.member(member);
  }

  private void count(List<Symbol> choices, int depth) {
    if (++parts > MAX_PARTS || depth > 3 * Expression.MAX_DEPTH) {
      throw choices.get(0).mistake("written out, this condition is too large");
    }
    budget.spend(choices.size() + depth, choices.get(0));
  }

  private Condition expand(Symbol name, Definition definition, Site site, int depth) {
    if (!open.add(name.text())) {
      throw name.mistake("'" + name.text() + "' is defined by itself");
    }
    Condition condition = compile(definition.meaning(), site, depth + 1);
    open.remove(name.text());
    return condition;
  }

  private Condition query(Expression.Query query, Site site) {
    boolean settled = false;
    long asked = 0;
    for (Symbol choice : query.choices()) {
      switch (query.keyword().text()) {
        case "in" ->
            settled |= List.of(site.network.name, site.network.category).contains(category(choice));
        case "is" -> settled |= site.categories.contains(category(choice));
        case "as" -> settled |= bitOf(choice) != 0 && site.function.equals(choice.text());
        default -> asked |= bitOf(choice);
      }
    }
    if (asked == 0) {
      return Condition.Constant.of(settled);
    }
    boolean ofPath = query.keyword().is("has");
    site.network.observed |= ofPath ? asked : 0;
    held |= ofPath ? 0 : asked;
    return new Condition.Has(ofPath, asked);
  }
}
