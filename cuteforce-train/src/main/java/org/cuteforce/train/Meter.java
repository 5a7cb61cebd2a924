package org.cuteforce.train;

import java.util.function.DoubleConsumer;

/** Adds up finished work, in rough seconds on the full treebank, and reports it. Thread-safe. */
final class Meter {
  private final Progress progress;
  private final double total;
  private double done;

  Meter(Progress progress, double total) {
    this.progress = progress;
    this.total = total;
  }

  /** Returns what to call after each of a stage's equal steps. */
  Runnable stage(String name, double cost, int steps) {
    return () -> advance(name, cost / steps);
  }

  /** Returns what to tell the share of a stage that is done. The stage runs alone, from now on. */
  synchronized DoubleConsumer share(String name, double cost) {
    double start = done;
    return share -> advance(name, start + share * cost - done);
  }

  private synchronized void advance(String stage, double cost) {
    done += cost;
    progress.update(Math.min(1, done / total), stage);
  }
}
