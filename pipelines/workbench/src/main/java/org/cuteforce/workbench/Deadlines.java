package org.cuteforce.workbench;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The server's threads, none of which waits long for a client. The JDK's server reads and writes
 * through blocking channels, and interrupting a thread closes its channel. Thread-safe.
 */
final class Deadlines implements Executor, AutoCloseable {
  static final int THREADS = 16;

  private final Duration patience;
  private final ExecutorService pool = Executors.newFixedThreadPool(THREADS);
  private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();

  @SuppressWarnings("ThreadLocalUsage") // The threads belong to this object, and end with it.
  private final ThreadLocal<Alarm> alarms = ThreadLocal.withInitial(() -> new Alarm());

  /** Interrupts the thread that made it, unless it is switched off in time. */
  private final class Alarm {
    private final Thread owner = Thread.currentThread();
    private @Nullable Future<?> pending;

    /** Tells a setting from earlier ones, which may ring after they were cancelled. */
    private long setting;

    synchronized void set() {
      long current = ++setting;
      pending = clock.schedule(() -> ring(current), patience.toMillis(), TimeUnit.MILLISECONDS);
    }

    private synchronized void ring(long due) {
      if (due == setting) {
        owner.interrupt();
      }
    }

    synchronized void switchOff() {
      setting++;
      Objects.requireNonNull(pending).cancel(false);
      Thread.interrupted();
    }
  }

  Deadlines(Duration patience) {
    this.patience = patience;
  }

  @Override
  public void execute(Runnable exchange) {
    pool.execute(
        () -> {
          alarms.get().set();
          try {
            exchange.run();
          } finally {
            alarms.get().switchOff();
          }
        });
  }

  /** Does the server's own work within an exchange, for which the client is not to blame. */
  <T> T untimed(Supplier<T> work) {
    alarms.get().switchOff();
    try {
      return work.get();
    } finally {
      alarms.get().set();
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
    clock.shutdownNow();
  }
}
