package org.cuteforce.server;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;

/**
 * The threads that parse. They are few, since each keeps scratch memory, and long documents have
 * their own, so that a sentence never waits behind a book.
 *
 * @param turns the groups of sentences that may be in the slow lane
 * @param heavy the large documents that may be in memory as a whole
 */
record Lanes(ExecutorService quick, ExecutorService slow, Semaphore turns, Semaphore heavy)
    implements AutoCloseable {
  Lanes(int threads) {
    this(
        Executors.newFixedThreadPool(threads),
        Executors.newFixedThreadPool(threads),
        new Semaphore(threads + 1, true),
        new Semaphore(2, true));
  }

  /** Returns the slow lane, at which each document queues anew for each of its groups. */
  Executor inTurns(Deadline deadline) {
    return task -> {
      deadline.acquire(turns, 1);
      slow.execute(
          () -> {
            try {
              task.run();
            } finally {
              turns.release();
            }
          });
    };
  }

  @Override
  public void close() {
    quick.shutdownNow();
    slow.shutdownNow();
  }
}
