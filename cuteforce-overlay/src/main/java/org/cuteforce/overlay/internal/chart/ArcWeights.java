package org.cuteforce.overlay.internal.chart;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.overlay.internal.atn.Arc;
import org.cuteforce.overlay.internal.atn.Atn;
import org.cuteforce.overlay.internal.atn.State;
import org.cuteforce.overlay.internal.input.Fact;
import org.cuteforce.overlay.internal.input.Word;
import org.jspecify.annotations.Nullable;

/**
 * Weights for the arcs of a grammar, by their names, so that they outlast changes to it. An arc
 * without an entry has the weight one half. Immutable.
 */
public record ArcWeights(Map<String, Entry> entries) {
  private static final Entry UNKNOWN = new Entry(Heuristic.NEUTRAL, Map.of());
  private static final List<String> LEXICAL = List.of("of", "that", "to", "as", "than");
  private static final long PAUSES =
      Fact.AFTER_COMMA.bit()
          | Fact.AFTER_SEMICOLON.bit()
          | Fact.AFTER_COLON.bit()
          | Fact.AFTER_DASH.bit()
          | Fact.AFTER_OPENING_BRACKET.bit();

  /** An arc's weight, and its weights before the {@linkplain #cue cues} where they differ. */
  public record Entry(double weight, Map<String, Double> beforeCue) {}

  /** Returns what the weights know of the next word: its tag, and whether a pause precedes it. */
  public static String cue(Word next) {
    if (next.has(Fact.END)) {
      return "end";
    }
    String form = next.lexeme.form();
    String tag = next.tag.startsWith("NN") ? "NN" : next.tag;
    String cue = LEXICAL.contains(form) ? tag + "/" + form : tag;
    return (next.facts & PAUSES) == 0 ? cue : "," + cue;
  }

  /** Names each arc, and each final state for its pop, in the grammar's order. */
  public static Map<Object, String> names(Atn atn) {
    Map<Object, String> names = new LinkedHashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    for (State state : atn.states()) {
      String prefix = state.network.name + ":" + state.name;
      for (Arc arc : state.arcs) {
        String name = prefix + ">" + arc.target().name + ":" + arc.label().replaceAll("\\s+", "_");
        int use = uses.merge(name, 1, Integer::sum);
        names.put(arc.index(), use == 1 ? name : name + ":" + use);
      }
      names.put(state, prefix + ":final");
    }
    return names;
  }

  /** Returns the weights for one grammar. */
  public Table bind(Atn atn) {
    Map<Object, String> names = names(atn);
    Table table = new Table(names.size() - atn.states().size());
    names.forEach(
        (key, name) -> {
          Entry entry = entries.getOrDefault(name, UNKNOWN);
          if (key instanceof State state) {
            table.pops.put(state, entry);
          } else {
            table.arcs[(Integer) key] = entry;
          }
        });
    return table;
  }

  /** The weights of one grammar's arcs, where no arc stands for a pop. Immutable. */
  public static final class Table {
    private final Entry[] arcs;
    private final Map<State, Entry> pops = new HashMap<>();

    private Table(int size) {
      arcs = new Entry[size];
    }

    double of(State state, @Nullable Arc arc) {
      return entry(state, arc).weight;
    }

    double before(State state, @Nullable Arc arc, String cue) {
      Entry entry = entry(state, arc);
      Double weight = entry.beforeCue.get(cue);
      return weight == null ? entry.weight : weight;
    }

    private Entry entry(State state, @Nullable Arc arc) {
      return arc == null ? pops.getOrDefault(state, UNKNOWN) : arcs[arc.index()];
    }
  }
}
