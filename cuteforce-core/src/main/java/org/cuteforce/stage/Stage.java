package org.cuteforce.stage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * Works out one layer from others. Implementations are thread-safe.
 *
 * @param <T> the type of the layer that it gives
 */
public abstract class Stage<T> {
  /** The size from which a larger group no longer keeps a linear model warmer in the cache. */
  private static final int GROUP_TOKENS = 16_000;

  private final Layer<T> gives;
  private final List<Layer<?>> needs;

  /** Names the layer that the stage gives, and those that it reads. */
  protected Stage(Layer<T> gives, Layer<?>... needs) {
    this.gives = gives;
    this.needs = List.of(needs);
  }

  /** Returns a stage that takes one sentence at a time. */
  public static <T> Stage<T> of(Layer<T> gives, Function<Sheet, T> work, Layer<?>... needs) {
    return new Stage<>(gives, needs) {
      @Override
      protected T apply(Sheet sheet) {
        return work.apply(sheet);
      }
    };
  }

  /** Returns the layer for a sentence, whose sheet has the layers that the stage needs. */
  protected abstract T apply(Sheet sheet);

  /** Returns the layer for each sentence of a group: the same values, if perhaps sooner. */
  protected List<T> applyToAll(List<Sheet> group) {
    List<T> values = new ArrayList<>(group.size());
    for (Sheet sheet : group) {
      values.add(apply(sheet));
    }
    return values;
  }

  /** Returns the most tokens that a group should have. A stage with large results asks for less. */
  protected int groupTokens() {
    return GROUP_TOKENS;
  }

  Layer<T> gives() {
    return gives;
  }

  List<Layer<?>> needs() {
    return needs;
  }

  /** Replaces each sheet by one that has the layer. */
  void fill(List<Sheet> group) {
    List<T> values = applyToAll(Collections.unmodifiableList(group));
    for (int i = 0; i < group.size(); i++) {
      group.set(i, group.get(i).with(gives, values.get(i)));
    }
  }
}
