package org.cuteforce.train.internal.strategy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cuteforce.overlay.internal.atn.Arc;
import org.cuteforce.overlay.internal.atn.Atn;
import org.cuteforce.overlay.internal.atn.Context;
import org.cuteforce.overlay.internal.chart.ArcWeights;
import org.cuteforce.overlay.internal.input.Input;
import org.cuteforce.overlay.internal.parse.Control;
import org.cuteforce.overlay.internal.parse.Parse;
import org.cuteforce.overlay.internal.parse.Path;
import org.cuteforce.overlay.internal.tree.Forest;

/**
 * Estimates arc weights from the parses that the preference tests choose. A weight is how often
 * such a parse took the arc, of the times that it stood where the arc's conditions held.
 */
public final class ArcEstimator {
  /** How many observations the weight without a cue counts for, beside those with one. */
  private static final double PRIOR = 1;

  /** A weight before a cue is kept if it is this many times higher or lower than the arc's. */
  private static final double NOTABLE = 1.5;

  private static final int LEAST_CHANCES = 3;

  private final Atn atn;
  private final Map<Object, String> names;
  private final Map<String, Map<String, Count>> counts = new HashMap<>();

  private static final class Count {
    int taken;
    int chances;
  }

  /** Starts without observations. */
  public ArcEstimator(Atn atn) {
    this.atn = atn;
    names = ArcWeights.names(atn);
  }

  /** Parses a sentence, and counts its arcs if it has a full parse. */
  public void add(Input input) {
    Parse best = new Forest(atn, input, Control.Settings.DEFAULT).bestParse();
    if (best != null) {
      visit(best, input, atn.classes().classify(input));
    }
  }

  private void visit(Parse parse, Input input, Context context) {
    if (parse.reference() instanceof Path last) {
      for (Parse.Link link : parse.links()) {
        choose(link.step().previous(), link.step().arc().index(), input, context);
        visit(link.child(), input, context);
      }
      choose(last, -1, input, context);
    }
  }

  /** Counts one choice among the arcs of a state; -1 stands for the pop. */
  private void choose(Path path, int taken, Input input, Context context) {
    String cue = ArcWeights.cue(input.locator().after(path.to));
    for (Arc arc : path.state.arcs) {
      if (arc.index() == taken || isOpen(arc, path, input, context)) {
        count(arc.index(), cue, arc.index() == taken);
      }
    }
    if (taken < 0 || path.state.accepts.holds(context.at(path, path))) {
      count(path.state, cue, taken < 0);
    }
  }

  /** Returns whether the chart parser would make a task of an arc. */
  private static boolean isOpen(Arc arc, Path path, Input input, Context context) {
    if (path.to == input.end() || !arc.before().holds(context.at(path))) {
      return false;
    }
    return arc.callee() != null
        || (arc.chunk().isEmpty()
                ? input.readings().get(path.to).stream()
                : input.chunks().get(path.to).stream().filter(c -> c.type.equals(arc.chunk())))
            .anyMatch(reference -> arc.after().holds(context.at(path, reference)));
  }

  private void count(Object arc, String cue, boolean taken) {
    Map<String, Count> byCue =
        counts.computeIfAbsent(names.getOrDefault(arc, ""), unused -> new HashMap<>());
    for (String key : List.of("", cue)) {
      Count count = byCue.computeIfAbsent(key, unused -> new Count());
      count.chances++;
      count.taken += taken ? 1 : 0;
    }
  }

  /** Returns the weights of the arcs that had a chance. */
  public ArcWeights weights() {
    Map<String, ArcWeights.Entry> entries = new TreeMap<>();
    counts.forEach(
        (name, byCue) -> {
          double weight = smoothed(byCue.getOrDefault("", new Count()), 0.5);
          Map<String, Double> cues = new TreeMap<>();
          byCue.forEach(
              (cue, count) -> {
                double special = smoothed(count, weight);
                double change = Math.max(special / weight, weight / special);
                if (!cue.isEmpty()
                    && count.chances >= LEAST_CHANCES
                    && (change >= NOTABLE || Math.abs(special - weight) > 0.1)) {
                  cues.put(cue, special);
                }
              });
          entries.put(name, new ArcWeights.Entry(weight, cues));
        });
    return new ArcWeights(entries);
  }

  /** Has three decimals, as in a file, and is never 0. */
  private static double smoothed(Count count, double prior) {
    double share = (count.taken + PRIOR * prior) / (count.chances + PRIOR);
    return Math.max(1, Math.round(1000 * share)) / 1000.0;
  }
}
