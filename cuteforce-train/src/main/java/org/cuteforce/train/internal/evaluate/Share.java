package org.cuteforce.train.internal.evaluate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;

/** A part of a whole, as it is counted up. Not thread-safe. */
final class Share {
  private double part;
  private double whole;

  void add(boolean counts) {
    add(counts ? 1 : 0, 1);
  }

  void add(Share other) {
    add(other.part, other.whole);
  }

  void add(double some, double of) {
    part += some;
    whole += of;
  }

  /** Rounded as it is printed, so that an F1 follows from the printed figures. */
  double percent() {
    return whole == 0
        ? 0
        : new BigDecimal(100 * part / whole).setScale(2, RoundingMode.HALF_EVEN).doubleValue();
  }

  static double f1(Share precision, Share recall) {
    double sum = precision.percent() + recall.percent();
    return sum == 0 ? 0 : 2 * precision.percent() * recall.percent() / sum;
  }

  static Map<String, Double> figures(Share precision, Share recall) {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("precision", precision.percent());
    figures.put("recall", recall.percent());
    figures.put("f1", f1(precision, recall));
    return figures;
  }
}
