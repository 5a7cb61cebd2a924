package org.cuteforce.cli;

import java.io.IOException;
import java.util.Locale;
import org.cuteforce.batch.Observer;
import org.cuteforce.batch.Summary;
import org.jspecify.annotations.Nullable;

/** Tells the user how a batch is going, and how it went. Thread-safe. */
final class BatchReport implements Observer, AutoCloseable {
  private final Terminal terminal;
  private final long start = System.nanoTime();
  private volatile @Nullable Bar bar;

  BatchReport(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void started(long documents) {
    bar = new Bar(terminal, "documents", documents);
  }

  @Override
  public void advanced() {
    Bar shown = bar;
    if (shown != null) {
      shown.step();
    }
  }

  @Override
  public void failed(IOException problem) {
    tell(() -> terminal.report(problem));
  }

  @Override
  public void warn(String message) {
    tell(() -> terminal.warn(message));
  }

  private void tell(Runnable message) {
    Bar shown = bar;
    if (shown == null) {
      message.run();
    } else {
      shown.interrupt(message);
    }
  }

  /** Ends with one line of figures, and returns the exit status. */
  int sumUp(Summary summary) {
    close();
    IOException stop = summary.stop();
    if (stop != null) {
      terminal.report(stop);
    }
    long left = summary.documents() - summary.written() - summary.upToDate() - summary.failed();
    terminal.say(
        String.format(
            Locale.ROOT,
            "%s: %,d written, %,d up to date, %,d failed%s; %s in %.1f s",
            count(summary.documents(), "document"),
            summary.written(),
            summary.upToDate(),
            summary.failed(),
            stop == null ? "" : String.format(Locale.ROOT, ", %,d left", Math.max(0, left)),
            count(summary.sentences(), "sentence"),
            (System.nanoTime() - start) / 1e9));
    if (stop != null) {
      terminal.say("the same command will do the rest");
    }
    return stop == null && summary.failed() == 0 ? 0 : Main.FAILED;
  }

  static String count(long number, String thing) {
    return String.format(Locale.ROOT, "%,d %s%s", number, thing, number == 1 ? "" : "s");
  }

  @Override
  public void close() {
    Bar shown = bar;
    bar = null;
    if (shown != null) {
      shown.close();
    }
  }
}
