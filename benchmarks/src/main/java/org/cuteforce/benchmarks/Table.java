package org.cuteforce.benchmarks;

import java.util.Locale;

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
}
