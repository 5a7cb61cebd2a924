package org.cuteforce.overlay.internal.notation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cuteforce.overlay.internal.atn.Atn;
import org.cuteforce.overlay.internal.atn.Network;
import org.cuteforce.overlay.internal.atn.Preferences;
import org.cuteforce.overlay.internal.atn.State;
import org.cuteforce.overlay.internal.notation.Conditions.Site;
import org.cuteforce.overlay.internal.notation.Source.Section;
import org.jspecify.annotations.Nullable;

/** Compiles files in the notation into a grammar. It throws a {@link Mistake} at the first one. */
public final class Compiler {
  private static final int MAX_NETWORKS = 1000;
  private static final int MAX_ARCS = 100_000;

  final Source source;
  final Conditions conditions;
  final Budget budget = new Budget();

  private final Classes classes;
  private final Blocks blocks;
  private final Map<String, Network> networks = new LinkedHashMap<>();
  private final Map<Site, Preferences> preferences = new HashMap<>();
  private final Map<Network, List<Symbol>> firstCalls = new HashMap<>();
  private int arcs;

  /** A file's name for messages, and its content. */
  public record Text(String name, String content) {}

  private Compiler(Source source) {
    this.source = source;
    classes = new Classes(source, budget);
    conditions = new Conditions(source, classes, budget);
    for (Section section : source.networks.values()) {
      if (networks.size() == MAX_NETWORKS) {
        throw section.name().mistake("a grammar may have " + MAX_NETWORKS + " networks at most");
      }
      String name = section.name().text();
      networks.put(name, new Network(networks.size(), name, section.category()));
      for (Source.Entry entry : withIncludes(section)) {
        if (entry instanceof Source.Route route) {
          route.steps().forEach(step -> conditions.declare(step.function()));
        }
      }
    }
    blocks = new Blocks(source, conditions, budget);
  }

  /** Lays each file over those before it, unless it says that it is {@code standalone}. */
  public static Atn compile(List<Text> files) {
    Deque<List<Statement>> layers = new ArrayDeque<>();
    Optional<Symbol> standalone = Optional.empty();
    for (int i = files.size() - 1; i >= 0 && standalone.isEmpty(); i--) {
      layers.push(Statement.split(files.get(i).name, files.get(i).content));
      standalone =
          layers.element().stream()
              .filter(
                  line -> line.peek().is("standalone") && line.peek(1).kind() == Symbol.Kind.END)
              .map(Statement::peek)
              .findFirst();
    }
    Source source = new Source();
    layers.forEach(statements -> statements.forEach(new SourceReader(source)::read));
    if (source.start == null) {
      Symbol nowhere = new Symbol(Symbol.Kind.END, "", new Symbol.Line("", 1, ""), 0);
      throw standalone
          .orElse(nowhere)
          .mistake("this grammar needs a 'root' line that names its top network");
    }
    return new Compiler(source).link(source.start, ownChunks(layers));
  }

  private static List<Atn.OwnChunk> ownChunks(Deque<List<Statement>> layers) {
    Set<String> seen = new HashSet<>(Vocabulary.CHUNKS);
    List<Atn.OwnChunk> own = new ArrayList<>();
    for (Statement statement : layers.stream().flatMap(List::stream).toList()) {
      for (Symbol chunk : statement.chunks()) {
        if (seen.add(chunk.text())) {
          Mistake mistake = Vocabulary.unknown(chunk, "type of chunk", Vocabulary.CHUNKS);
          String message = String.valueOf(mistake.getMessage());
          own.add(new Atn.OwnChunk(chunk.text(), message, mistake.line()));
        }
      }
    }
    return List.copyOf(own);
  }

  private Atn link(Symbol start, List<Atn.OwnChunk> ownChunks) {
    List<State> states = new ArrayList<>();
    for (Section section : source.networks.values()) {
      states.addAll(new NetworkCompiler(this, network(section.name())).compile(section));
    }
    Set<Network> safe = new HashSet<>();
    for (Network network : networks.values()) {
      refuseLeftRecursion(network, new HashSet<>(), safe);
      network.observed |= conditions.held();
      source.promoted.forEach(function -> network.promoted |= conditions.bitOf(function));
    }
    Map<String, Network> insides = new HashMap<>();
    source.insides.forEach((chunk, name) -> insides.put(chunk, network(name)));
    return new Atn(
        List.copyOf(networks.values()),
        List.copyOf(states),
        network(start),
        source.fragments.stream().map(this::network).toList(),
        Map.copyOf(insides),
        classes.finish(start),
        ownChunks);
  }

  private void refuseLeftRecursion(Network network, Set<Network> open, Set<Network> safe) {
    open.add(network);
    for (Symbol call : firstCalls.getOrDefault(network, List.of())) {
      Network callee = network(call);
      if (open.contains(callee)) {
        throw call.mistake(
            callee.name + " would call itself before it takes a word; use a loop, or 'wrap'");
      } else if (!safe.contains(callee)) {
        refuseLeftRecursion(callee, open, safe);
      }
    }
    open.remove(network);
    safe.add(network);
  }

  /** Returns a section's arcs and final states, with the shared ones in their place. */
  List<Source.Entry> withIncludes(Section section) {
    List<Source.Entry> entries = new ArrayList<>();
    include(section, new HashSet<>(), entries);
    return entries;
  }

  private void include(Section section, Set<String> included, List<Source.Entry> entries) {
    for (Source.Entry entry : section.entries()) {
      if (entry instanceof Source.Include include) {
        Section shared = source.sharedArcs.get(include.name().text());
        if (shared == null) {
          throw Vocabulary.unknown(include.name(), "'arcs' section", source.sharedArcs.keySet());
        } else if (!included.add(include.name().text())) {
          throw include.name().mistake("these arcs are in the network already");
        } else if (included.size() > Expression.MAX_DEPTH) {
          throw include.name().mistake("a network may have " + Expression.MAX_DEPTH + " includes");
        }
        budget.spend(shared.entries().size(), include.name());
        include(shared, included, entries);
      } else {
        entries.add(entry);
      }
    }
  }

  /** Returns the network that a step calls. A capitalized name is one, unless it is a POS tag. */
  @Nullable Network callee(Source.Step step) {
    Symbol name = step.taken().get(0);
    boolean tag = Vocabulary.TAGS.contains(name.text()) && !networks.containsKey(name.text());
    if (step.taken().size() > 1 && networks.containsKey(name.spelling())) {
      throw name.mistake("an arc calls one network; write a line for each");
    }
    return name.isCapitalized() && !tag ? network(name) : null;
  }

  void startsWith(Network network, Symbol callee) {
    firstCalls.computeIfAbsent(network, unused -> new ArrayList<>()).add(callee);
  }

  int numberArc(Symbol at) {
    if (arcs == MAX_ARCS) {
      throw at.mistake("a grammar may have " + MAX_ARCS + " arcs at most");
    }
    return arcs++;
  }

  Preferences preferencesAt(Site site) {
    return preferences.computeIfAbsent(site, blocks::at);
  }

  private Network network(Symbol name) {
    Network network = networks.get(name.text());
    if (network == null) {
      throw Vocabulary.unknown(name, "network", networks.keySet());
    }
    return network;
  }
}
