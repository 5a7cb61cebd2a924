package org.cuteforce.cli;

import org.cuteforce.train.Progress;

/** Shows training as a {@link Bar}. */
final class TrainingBar implements Progress, AutoCloseable {
  private static final int STEPS = 100;

  private final Terminal terminal;
  private final Bar bar;

  TrainingBar(Terminal terminal) {
    this.terminal = terminal;
    bar = new Bar(terminal, "training", STEPS);
  }

  @Override
  public void update(double share, String stage) {
    bar.stepTo(Math.round(share * STEPS), stage);
  }

  @Override
  public void warn(String message) {
    bar.interrupt(() -> terminal.warn(message));
  }

  @Override
  public void close() {
    bar.finish();
  }
}
