package org.cuteforce.spark;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/**
 * Lets a task pull what a reader pushes, with only a few items in memory. The reader has a thread
 * of its own, which ends with the task. Not thread-safe.
 */
final class Feed<T> implements Iterator<T> {
  private static final int AHEAD = 4;

  /** An empty one is the end. */
  private final BlockingQueue<Optional<T>> queue = new ArrayBlockingQueue<>(AHEAD);

  private volatile @Nullable Throwable failure;
  private volatile boolean abandoned;
  private @Nullable T next;
  private boolean ended;

  private Feed() {}

  /** Starts a reader, which hands each item to the consumer that it is given. */
  static <T> Iterator<T> of(Consumer<Consumer<T>> reader) {
    Feed<T> feed = new Feed<>();
    Thread thread = new Thread(() -> feed.run(reader), "cuteforce-reader");
    thread.setDaemon(true);
    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> feed.abandon());
    thread.start();
    return feed;
  }

  private void run(Consumer<Consumer<T>> reader) {
    try {
      reader.accept(item -> put(Optional.of(item)));
    } catch (RuntimeException | Error problem) {
      failure = problem;
    }
    if (!abandoned) {
      put(Optional.empty());
    }
  }

  private void put(Optional<T> item) {
    if (abandoned && item.isPresent()) {
      throw new CancellationException();
    }
    try {
      queue.put(item);
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  private void abandon() {
    abandoned = true;
    queue.clear();
  }

  @Override
  public boolean hasNext() {
    if (next == null && !ended) {
      try {
        next = queue.take().orElse(null);
      } catch (InterruptedException e) {
        throw interrupted();
      }
      ended = next == null;
    }
    if (ended && failure != null) {
      throw new IllegalStateException(failure);
    }
    return !ended;
  }

  @Override
  public T next() {
    T item = hasNext() ? next : null;
    if (item == null) {
      throw new NoSuchElementException();
    }
    next = null;
    return item;
  }

  private static CancellationException interrupted() {
    Thread.currentThread().interrupt();
    return new CancellationException("interrupted");
  }
}
