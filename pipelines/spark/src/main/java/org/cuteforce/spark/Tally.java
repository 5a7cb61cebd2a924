package org.cuteforce.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.apache.spark.util.AccumulatorV2;

/**
 * Counts sentences and failures, and keeps the first few messages for the closing summary. Tasks
 * add to it only in the stage that writes, where Spark counts a repeated task once.
 */
final class Tally extends AccumulatorV2<Tally.Event, Tally> {
  private static final long serialVersionUID = 1;
  private static final int SHOWN = 10;

  /** What can be counted. */
  sealed interface Event {}

  /** A sentence has its parse. */
  record Parsed() implements Event {}

  /** A row is written with this error. */
  record Failure(String message) implements Event {}

  /** The command would write this warning. */
  record Warning(String message) implements Event {}

  private final TreeSet<String> errorsShown = new TreeSet<>();
  private final TreeSet<String> warningsShown = new TreeSet<>();
  private long sentences;
  private long errors;
  private long warnings;

  @Override
  public void add(Event event) {
    if (event instanceof Failure failure) {
      errors++;
      keep(failure.message(), errorsShown);
    } else if (event instanceof Warning warning) {
      warnings++;
      keep(warning.message(), warningsShown);
    } else {
      sentences++;
    }
  }

  @Override
  public void merge(AccumulatorV2<Event, Tally> accumulator) {
    Tally other = accumulator.value();
    sentences += other.sentences;
    errors += other.errors;
    warnings += other.warnings;
    other.errorsShown.forEach(message -> keep(message, errorsShown));
    other.warningsShown.forEach(message -> keep(message, warningsShown));
  }

  private static void keep(String message, NavigableSet<String> shown) {
    if (shown.add(message) && shown.size() > SHOWN) {
      shown.pollLast();
    }
  }

  @Override
  public boolean isZero() {
    return sentences + errors + warnings == 0;
  }

  @Override
  public Tally copy() {
    Tally copy = new Tally();
    copy.merge(this);
    return copy;
  }

  @Override
  public void reset() {
    sentences = 0;
    errors = 0;
    warnings = 0;
    errorsShown.clear();
    warningsShown.clear();
  }

  @Override
  public Tally value() {
    return this;
  }

  boolean hasFailures() {
    return errors > 0;
  }

  /** Returns the lines of the closing summary. */
  List<String> summary() {
    List<String> lines = new ArrayList<>();
    warningsShown.forEach(message -> lines.add("warning: " + message));
    lines.addAll(errorsShown);
    lines.add(
        "sentences parsed: %s, rows with an error: %s, warnings: %s"
            .formatted(sentences, errors, warnings));
    return lines;
  }

  /** Spark logs this with each task. */
  @Override
  public String toString() {
    return sentences + " sentences, " + errors + " errors";
  }
}
