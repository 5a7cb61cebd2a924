package org.cuteforce.benchmarks;

import java.util.Locale;
import java.util.stream.DoubleStream;

/** Prints results as Markdown, ready for the manual. */
final class Table {
  private Table() {}

  static void start(String title, String... columns) {
    System.out.println("\n### " + title + "\n");
    row(columns);
    System.out.println("|" + "---|".repeat(columns.length));
  }

  static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  static String number(double value, int decimals) {
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  static String ratio(double value) {
    return number(value, value < 3 ? 2 : 1) + "x";
  }

  /** Returns the median of some ratios, with the lowest and the highest. */
  static String spread(double[] ratios) {
    return ratio(Timing.median(ratios))
        + " ("
        + number(DoubleStream.of(ratios).min().orElseThrow(), 2)
        + "–"
        + number(DoubleStream.of(ratios).max().orElseThrow(), 2)
        + ")";
  }
}
