package org.cuteforce.server;

import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.cuteforce.server.http.Refusal;
import org.eclipse.jetty.http.HttpStatus;

/** The time that is left to a request. Each wait ends with a {@link Refusal} when it is up. */
final class Deadline {
  private final Duration limit;
  private final long start = System.nanoTime();

  Deadline(Duration limit) {
    this.limit = limit;
  }

  long nanosLeft() {
    return limit.toNanos() - (System.nanoTime() - start);
  }

  /** Returns a task's result, or throws what it threw. A task that is late is cancelled. */
  <T> T await(Future<T> task) {
    try {
      return task.get(nanosLeft(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw passed(HttpStatus.SERVICE_UNAVAILABLE_503);
    } catch (InterruptedException e) {
      throw stopping();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } finally {
      task.cancel(true);
    }
  }

  /**
   * Has work wait for tasks in a lane, which must be {@link Future}s. When the time is up they are
   * cancelled, which ends the waiting.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // Cancelling cannot fail.
  void within(Executor lane, Consumer<Executor> work) {
    Queue<Future<?>> tasks = new ConcurrentLinkedQueue<>();
    CompletableFuture<Boolean> late =
        new CompletableFuture<Boolean>().completeOnTimeout(true, nanosLeft(), TimeUnit.NANOSECONDS);
    late.thenRun(() -> tasks.forEach(task -> task.cancel(true)));
    try {
      work.accept(
          task -> {
            tasks.removeIf(Future::isDone);
            tasks.add((Future<?>) task);
            if (late.isDone()) {
              throw new CancellationException();
            }
            lane.execute(task);
          });
    } catch (CancellationException e) {
      throw passed(HttpStatus.SERVICE_UNAVAILABLE_503);
    } catch (RuntimeException e) {
      throw Thread.currentThread().isInterrupted() ? stopping() : e;
    } finally {
      late.complete(false);
    }
  }

  void acquire(Semaphore turns, int count) {
    try {
      if (count > 0 && !turns.tryAcquire(count, nanosLeft(), TimeUnit.NANOSECONDS)) {
        throw passed(HttpStatus.SERVICE_UNAVAILABLE_503);
      }
    } catch (InterruptedException e) {
      throw stopping();
    }
  }

  private static Refusal stopping() {
    Thread.currentThread().interrupt();
    return new Refusal(HttpStatus.SERVICE_UNAVAILABLE_503, "the server is stopping");
  }

  Refusal passed(int status) {
    return new Refusal(
        status, "the request took more than " + limit.toMillis() / 1e3 + " seconds (--timeout)");
  }
}
