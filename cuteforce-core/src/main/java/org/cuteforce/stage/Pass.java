package org.cuteforce.stage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.cuteforce.layer.Layer;

/**
 * Takes a stream of documents through a pipeline, a group of sentences at a time. Any thread may
 * {@link #prepare} any group, which is nearly all of the work. Then one thread at a time must
 * {@link #finish} them, in order.
 */
public final class Pass {
  private final Pipeline pipeline;
  private final List<Layer<?>> wanted;

  /** The stages that look across sentences, each with what it remembers. */
  private final Map<Stage<?>, Consumer<List<Sheet>>> started = new HashMap<>();

  Pass(Pipeline pipeline, Collection<? extends Layer<?>> wanted) {
    this.pipeline = pipeline;
    this.wanted = List.copyOf(wanted);
  }

  /**
   * Returns whether a wanted layer looks across sentences. If not, {@link #finish} adds nothing.
   */
  public boolean looksAcross() {
    return pipeline.looksAcross(Set.of(), wanted);
  }

  /** Has other threads load what the later stages need, while the first ones begin. */
  public void loadAhead(Executor executor) {
    for (Stage<?> stage : pipeline.plan(Set.of(), wanted).alone()) {
      stage.load(executor);
    }
  }

  /**
   * Runs the stages that see each sentence by itself. Each goes over many sentences before the next
   * one starts, which is faster than one call for each sentence, and gives the same.
   *
   * @throws IllegalArgumentException if no stage leads to a wanted layer
   */
  public List<Sheet> prepare(List<Sheet> sheets) {
    List<Sheet> results = new ArrayList<>(sheets.size());
    while (results.size() < sheets.size()) {
      List<Sheet> rest = sheets.subList(results.size(), sheets.size());
      Plan plan = pipeline.plan(rest.get(0).layers(), wanted);
      List<Sheet> group = alike(rest, plan.groupTokens());
      for (Stage<?> stage : plan.alone()) {
        stage.start().accept(group);
      }
      List<Layer<?>> kept = new ArrayList<>(wanted);
      plan.inOrder().forEach(stage -> kept.addAll(stage.needs()));
      for (Sheet sheet : group) {
        results.add(sheet.finished(pipeline, null, kept));
      }
    }
    return results;
  }

  /** Runs the remaining stages on the next sheets. */
  public List<Sheet> finish(List<Sheet> prepared) {
    List<Sheet> results = new ArrayList<>(prepared.size());
    while (results.size() < prepared.size()) {
      List<Sheet> group =
          alike(prepared.subList(results.size(), prepared.size()), Integer.MAX_VALUE);
      for (Stage<?> stage : pipeline.plan(group.get(0).layers(), wanted).inOrder()) {
        started.computeIfAbsent(stage, Stage::start).accept(group);
      }
      results.addAll(group);
    }
    return results;
  }

  /** Takes the first sheets that have the same layers, up to so many tokens. */
  private static List<Sheet> alike(List<Sheet> sheets, int tokens) {
    Set<Layer<?>> layers = sheets.get(0).layers();
    List<Sheet> group = new ArrayList<>();
    int room = tokens;
    for (Sheet sheet : sheets) {
      if (!group.isEmpty() && (room <= 0 || !sheet.layers().equals(layers))) {
        break;
      }
      group.add(sheet);
      room -= sheet.sentence().tokens().size();
    }
    return group;
  }
}
