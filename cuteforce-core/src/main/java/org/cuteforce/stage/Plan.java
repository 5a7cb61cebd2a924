package org.cuteforce.stage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cuteforce.layer.Layer;

/**
 * The stages that lead from the layers that a sheet has to those that are wanted.
 *
 * @param alone those that see each sentence by itself, and so may run on any thread
 * @param inOrder those that look across sentences, and all that depend on them
 */
record Plan(List<Stage<?>> alone, List<Stage<?>> inOrder) {
  /**
   * Takes, for each layer, the first stage that gives it and whose needs are met by then.
   *
   * @throws IllegalArgumentException if no stage leads to a wanted layer
   */
  static Plan of(
      List<Stage<?>> stages, Set<Layer<?>> brought, Collection<? extends Layer<?>> wanted) {
    Set<Layer<?>> known = new HashSet<>(brought);
    List<Stage<?>> steps = possible(stages, wanted, known);
    for (Layer<?> layer : wanted) {
      if (!known.contains(layer)) {
        throw new IllegalArgumentException("no stage leads to the layer '" + layer + "'");
      }
    }
    Set<Layer<?>> needed = new HashSet<>(wanted);
    for (int i = steps.size() - 1; i >= 0; i--) {
      if (needed.contains(steps.get(i).gives())) {
        needed.addAll(steps.get(i).needs());
      } else {
        steps.remove(i);
      }
    }
    Plan plan = new Plan(new ArrayList<>(), new ArrayList<>());
    Set<Layer<?>> late = new HashSet<>();
    for (Stage<?> step : steps) {
      if (step.looksAcross() || !Collections.disjoint(late, step.needs())) {
        late.add(step.gives());
        plan.inOrder.add(step);
      } else {
        plan.alone.add(step);
      }
    }
    return plan;
  }

  /** Returns the stages that can run after some known layers, and adds what they give to those. */
  static List<Stage<?>> possible(
      List<Stage<?>> stages, Collection<? extends Layer<?>> wanted, Set<Layer<?>> known) {
    List<Stage<?>> all = new ArrayList<>(stages);
    addDerived(wanted, all);
    List<Stage<?>> possible = new ArrayList<>();
    for (Stage<?> stage : all) {
      if (known.containsAll(stage.needs()) && known.add(stage.gives())) {
        possible.add(stage);
      }
    }
    return possible;
  }

  private static void addDerived(Collection<? extends Layer<?>> layers, List<Stage<?>> stages) {
    for (Layer<?> layer : layers) {
      if (layer instanceof DerivedLayer<?> derived) {
        addDerived(derived.stage.needs(), stages);
        stages.add(derived.stage);
      }
    }
  }

  /** Returns the most tokens in a group that every stage likes. */
  int groupTokens() {
    int room = Integer.MAX_VALUE;
    for (Stage<?> stage : alone) {
      room = Math.min(room, stage.groupTokens());
    }
    return room;
  }
}
