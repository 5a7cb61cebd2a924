package org.cuteforce.cli;

import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/**
 * A progress bar on standard error: redrawn on a terminal, and a line now and then in a log.
 * Thread-safe.
 */
final class Bar implements AutoCloseable {
  private static final int WIDTH = 78;
  private static final int TERMINAL_MILLIS = 250;
  private static final int LOG_MILLIS = 30_000;

  private final Terminal terminal;
  private final boolean interactive = Terminal.isInteractive("err");
  private final Object line = new Object();
  private final ProgressBar bar;
  private volatile boolean moving;
  private boolean shown;

  Bar(Terminal terminal, String task, long steps) {
    this.terminal = terminal;
    bar =
        new ProgressBarBuilder()
            .setTaskName(task)
            .setInitialMax(steps)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(interactive ? TERMINAL_MILLIS : LOG_MILLIS)
            .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
            .build();
  }

  private void draw(String text) {
    synchronized (line) {
      if (moving) {
        terminal.err().print(interactive ? "\r" + text : text + System.lineSeparator());
        terminal.err().flush();
        shown = interactive;
      }
    }
  }

  void step() {
    bar.step();
    moving = true;
  }

  void stepTo(long step, String stage) {
    bar.stepTo(step).setExtraMessage(stage);
    moving = step > 0;
  }

  /** Takes the bar off its line, and lets a message be written there. */
  void interrupt(Runnable message) {
    synchronized (line) {
      if (shown) {
        terminal.err().print("\r" + " ".repeat(WIDTH) + "\r");
        terminal.err().flush();
        shown = false;
      }
      message.run();
    }
  }

  /** Draws the bar a last time, and leaves it standing. */
  void finish() {
    bar.close();
    synchronized (line) {
      if (shown) {
        terminal.err().println();
      }
      shown = false;
      moving = false;
    }
  }

  /** Removes the bar, which makes way for a summary. */
  @Override
  public void close() {
    interrupt(() -> moving = false);
    bar.close();
  }
}
