package org.cuteforce.batch;

import java.io.IOException;
import java.util.concurrent.Semaphore;
import org.apache.uima.UIMAException;

/** Makes large documents take turns, so that together they fit in the heap. Thread-safe. */
final class HeapBudget {
  private static final long KILOBYTE = 1 << 10;
  private static final long MEGABYTE = 1 << 20;

  /** For the models. The collector needs a quarter of the heap besides. */
  private static final long RESERVE = 32 * MEGABYTE;

  private final long heap;
  private final int kilobytes;
  private final Semaphore free;

  /** Work on one document, which can be done again. */
  interface Work {
    void run() throws IOException, UIMAException;
  }

  HeapBudget(long heap) {
    this.heap = heap;
    long bytes = Math.max(MEGABYTE, heap / 4 * 3 - RESERVE);
    kilobytes = (int) Math.min(Integer.MAX_VALUE, bytes / KILOBYTE);
    free = new Semaphore(kilobytes, true);
  }

  /** Returns the bytes that are shared out. */
  long size() {
    return kilobytes * KILOBYTE;
  }

  /**
   * Does some work once there is room for so many bytes, or alone if they are more than all. Memory
   * that runs out may be another document's fault, so then the work is done again, alone.
   *
   * @throws IOException if it runs out even so; the message has the heap to ask for
   */
  void spend(long bytes, Work work) throws IOException, UIMAException {
    int share = (int) Math.min(kilobytes, bytes / KILOBYTE + 1);
    free.acquireUninterruptibly(share);
    try {
      work.run();
      return;
    } catch (OutOfMemoryError | UIMAException e) {
      if (!(Reasons.unwrap(e) instanceof OutOfMemoryError)) {
        throw e;
      } else if (share == kilobytes) {
        throw new IOException("too large for this heap; split it, or set " + option(bytes), e);
      }
    } finally {
      free.release(share);
    }
    spend(Math.max(bytes, size()), work);
  }

  /** Returns the setting that makes room for so many bytes, which this heap does not have. */
  String option(long bytes) {
    long needed = Math.max(2 * heap, (bytes + RESERVE) * 3 / 2) / MEGABYTE;
    return "JAVA_OPTS=-Xmx"
        + (needed < 1024 ? (needed / 64 + 1) * 64 + "m" : needed / 1024 + 1 + "g");
  }
}
