package org.cuteforce.layer;

import java.util.concurrent.CancellationException;

/** The one way to stop a parse is to interrupt its thread, as {@code Future.cancel(true)} does. */
public final class Cancellation {
  private Cancellation() {}

  /**
   * Ends the work if this thread is interrupted, which it stays. Each long loop calls this.
   *
   * @throws CancellationException if it is
   */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the parse was cancelled");
    }
  }
}
