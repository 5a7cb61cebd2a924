package org.cuteforce.train.internal.network;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** Works through a long list on all cores. */
public final class Chunks {
  /** What to do with each chunk. */
  public interface Work<T, R> {
    List<R> apply(List<T> chunk) throws IOException;
  }

  private Chunks() {}

  /**
   * Returns the results of all chunks of some size, in order; {@code onStep} hears the share done.
   */
  public static <T, R> List<R> map(List<T> all, int size, Work<T, R> work, DoubleConsumer onStep)
      throws IOException {
    int count = (all.size() + size - 1) / size;
    List<List<R>> results = new ArrayList<>(Collections.nCopies(count, List.of()));
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    try {
      IntStream.range(0, count)
          .parallel()
          .forEach(
              unused -> {
                int chunk = next.getAndIncrement();
                try {
                  results.set(
                      chunk,
                      work.apply(
                          all.subList(chunk * size, Math.min(all.size(), (chunk + 1) * size))));
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
                synchronized (done) {
                  onStep.accept((double) done.incrementAndGet() / count);
                }
              });
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
    return results.stream().flatMap(List::stream).toList();
  }
}
