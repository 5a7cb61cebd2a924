package org.cuteforce.stage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cuteforce.layer.Cancellation;
import org.cuteforce.layer.Layer;
import org.jspecify.annotations.Nullable;

/**
 * Works out one layer from others. Thread-safe.
 *
 * @param <T> the type of the layer that it gives
 */
public final class Stage<T> {
  /** The size from which a larger group no longer keeps a linear model warmer in the cache. */
  private static final int LARGE_GROUP = 16_000;

  /** A token's vector takes a kilobyte, and should still be near the processor when it is used. */
  private static final int SMALL_GROUP = 2000;

  private final Layer<T> gives;
  private final List<Layer<?>> needs;

  /** Gives the work on a group. Only one that looks across sentences gives a new one each time. */
  private final Supplier<Function<List<Sheet>, List<T>>> worker;

  private final int groupTokens;
  private final boolean looksAcross;

  /** Loads what it works with, until that has been handed out. */
  private final AtomicReference<@Nullable Runnable> loader = new AtomicReference<>();

  private Stage(
      Layer<T> gives,
      Layer<?>[] needs,
      Supplier<Function<List<Sheet>, List<T>>> worker,
      int groupTokens,
      boolean looksAcross) {
    this.gives = gives;
    this.needs = List.of(needs);
    this.worker = worker;
    this.groupTokens = groupTokens;
    this.looksAcross = looksAcross;
  }

  /**
   * Returns a stage that takes one sentence at a time, whose sheet has the layers that it needs.
   */
  public static <T> Stage<T> of(Layer<T> gives, Function<Sheet, T> work, Layer<?>... needs) {
    return new Stage<>(gives, needs, () -> each(work), LARGE_GROUP, false);
  }

  /**
   * Returns a stage that is quicker for many sentences at once, and gives each the same as alone.
   */
  public static <T> Stage<T> ofGroups(
      Layer<T> gives, Function<List<Sheet>, List<T>> work, Layer<?>... needs) {
    return new Stage<>(gives, needs, () -> work, SMALL_GROUP, false);
  }

  /**
   * Returns a stage that looks across sentences.
   *
   * @param start is called as each document begins. What it returns gets that document's sentences
   *     in order, on one thread at a time, and may remember them. Keep that memory bounded, so that
   *     a book streams.
   */
  public static <T> Stage<T> across(
      Layer<T> gives, Supplier<Function<Sheet, T>> start, Layer<?>... needs) {
    return new Stage<>(gives, needs, () -> each(new Memory<>(gives, start)), LARGE_GROUP, true);
  }

  private static <T> Function<List<Sheet>, List<T>> each(Function<Sheet, T> work) {
    return group -> {
      List<T> values = new ArrayList<>(group.size());
      for (Sheet sheet : group) {
        Cancellation.check();
        values.add(work.apply(sheet));
      }
      return values;
    };
  }

  /** Begins anew with each document. */
  private static final class Memory<T> implements Function<Sheet, T> {
    private final Layer<T> layer;
    private final Supplier<Function<Sheet, T>> start;
    private @Nullable Function<Sheet, T> current;

    Memory(Layer<T> layer, Supplier<Function<Sheet, T>> start) {
      this.layer = layer;
      this.start = start;
    }

    @Override
    public T apply(Sheet sheet) {
      if (sheet.place().first()) {
        current = start.get();
      } else if (current == null) {
        throw new IllegalStateException(
            "%s: the layer '%s' depends on the sentences before this one; name it among the wanted layers"
                .formatted(sheet.place(), layer));
      }
      return current.apply(sheet);
    }
  }

  /** Returns this stage with a task that loads what it needs, as its first use else would. */
  public Stage<T> loading(Runnable task) {
    Stage<T> copy =
        new Stage<>(gives, needs.toArray(new Layer<?>[0]), worker, groupTokens, looksAcross);
    copy.loader.set(task);
    return copy;
  }

  /** Hands that task to an executor, once. A failure is left for the first use to meet. */
  void load(Executor executor) {
    Runnable task = loader.getAndSet(null);
    if (task != null) {
      executor.execute(new FutureTask<>(task, true));
    }
  }

  Layer<T> gives() {
    return gives;
  }

  List<Layer<?>> needs() {
    return needs;
  }

  /** Returns the most tokens that a group should have. */
  int groupTokens() {
    return groupTokens;
  }

  boolean looksAcross() {
    return looksAcross;
  }

  /** Returns what replaces each sheet of one group after another by a sheet that has the layer. */
  Consumer<List<Sheet>> start() {
    Function<List<Sheet>, List<T>> work = worker.get();
    return group -> {
      Cancellation.check();
      List<T> values = work.apply(Collections.unmodifiableList(group));
      for (int i = 0; i < group.size(); i++) {
        group.set(i, group.get(i).with(gives, values.get(i)));
      }
    };
  }
}
