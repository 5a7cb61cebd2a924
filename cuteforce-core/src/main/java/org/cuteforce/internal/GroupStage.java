package org.cuteforce.internal;

import java.util.List;
import java.util.function.Function;
import org.cuteforce.stage.Layer;
import org.cuteforce.stage.Sheet;
import org.cuteforce.stage.Stage;

/**
 * A stage whose work is quicker for many sentences at once.
 *
 * @param <T> the type of the layer that it gives
 */
final class GroupStage<T> extends Stage<T> {
  /** A vector takes a kilobyte, and should still be near the processor when it is used. */
  private static final int GROUP_TOKENS = 2000;

  private final Function<List<Sheet>, List<T>> work;

  GroupStage(Layer<T> gives, Function<List<Sheet>, List<T>> work, Layer<?>... needs) {
    super(gives, needs);
    this.work = work;
  }

  /** Returns one layer of each sheet. */
  static <T> List<T> each(List<Sheet> group, Layer<T> layer) {
    return group.stream().map(sheet -> sheet.get(layer)).toList();
  }

  @Override
  protected T apply(Sheet sheet) {
    return applyToAll(List.of(sheet)).get(0);
  }

  @Override
  protected List<T> applyToAll(List<Sheet> group) {
    return work.apply(group);
  }

  @Override
  protected int groupTokens() {
    return GROUP_TOKENS;
  }
}
