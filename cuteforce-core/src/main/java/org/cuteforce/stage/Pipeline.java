package org.cuteforce.stage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Stages in a row, of which a run takes just those that lead to the layers that it wants. A layer
 * comes from the sheet if the caller brought it, and else from the first stage that gives it and
 * whose needs are met by what comes before. Immutable and thread-safe.
 *
 * <pre>{@code
 * Sheet sheet = CuteForce.load().pipeline().run(Sheet.of(sentence), Layers.CHUNKS);
 * List<Chunk> chunks = sheet.get(Layers.CHUNKS);
 * }</pre>
 */
public final class Pipeline {
  private final List<Stage<?>> stages;

  private Pipeline(List<Stage<?>> stages) {
    this.stages = List.copyOf(stages);
  }

  /** Returns a pipeline of some stages, in order. */
  public static Pipeline of(Stage<?>... stages) {
    return new Pipeline(List.of(stages));
  }

  /** Returns these stages followed by another. */
  public Pipeline then(Stage<?> next) {
    return then(of(next));
  }

  /** Returns these stages followed by those of another pipeline. */
  public Pipeline then(Pipeline next) {
    List<Stage<?>> all = new ArrayList<>(stages);
    all.addAll(next.stages);
    return new Pipeline(all);
  }

  /** Returns whether a layer can be had from a sentence alone. */
  public boolean gives(Layer<?> layer) {
    Set<Layer<?>> known = new HashSet<>();
    possible(known);
    return known.contains(layer);
  }

  /** Like {@link #run(List, Collection)} for one sentence. */
  public Sheet run(Sheet sheet, Layer<?>... wanted) {
    return run(List.of(sheet), List.of(wanted)).get(0);
  }

  /**
   * Returns each sheet with the wanted layers added. Each stage goes over a group of sentences
   * before the next one starts, which is faster than one call for each and gives the same.
   *
   * @throws IllegalArgumentException if no stage leads to a wanted layer
   */
  public List<Sheet> run(List<Sheet> sheets, Collection<? extends Layer<?>> wanted) {
    List<Sheet> results = new ArrayList<>(sheets.size());
    while (results.size() < sheets.size()) {
      int start = results.size();
      Set<Layer<?>> brought = sheets.get(start).layers();
      List<Stage<?>> plan = plan(brought, wanted);
      List<Sheet> group = group(sheets.subList(start, sheets.size()), brought, plan);
      for (Stage<?> stage : plan) {
        stage.fill(group);
      }
      for (Sheet full : group) {
        Sheet result = sheets.get(results.size());
        for (Layer<?> layer : wanted) {
          result = copy(layer, full, result);
        }
        results.add(result);
      }
    }
    return results;
  }

  private static <T> Sheet copy(Layer<T> layer, Sheet from, Sheet to) {
    return to.has(layer) ? to : to.with(layer, from.get(layer));
  }

  /** Takes the first sheets that bring the same layers, as many as every stage likes. */
  private static List<Sheet> group(List<Sheet> rest, Set<Layer<?>> brought, List<Stage<?>> plan) {
    int room = Integer.MAX_VALUE;
    for (Stage<?> stage : plan) {
      room = Math.min(room, stage.groupTokens());
    }
    List<Sheet> group = new ArrayList<>();
    for (Sheet sheet : rest) {
      if (!group.isEmpty() && (room <= 0 || !sheet.layers().equals(brought))) {
        break;
      }
      group.add(sheet);
      room -= sheet.sentence().tokens().size();
    }
    return group;
  }

  private List<Stage<?>> plan(Set<Layer<?>> brought, Collection<? extends Layer<?>> wanted) {
    Set<Layer<?>> known = new HashSet<>(brought);
    List<Stage<?>> plan = possible(known);
    for (Layer<?> layer : wanted) {
      if (!known.contains(layer)) {
        throw new IllegalArgumentException("no stage leads to the layer '" + layer + "'");
      }
    }
    Set<Layer<?>> needed = new HashSet<>(wanted);
    for (int i = plan.size() - 1; i >= 0; i--) {
      if (needed.contains(plan.get(i).gives())) {
        needed.addAll(plan.get(i).needs());
      } else {
        plan.remove(i);
      }
    }
    return plan;
  }

  /** Returns the stages that can run after some layers, and adds what they give to those. */
  private List<Stage<?>> possible(Set<Layer<?>> known) {
    List<Stage<?>> possible = new ArrayList<>();
    for (Stage<?> stage : stages) {
      if (known.containsAll(stage.needs()) && known.add(stage.gives())) {
        possible.add(stage);
      }
    }
    return possible;
  }
}
