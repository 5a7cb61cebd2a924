package org.cuteforce.cli;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.BiConsumer;
import org.cuteforce.text.Sentence;
import org.jspecify.annotations.Nullable;

/**
 * Works on sentences in parallel, and writes their results in input order. The text in flight is
 * bounded, so memory does not grow with the input. Used from one thread.
 */
final class OrderedWorkers implements SentenceSink {
  /** A batch holds about so many characters: a few milliseconds of work. */
  private static final int BATCH = 4096;

  private static final int BATCHES_FOR_EACH_THREAD = 8;

  private record Pending(FutureTask<byte[]> result, int size) {}

  private final BiConsumer<Sentence, StringBuilder> job;
  private final Terminal terminal;
  private final @Nullable ExecutorService pool;
  private final long maxInFlight;
  private final Deque<Pending> pending = new ArrayDeque<>();
  private List<Sentence> batch = new ArrayList<>();
  private int batchSize;
  private long inFlight;

  /** Creates the workers. A single one is the calling thread itself. */
  OrderedWorkers(int threads, BiConsumer<Sentence, StringBuilder> job, Terminal terminal) {
    this.job = job;
    this.terminal = terminal;
    pool = threads == 1 ? null : Executors.newFixedThreadPool(threads);
    maxInFlight = (long) threads * BATCHES_FOR_EACH_THREAD * BATCH;
  }

  @Override
  public void add(Sentence sentence) {
    batch.add(sentence);
    batchSize += sentence.text().length() + 1;
    if (batchSize >= BATCH) {
      submit();
      while (inFlight > maxInFlight || (!pending.isEmpty() && pending.getFirst().result.isDone())) {
        writeFirst();
      }
    }
  }

  @Override
  public void drain() {
    if (!batch.isEmpty()) {
      submit();
    }
    while (!pending.isEmpty()) {
      writeFirst();
    }
  }

  private void submit() {
    List<Sentence> sentences = batch;
    FutureTask<byte[]> task = new FutureTask<>(() -> run(sentences));
    pending.add(new Pending(task, batchSize));
    inFlight += batchSize;
    batch = new ArrayList<>();
    batchSize = 0;
    if (pool == null) {
      task.run();
    } else {
      pool.execute(task);
    }
  }

  private byte[] run(List<Sentence> sentences) {
    StringBuilder out = new StringBuilder(16 * BATCH);
    for (Sentence sentence : sentences) {
      job.accept(sentence, out);
    }
    return out.toString().getBytes(StandardCharsets.UTF_8);
  }

  private void writeFirst() {
    Pending first = pending.removeFirst();
    inFlight -= first.size;
    try {
      terminal.write(first.result.get());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e.getCause());
    }
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdownNow();
    }
  }
}
