package org.cuteforce.cli;

import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.cuteforce.train.Progress;

/** Shows training as a bar on standard error: redrawn on a terminal, and line by line in a log. */
final class TrainingBar implements Progress, AutoCloseable {
  private static final int STEPS = 100;
  private static final int WIDTH = 78;
  private static final int TERMINAL_MILLIS = 500;
  private static final int LOG_MILLIS = 30_000;

  private final Terminal terminal;
  private final boolean interactive = Terminal.isInteractive("err");
  private final ProgressBar bar;

  TrainingBar(Terminal terminal) {
    this.terminal = terminal;
    bar =
        new ProgressBarBuilder()
            .setTaskName("training")
            .setInitialMax(STEPS)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(interactive ? TERMINAL_MILLIS : LOG_MILLIS)
            .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
            .build();
  }

  private void draw(String line) {
    if (bar != null && bar.getCurrent() > 0) {
      terminal.err().print(interactive ? "\r" + line : line + System.lineSeparator());
      terminal.err().flush();
    }
  }

  @Override
  public void update(double share, String stage) {
    bar.stepTo(Math.round(share * STEPS)).setExtraMessage(stage);
  }

  @Override
  public void warn(String message) {
    endLine();
    terminal.warn(message);
  }

  @Override
  public void close() {
    bar.close();
    endLine();
  }

  private void endLine() {
    if (interactive && bar.getCurrent() > 0) {
      terminal.err().println();
    }
  }
}
