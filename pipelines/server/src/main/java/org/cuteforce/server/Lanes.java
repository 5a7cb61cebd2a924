package org.cuteforce.server;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;

/**
 * The threads that parse. They are few, since each keeps scratch memory, and long documents have
 * their own, so that a sentence never waits behind a book.
 *
 * @param turns the long documents that may be in memory at a time
 */
record Lanes(int threads, ExecutorService quick, ExecutorService slow, Semaphore turns)
    implements AutoCloseable {
  Lanes(int threads) {
    this(
        threads,
        Executors.newFixedThreadPool(threads),
        Executors.newFixedThreadPool(threads),
        new Semaphore(2, true));
  }

  @Override
  public void close() {
    quick.shutdownNow();
    slow.shutdownNow();
  }
}
