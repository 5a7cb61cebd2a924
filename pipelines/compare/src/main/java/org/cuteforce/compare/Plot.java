package org.cuteforce.compare;

import static org.cuteforce.compare.Table.format;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.cuteforce.compare.Report.Interval;

/** Plots accuracy over speed, which is on a logarithmic axis. */
final class Plot {
  private static final int LEFT = 52;
  private static final int RIGHT = 1100;
  private static final int TOP = 34;
  private static final int BOTTOM = 250;
  private static final int COLOURS = 6;

  private record Point(int parser, String name, double speed, Interval score) {}

  private final List<Point> points;
  private final double slowest;
  private final double fastest;
  private final int step;
  private final double lowest;
  private final double highest;
  private final StringBuilder out = new StringBuilder();

  private Plot(List<Point> points) {
    this.points = points;
    var speeds = points.stream().mapToDouble(p -> Math.log10(p.speed)).summaryStatistics();
    slowest = speeds.getMin() - 0.3;
    fastest = speeds.getMax() + 0.3;
    double low = points.stream().mapToDouble(p -> p.score.low()).min().orElseThrow() - 0.5;
    double high = points.stream().mapToDouble(p -> p.score.high()).max().orElseThrow() + 0.5;
    double range = high - low;
    step = range > 50 ? 20 : range > 25 ? 10 : range > 10 ? 5 : range > 5 ? 2 : 1;
    lowest = Math.max(0, Math.floor(low / step) * step);
    highest = Math.min(100, Math.ceil(high / step) * step);
  }

  /** Returns the class of a parser's colour. */
  static String colour(int parser) {
    return "c" + parser % COLOURS;
  }

  /** Returns an {@code svg} element, or nothing if there is no score to plot. */
  static String of(Report report) {
    for (Measure measure : List.of(Measure.BRACKETS, Measure.HEADS)) {
      for (boolean scored : List.of(true, false)) {
        List<Point> points = points(report, measure, scored);
        if (!points.isEmpty()) {
          return new Plot(points)
              .draw(
                  measure.title()
                      + (scored ? " against the gold, %" : ": mean agreement with the others, %"));
        }
      }
    }
    return "";
  }

  private static List<Point> points(Report report, Measure measure, boolean scored) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < report.parsers().size(); i++) {
      Report.Parser parser = report.parsers().get(i);
      Interval score = parser.gold().get(measure.key());
      if (!scored) {
        OptionalDouble mean =
            report.pairs().stream()
                .filter(p -> p.first().equals(parser.name()) || p.second().equals(parser.name()))
                .filter(p -> p.agreement().containsKey(measure.key()))
                .mapToDouble(p -> p.agreement().getOrDefault(measure.key(), 0.0))
                .average();
        double value = mean.orElse(0);
        score = mean.isPresent() ? new Interval(value, value, value) : null;
      }
      if (score != null) {
        points.add(new Point(i, parser.name(), Math.max(0.01, parser.sentencesPerSecond()), score));
      }
    }
    return points;
  }

  private String draw(String axis) {
    out.append("<svg class=\"plot\" viewBox=\"0 0 1120 300\">");
    text("axis", 0, 14, "start", axis);
    text("axis", RIGHT, 294, "end", "Sentences a second (logarithmic)");
    for (double score = lowest; score <= highest; score += step) {
      line("grid", LEFT, y(score), RIGHT, y(score));
      text("tick", LEFT - 10, y(score) + 4, "end", format("%.0f", score));
    }
    for (int power = (int) Math.floor(slowest); power <= fastest; power++) {
      for (int digit : new int[] {1, 2, 5}) {
        double speed = digit * Math.pow(10, power);
        if (x(speed) >= LEFT && x(speed) <= RIGHT) {
          line("grid", x(speed), TOP, x(speed), BOTTOM);
          text("tick", x(speed), BOTTOM + 20, "middle", Table.speed(speed));
        }
      }
    }
    List<double[]> labels = new ArrayList<>();
    points.forEach(point -> point(point, labels));
    return out.append("</svg>\n").toString();
  }

  private void point(Point point, List<double[]> labels) {
    double x = x(point.speed);
    double y = y(point.score.value());
    String figures =
        format("%.2f%% at %s sentences/s", point.score.value(), Table.speed(point.speed));
    out.append("<g class=\"").append(colour(point.parser)).append("\"><title>");
    out.append(Text.html(point.name)).append("&#10;").append(figures).append("</title>");
    line("interval", x, y(point.score.low()), x, y(point.score.high()));
    out.append(format("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"6\"/>", x, y));
    String name = Text.shorten(point.name, 32);
    double width = 9.0 * Text.length(name);
    boolean toTheLeft = x + 12 + width > RIGHT;
    double left = toTheLeft ? x - 12 - width : x + 12;
    double[] label = {left, left + width, y + 5};
    while (labels.stream()
        .anyMatch(o -> o[0] < label[1] && label[0] < o[1] && Math.abs(o[2] - label[2]) < 16)) {
      label[2] += y < (TOP + BOTTOM) / 2.0 ? 4 : -4;
    }
    labels.add(label);
    text("name", toTheLeft ? label[1] : left, label[2], toTheLeft ? "end" : "start", name);
    out.append("</g>");
  }

  private double x(double speed) {
    return LEFT + (RIGHT - LEFT) * (Math.log10(speed) - slowest) / (fastest - slowest);
  }

  private double y(double score) {
    return BOTTOM - (BOTTOM - TOP) * (score - lowest) / (highest - lowest);
  }

  private void line(String style, double x1, double y1, double x2, double y2) {
    out.append(format("<path class=\"%s\" d=\"M%.1f %.1fL%.1f %.1f\"/>", style, x1, y1, x2, y2));
  }

  private void text(String style, double x, double y, String anchor, String text) {
    out.append(
        format(
            "<text class=\"%s\" x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>",
            style, x, y, anchor, Text.html(text)));
  }
}
