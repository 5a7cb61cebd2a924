package org.cuteforce.stage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cuteforce.layer.Layer;

/**
 * Stages in a row, of which a run takes just those that lead to the layers that it wants. A layer
 * comes from the sheet if the caller brought it, and else from the first stage that gives it and
 * whose needs are met by what comes before. Immutable and thread-safe.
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
    return gives(Set.of(), layer);
  }

  boolean gives(Set<Layer<?>> brought, Layer<?> layer) {
    Set<Layer<?>> known = new HashSet<>(brought);
    Plan.possible(stages, List.of(layer), known);
    return known.contains(layer);
  }

  /** Like {@link #run(List, Collection)} for one sentence. */
  public Sheet run(Sheet sheet, Layer<?>... wanted) {
    return run(List.of(sheet), List.of(wanted)).get(0);
  }

  /**
   * Returns the sheets of whole documents with the wanted layers added, on the caller's thread.
   * They get any other layer from these stages on first use.
   *
   * @throws IllegalArgumentException if no stage leads to a wanted layer
   */
  public List<Sheet> run(List<Sheet> sheets, Collection<? extends Layer<?>> wanted) {
    Pass pass = pass(wanted);
    List<Sheet> results = new ArrayList<>(sheets.size());
    List<Sheet> view = Collections.unmodifiableList(results);
    for (Sheet sheet : pass.finish(pass.prepare(sheets))) {
      results.add(sheet.finished(this, view, wanted));
    }
    return view;
  }

  /**
   * Adds the wanted layers to the sheets of whole documents, which these stages have run before.
   */
  public void complete(List<Sheet> sheets, Collection<? extends Layer<?>> wanted) {
    List<Sheet> fuller = run(sheets, wanted);
    for (int i = 0; i < fuller.size(); i++) {
      sheets.get(i).learn(fuller.get(i));
    }
  }

  /** Begins a run over documents that come a group of sentences at a time. */
  public Pass pass(Collection<? extends Layer<?>> wanted) {
    return new Pass(this, wanted);
  }

  Plan plan(Set<Layer<?>> brought, Collection<? extends Layer<?>> wanted) {
    return Plan.of(stages, brought, wanted);
  }

  boolean looksAcross(Set<Layer<?>> brought, Collection<? extends Layer<?>> wanted) {
    return !plan(brought, wanted).inOrder().isEmpty();
  }
}
