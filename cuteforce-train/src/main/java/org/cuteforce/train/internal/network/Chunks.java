package org.cuteforce.train.internal.network;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** Works through a long list on all cores. */
public final class Chunks {
  /** What to do with each piece. */
  public interface Work<T, R> {
    R apply(T piece) throws IOException;
  }

  private Chunks() {}

  /** Returns the results of all chunks of some size, in order. */
  public static <T, R> List<R> map(
      List<T> all, int size, Work<List<T>, List<R>> work, DoubleConsumer onStep)
      throws IOException {
    return mapEach(of(all, size), work, onStep).stream().flatMap(List::stream).toList();
  }

  /** Cuts a list into chunks of some size. */
  public static <T> List<List<T>> of(List<T> all, int size) {
    return IntStream.iterate(0, start -> start < all.size(), start -> start + size)
        .mapToObj(start -> all.subList(start, Math.min(all.size(), start + size)))
        .toList();
  }

  /** Returns the result of each piece, in order; {@code onStep} hears the share done. */
  public static <T, R> List<R> mapEach(List<T> pieces, Work<T, R> work, DoubleConsumer onStep)
      throws IOException {
    int count = pieces.size();
    Map<Integer, R> results = new ConcurrentSkipListMap<>();
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    try {
      IntStream.range(0, count)
          .parallel()
          .forEach(
              unused -> {
                int piece = next.getAndIncrement();
                try {
                  results.put(piece, work.apply(pieces.get(piece)));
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
    return List.copyOf(results.values());
  }
}
