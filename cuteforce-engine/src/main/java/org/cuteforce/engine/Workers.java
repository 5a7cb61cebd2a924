package org.cuteforce.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;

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

  static final int GROUPS_FOR_EACH_THREAD = 2;

  /**
   * A group is at most this part of the text so far, so that the last one holds no other thread up.
   */
  private static final int PARTS = 16;

  private static final int IDLE_SECONDS = 30;

  private record Pending<R>(FutureTask<R> result, int size) {}

  private final int threads;
  private final int largestGroup;
  private final Function<List<I>, R> work;
  private final Consumer<R> results;
  private final Executor executor;
  private final Deque<Pending<R>> pending = new ArrayDeque<>();
  private List<I> group = new ArrayList<>();
  private int groupSize;
  private long inFlight;
  private long submitted;

  Workers(Engine engine, Executor executor, Function<List<I>, R> work, Consumer<R> results) {
    threads = engine.settings().get(Settings.THREADS);
    largestGroup = engine.groupSize();
    this.executor = executor;
    this.work = work;
    this.results = results;
  }

  /** Returns so many threads, which need no closing. A single one is the calling thread itself. */
  static Executor threads(int count) {
    if (count == 1) {
      return Runnable::run;
    }
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(
            count,
            count,
            IDLE_SECONDS,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            task -> {
              Thread thread = new Thread(task, "cuteforce");
              thread.setDaemon(true);
              return thread;
            });
    pool.allowCoreThreadTimeOut(true);
    return pool;
  }

  /** Adds an input of so many characters. What the work on earlier ones threw is thrown here. */
  public void add(I input, int characters) {
    group.add(input);
    groupSize += characters + 1;
    long limit =
        Math.min(largestGroup, Math.max(SMALL_GROUP, threads == 1 ? submitted : submitted / PARTS));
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
    executor.execute(task);
  }

  private void handOverFirst() {
    Pending<R> first = pending.removeFirst();
    inFlight -= first.size;
    try {
      results.accept(first.result.get());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      first.result.cancel(true);
      throw new CancellationException("the parse was cancelled");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    }
  }

  /** Drops the groups whose results were not handed over. */
  @Override
  public void close() {
    pending.forEach(dropped -> dropped.result.cancel(true));
    pending.clear();
  }
}
