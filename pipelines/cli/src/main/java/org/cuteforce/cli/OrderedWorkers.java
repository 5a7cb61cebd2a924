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
import org.cuteforce.text.Sentence;
import org.jspecify.annotations.Nullable;

/**
 * Works on sentences in parallel, and writes their results in input order. The text in flight is
 * bounded, so memory does not grow with the input. Used from one thread.
 */
final class OrderedWorkers implements SentenceSink {
  /** A batch is at most this part of the text so far, so that the last one holds nobody up. */
  private static final int PARTS = 16;

  private static final int BATCHES_FOR_EACH_THREAD = 4;

  private record Pending(FutureTask<byte[]> result, int size) {}

  private final Printer printer;
  private final Terminal terminal;
  private final @Nullable ExecutorService pool;
  private final int threads;
  private final int largestBatch;
  private final Deque<Pending> pending = new ArrayDeque<>();
  private List<Sentence> batch = new ArrayList<>();
  private int batchSize;
  private long inFlight;
  private long submitted;

  /** Creates the workers. A single one is the calling thread itself. */
  OrderedWorkers(int threads, Printer printer, Terminal terminal) {
    this.printer = printer;
    this.terminal = terminal;
    pool = threads == 1 ? null : Executors.newFixedThreadPool(threads);
    this.threads = threads;
    largestBatch = printer.groupSize(threads * BATCHES_FOR_EACH_THREAD);
  }

  @Override
  public void add(Sentence sentence) {
    batch.add(sentence);
    batchSize += sentence.text().length() + 1;
    long limit = Math.min(largestBatch, Math.max(Printer.SMALL_GROUP, submitted / PARTS));
    if (batchSize >= limit) {
      submit();
      long maxInFlight = limit * threads * BATCHES_FOR_EACH_THREAD;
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
    int size = batchSize;
    FutureTask<byte[]> task = new FutureTask<>(() -> run(sentences, size));
    pending.add(new Pending(task, batchSize));
    inFlight += batchSize;
    submitted += batchSize;
    batch = new ArrayList<>();
    batchSize = 0;
    if (pool == null) {
      task.run();
    } else {
      pool.execute(task);
    }
  }

  private byte[] run(List<Sentence> sentences, int size) {
    StringBuilder out = new StringBuilder(16 * size);
    printer.parseAll(sentences, out);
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
