package org.cuteforce.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Works on groups of inputs in parallel, and hands over their results in input order, on the
 * caller's thread. The text in flight is bounded, so memory does not grow with the input. Used from
 * one thread.
 *
 * @param <I> an input, such as a sentence
 * @param <R> the result for a group of inputs
 */
public final class Workers<I, R> implements AutoCloseable {
  /** A few milliseconds of work, in characters. */
  static final int SMALL_GROUP = 4096;

  static final int GROUPS_FOR_EACH_THREAD = 4;

  /** A group is at most this part of the text so far, so that the last one holds nobody up. */
  private static final int PARTS = 16;

  private record Pending<R>(FutureTask<R> result, int size) {}

  private final int threads;
  private final int largestGroup;
  private final Function<List<I>, R> work;
  private final Consumer<R> results;
  private final @Nullable ExecutorService pool;
  private final Deque<Pending<R>> pending = new ArrayDeque<>();
  private List<I> group = new ArrayList<>();
  private int groupSize;
  private long inFlight;
  private long submitted;

  /** Creates the workers. A single one is the calling thread itself. */
  Workers(int threads, int largestGroup, Function<List<I>, R> work, Consumer<R> results) {
    this.threads = threads;
    this.largestGroup = largestGroup;
    this.work = work;
    this.results = results;
    pool = threads == 1 ? null : Executors.newFixedThreadPool(threads);
  }

  /** Adds an input of so many characters. What the work on earlier ones threw is thrown here. */
  public void add(I input, int characters) {
    group.add(input);
    groupSize += characters + 1;
    long limit = Math.min(largestGroup, Math.max(SMALL_GROUP, submitted / PARTS));
    if (groupSize >= limit) {
      submit();
      long maxInFlight = limit * threads * GROUPS_FOR_EACH_THREAD;
      // Groups that are small on purpose are single sentences, and each thread should have one.
      int minPending = largestGroup < SMALL_GROUP ? threads - 1 : 0;
      while ((inFlight > maxInFlight && pending.size() > minPending)
          || (!pending.isEmpty() && pending.getFirst().result.isDone())) {
        handOverFirst();
      }
    }
  }

  /** Hands over the results of all inputs so far. */
  public void drain() {
    if (!group.isEmpty()) {
      submit();
    }
    while (!pending.isEmpty()) {
      handOverFirst();
    }
  }

  private void submit() {
    List<I> inputs = group;
    FutureTask<R> task = new FutureTask<>(() -> work.apply(inputs));
    pending.add(new Pending<>(task, groupSize));
    inFlight += groupSize;
    submitted += groupSize;
    group = new ArrayList<>();
    groupSize = 0;
    if (pool == null) {
      task.run();
    } else {
      pool.execute(task);
    }
  }

  private void handOverFirst() {
    Pending<R> first = pending.removeFirst();
    inFlight -= first.size;
    try {
      results.accept(first.result.get());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    }
  }

  /** Stops the threads. Results that were not handed over are dropped. */
  @Override
  public void close() {
    if (pool != null) {
      pool.shutdownNow();
    }
  }
}
