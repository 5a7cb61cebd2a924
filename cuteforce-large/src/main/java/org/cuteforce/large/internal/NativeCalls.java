package org.cuteforce.large.internal;

import ai.onnxruntime.OrtException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/**
 * Makes the JVM's exit wait for the calls into ONNX Runtime, and lets no new one begin. The library
 * frees its tables as the process ends, so a call that was still running would crash it.
 */
final class NativeCalls {
  /** How long a call waits for the exit before it fails, so that no other hook waits for ever. */
  private static final int PATIENCE_SECONDS = 5;

  private static final ReadWriteLock RUNNING = new ReentrantReadWriteLock(true);

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(RUNNING.writeLock()::lock, "cuteforce-onnx"));
  }

  /** Work that ONNX Runtime does. */
  interface Call<T> {
    T run() throws OrtException;
  }

  private NativeCalls() {}

  static <T> T run(Call<T> call) throws OrtException {
    Lock lock = RUNNING.readLock();
    if (!enter(lock)) {
      throw new OrtException("the program is ending");
    }
    try {
      return call.run();
    } finally {
      lock.unlock();
    }
  }

  private static boolean enter(Lock lock) {
    try {
      return lock.tryLock(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return lock.tryLock();
    }
  }
}
