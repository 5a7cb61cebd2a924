package org.cuteforce.overlay.internal.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cuteforce.overlay.internal.atn.Arc;
import org.cuteforce.overlay.internal.atn.Condition;
import org.cuteforce.overlay.internal.atn.Network;
import org.cuteforce.overlay.internal.atn.Scope;
import org.cuteforce.overlay.internal.atn.State;
import org.cuteforce.overlay.internal.notation.Conditions.Site;
import org.cuteforce.overlay.internal.notation.Source.Route;
import org.cuteforce.overlay.internal.notation.Source.Step;

/** Builds the states and arcs of one network. */
final class NetworkCompiler {
  private final Compiler grammar;
  private final Network network;
  private final Map<String, State> states = new LinkedHashMap<>();
  private final Map<State, List<Arc>> arcs = new LinkedHashMap<>();
  private final Set<String> reached = new HashSet<>(Set.of("start"));
  private final Set<String> left = new HashSet<>();
  private final Map<String, Integer> unnamedBefore = new HashMap<>();

  NetworkCompiler(Compiler grammar, Network network) {
    this.grammar = grammar;
    this.network = network;
    states.put("start", network.start);
  }

  /** Returns the states. */
  List<State> compile(Source.Section section) {
    List<Source.Entry> entries = grammar.withIncludes(section);
    for (Source.Entry entry : entries) {
      if (entry instanceof Route route) {
        add(route);
      } else {
        accept((Source.Final) entry);
      }
    }
    if (!left.contains("start")) {
      throw section.name().mistake("no arc leaves this network's state 'start'");
    }
    // Shared arcs may name states that only some of their networks use.
    section.entries().forEach(this::checkStates);
    arcs.forEach(State::leaveBy);
    return List.copyOf(states.values());
  }

  private void checkStates(Source.Entry entry) {
    List<Symbol> sources = List.of();
    if (entry instanceof Route route) {
      sources = route.from();
      if (!left.contains(route.to().text())) {
        throw route.to().mistake("no arc leaves this state, and it is not final");
      }
    } else if (entry instanceof Source.Final accepting) {
      sources = accepting.states();
    }
    for (Symbol state : sources) {
      if (!reached.contains(state.text())) {
        throw Vocabulary.unknown(state, "arc into the state", reached);
      }
    }
  }

  private State state(String name) {
    return states.computeIfAbsent(name, unused -> new State(network, name));
  }

  private void accept(Source.Final accepting) {
    Site site = new Site(network, Set.copyOf(List.of(network.name, network.category)), "");
    List<Condition> parts = new ArrayList<>();
    parts.add(grammar.conditions.compile(accepting.condition(), site));
    for (Expression forbidden : grammar.source.forbidden) {
      parts.add(Condition.not(grammar.conditions.compile(forbidden, site)));
    }
    for (Symbol name : accepting.states()) {
      if (name.is("start")) {
        throw name.mistake("'start' cannot be final, since a phrase has at least one word");
      }
      State state = state(name.text());
      grammar.budget.spend((long) Condition.size(state.accepts) + parts.size(), name);
      state.accepts = Condition.join(false, List.of(state.accepts, Condition.join(true, parts)));
      left.add(name.text());
    }
  }

  private void add(Route route) {
    if (route.to().is("start")) {
      throw route.to().mistake("no arc may lead back to 'start'; add a state for the loop");
    }
    reached.add(route.to().text());
    List<State> from = new ArrayList<>();
    for (Symbol name : route.from()) {
      if (name.is("start") && !route.wrap().isEmpty()) {
        throw name.mistake("there is nothing to wrap at 'start'");
      }
      left.add(name.text());
      from.add(state(name.text()));
    }
    for (int i = 0; i < route.steps().size(); i++) {
      Step step = route.steps().get(i);
      State to = state(i == route.steps().size() - 1 ? route.to().text() : unnamed(route));
      for (State state : from) {
        if (state.equals(network.start) && grammar.callee(step) != null) {
          grammar.startsWith(network, step.taken().get(0));
        }
        Arc arc = arc(step, i == 0 ? route.wrap() : "", to);
        arcs.computeIfAbsent(state, unused -> new ArrayList<>()).add(arc);
      }
      from = List.of(to);
    }
  }

  /** Names a state between two steps by where its line leads, with a number that no user can. */
  private String unnamed(Route route) {
    String goal = route.to().text();
    return goal + "'" + unnamedBefore.merge(goal, 1, Integer::sum);
  }

  private Arc arc(Step step, String wrap, State target) {
    Symbol first = step.taken().get(0);
    Network callee = grammar.callee(step);
    String chunk =
        first.kind() == Symbol.Kind.CHUNK && step.taken().size() == 1 ? first.text() : "";
    boolean word = callee == null && chunk.isEmpty();
    List<String> categories =
        callee == null
            ? List.of(word ? "word" : first.spelling())
            : List.of(callee.name, callee.category);
    Site site = new Site(network, Set.copyOf(categories), step.function().text());
    List<Expression> written = new ArrayList<>(List.of(step.condition()));
    if (word && !first.is("word")) {
      written.add(0, new Expression.Member(null, step.taken()));
    }
    Condition all = grammar.conditions.compile(new Expression.Junction(true, written), site);
    List<Condition> parts =
        all instanceof Condition.Junction both && both.needsAll() ? both.parts() : List.of(all);
    Map<Boolean, List<Condition>> early =
        parts.stream().collect(Collectors.partitioningBy(part -> part.scope() == Scope.START));
    String taken = step.taken().stream().map(Symbol::spelling).collect(Collectors.joining("|"));
    return new Arc(
        grammar.numberArc(first),
        taken + "/" + site.function(),
        callee,
        chunk,
        site.function(),
        grammar.conditions.bitOf(step.function()),
        wrap,
        Condition.join(true, early.getOrDefault(true, List.of())),
        Condition.join(true, early.getOrDefault(false, List.of())),
        grammar.preferencesAt(site),
        target);
  }
}
