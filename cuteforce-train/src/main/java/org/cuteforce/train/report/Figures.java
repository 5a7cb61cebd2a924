package org.cuteforce.train.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.StringJoiner;

/** Named numbers, as one line of JSON. */
final class Figures {
  private final StringJoiner json = new StringJoiner(", ", "{", "}\n");

  Figures count(String name, long count) {
    json.add("\"" + name + "\": " + count);
    return this;
  }

  /** Rounds the exact binary value to two decimals, as Python's {@code round} does. */
  Figures add(String name, double figure) {
    json.add("\"" + name + "\": " + new BigDecimal(figure).setScale(2, RoundingMode.HALF_EVEN));
    return this;
  }

  @Override
  public String toString() {
    return json.toString();
  }
}
