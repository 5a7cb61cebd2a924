package org.cuteforce.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.cuteforce.Model;

/** Draws accuracy over speed as SVG, for the manual. */
final class Plot {
  private static final int LEFT = 50;
  private static final int RIGHT = 860;
  private static final int TOP = 40;
  private static final int BOTTOM = 420;
  private static final int LINE = 13;
  private static final List<String> COLOURS = List.of("#1f6fb2", "#c2521b", "#2d8a4e");
  private static final List<String> MODELS = List.of("fast", "accurate", Model.LARGE);

  /** A setting's speed over CoreNLP's, and its bracket F1. */
  record Point(Setting setting, double ratio, double f1) {}

  private final StringBuilder out = new StringBuilder();
  private final List<double[]> labels = new ArrayList<>();
  private final double slowest;
  private final double fastest;
  private final int lowest;
  private final int highest;

  private Plot(List<Point> points) {
    var speeds = points.stream().mapToDouble(point -> Math.log(point.ratio)).summaryStatistics();
    var scores = points.stream().mapToDouble(Point::f1).summaryStatistics();
    slowest = speeds.getMin() - 0.2;
    fastest = speeds.getMax() + (speeds.getMax() - slowest) / 4;
    lowest = (int) (scores.getMin() - 0.5);
    highest = (int) (scores.getMax() + 1.5);
  }

  /** A peer builds other trees, so it has no F1, and is a line at its speed. */
  static String of(List<Point> points, List<Speed> peers) {
    Plot plot = new Plot(points);
    plot.axes();
    for (Speed peer : peers) {
      double x = plot.x(peer.ratio());
      plot.add("<path d=\"M%.0f %dV%d\" stroke=\"gray\" stroke-dasharray=\"4\"/>", x, TOP, BOTTOM);
      plot.text(x + 4, BOTTOM - 6 - LINE * peers.indexOf(peer), "black", peer.name());
    }
    points.stream().sorted(Comparator.comparing(Point::f1).reversed()).forEach(plot::point);
    return """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 880 470" font-family="sans-serif" font-size="12">
        <rect width="880" height="470" fill="white"/>
        """
        + plot.out
        + "</svg>\n";
  }

  private void axes() {
    text(10, 20, "black", "Bracket F1");
    text(RIGHT - 250, BOTTOM + 40, "black", "Speed over CoreNLP's (logarithmic)");
    for (int model = 0; model < MODELS.size(); model++) {
      text(RIGHT - 400 + 130 * model, 20, COLOURS.get(model), "● --model " + MODELS.get(model));
    }
    for (int f1 = lowest; f1 <= highest; f1++) {
      line(LEFT, y(f1), RIGHT, y(f1));
      text(LEFT - 25, y(f1) + 4, "gray", Integer.toString(f1));
    }
    for (double ratio : new double[] {0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50}) {
      if (x(ratio) >= LEFT && x(ratio) <= RIGHT) {
        line(x(ratio), TOP, x(ratio), BOTTOM);
        text(x(ratio) - 8, BOTTOM + 18, "gray", Table.number(ratio, ratio < 1 ? 1 : 0) + "x");
      }
    }
  }

  /** A label moves down until it is clear of those before it. */
  private void point(Point point) {
    String colour = COLOURS.get(MODELS.indexOf(point.setting.model()));
    double x = x(point.ratio);
    add("<circle cx=\"%.0f\" cy=\"%.0f\" r=\"4\" fill=\"%s\"/>", x, y(point.f1), colour);
    String name = point.setting.search().replace("--", "");
    double[] box = {x + 8, x + 8 + 6.5 * name.length(), y(point.f1) + 4};
    while (labels.stream()
        .anyMatch(o -> o[0] < box[1] && box[0] < o[1] && Math.abs(o[2] - box[2]) < LINE)) {
      box[2]++;
    }
    labels.add(box);
    text(box[0], box[2], colour, name);
  }

  private double x(double ratio) {
    return LEFT + (RIGHT - LEFT) * (Math.log(ratio) - slowest) / (fastest - slowest);
  }

  private double y(double f1) {
    return BOTTOM - (BOTTOM - TOP) * (f1 - lowest) / (highest - lowest);
  }

  private void line(double x1, double y1, double x2, double y2) {
    add("<path d=\"M%.0f %.0fL%.0f %.0f\" stroke=\"#e4e4e4\"/>", x1, y1, x2, y2);
  }

  private void text(double x, double y, String colour, String text) {
    add("<text x=\"%.0f\" y=\"%.0f\" fill=\"%s\">%s</text>", x, y, colour, text);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String element, Object... values) {
    out.append(String.format(Locale.ROOT, element, values)).append('\n');
  }
}
