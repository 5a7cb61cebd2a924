package org.cuteforce.spark;

import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.apache.hadoop.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Streams a file as batches, which are plain classes because Kryo cannot carry records. Not
 * thread-safe.
 */
abstract class Batches<T> implements Iterator<T> {
  /** A batch is full when it has this much text. */
  static final int CHARS = 1 << 13;

  /** Opens the file. */
  interface Bytes {
    InputStream open() throws IOException;
  }

  private final Bytes bytes;
  private @Nullable InputStream in;
  private boolean finished;

  Batches(Bytes bytes) {
    this.bytes = bytes;
  }

  /** Returns an empty batch. */
  abstract T start();

  /**
   * Fills a batch from the stream, which is the same each time; returns whether more may follow.
   */
  abstract boolean fill(T batch, InputStream stream) throws IOException;

  /** Notes in the last batch why the rest of the file cannot be read. */
  abstract void fail(T batch, IOException problem);

  @Override
  public boolean hasNext() {
    return !finished;
  }

  @Override
  public T next() {
    if (finished) {
      throw new NoSuchElementException();
    }
    T batch = start();
    try {
      in = in == null ? bytes.open() : in;
      finished = !fill(batch, in);
    } catch (IOException problem) {
      finished = true;
      fail(batch, problem);
    } catch (RuntimeException killedOrBroken) {
      finished = true;
      throw killedOrBroken;
    } finally {
      if (finished) {
        IOUtils.closeStream(in);
      }
    }
    return batch;
  }
}
