package org.cuteforce.batch;

import java.io.IOException;
import java.util.concurrent.Semaphore;

/** Makes large documents take turns, so that together they fit in the heap. Thread-safe. */
final class HeapBudget {
  private static final long MEGABYTE = 1 << 20;

  private final int heapPerByte;
  private final int megabytes;
  private final Semaphore free;

  /** Shares out two thirds of a heap. The models and the garbage need the rest. */
  HeapBudget(long heap, int heapPerByte) {
    this.heapPerByte = heapPerByte;
    megabytes = (int) Math.min(Integer.MAX_VALUE, heap / MEGABYTE * 2 / 3);
    free = new Semaphore(megabytes, true);
  }

  /** Waits until a document of so many bytes fits, and returns the share to give back. */
  int take(long size) throws IOException {
    long share = size * heapPerByte / MEGABYTE;
    if (share > megabytes) {
      throw new IOException(
          "too large for one CAS in this heap; split it, choose a format of parse, or set"
              + " JAVA_OPTS=-Xmx"
              + (share * 7 / 4 / 1024 + 1)
              + "g");
    }
    free.acquireUninterruptibly((int) share);
    return (int) share;
  }

  void giveBack(int share) {
    free.release(share);
  }
}
