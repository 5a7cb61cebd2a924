package org.cuteforce.compare;

import static org.cuteforce.compare.Table.format;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.cuteforce.compare.Report.Interval;

/** Plots accuracy over speed, which is on a logarithmic axis. */
final class Plot {
  /** A plot is drawn at each of these widths, and the style sheet shows the one that fits. */
  private static final int WIDE = 1120;

  private static final int MEDIUM = 620;
  private static final int NARROW = 320;

  private static final int LEFT = 36;
  private static final int TOP = 34;
  private static final int BOTTOM = 250;
  private static final int COLOURS = 6;

  private record Point(int parser, String name, double speed, Interval score) {}

  private final List<Point> points;
  private final int width;
  private final int right;
  private final double slowest;
  private final double fastest;
  private final int step;
  private final double lowest;
  private final double highest;
  private final StringBuilder out = new StringBuilder();

  private Plot(List<Point> points, int width) {
    this.points = points;
    this.width = width;
    right = width - 20;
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

  /** Returns {@code svg} elements, or nothing if there is no score to plot. */
  static String of(Report report) {
    for (boolean scored : List.of(true, false)) {
      List<Point> points = List.of();
      String axis = "";
      // The measure that the most parsers have.
      for (Measure measure : Measure.LEADING) {
        List<Point> found = points(report, measure, scored);
        if (found.size() > points.size()) {
          points = found;
          axis = measure.title() + (scored ? " against the gold, %" : ": mean agreement, %");
        }
      }
      if (!points.isEmpty()) {
        return new Plot(points, WIDE).draw("wide", axis)
            + new Plot(points, MEDIUM).draw("medium", axis)
            + new Plot(points, NARROW).draw("narrow", axis);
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

  private String draw(String size, String axis) {
    out.append(format("<svg class=\"plot %s\" viewBox=\"0 0 %d 300\">", size, width));
    text("axis", 0, 14, "start", axis);
    text("axis", right, 294, "end", "Sentences a second (logarithmic)");
    for (double score = lowest; score <= highest; score += step) {
      line("grid", LEFT, y(score), right, y(score));
      text("tick", LEFT - 10, y(score) + 4, "end", format("%.0f", score));
    }
    double free = 0;
    for (int power = (int) Math.floor(slowest); power <= fastest; power++) {
      for (int digit : new int[] {1, 2, 5}) {
        double speed = digit * Math.pow(10, power);
        double half = 4.5 * Table.speed(speed).length();
        if (x(speed) >= LEFT
            && x(speed) - half >= free
            && x(speed) + half <= width
            && x(speed) <= right) {
          line("grid", x(speed), TOP, x(speed), BOTTOM);
          text("tick", x(speed), BOTTOM + 20, "middle", Table.speed(speed));
          free = x(speed) + half + 8;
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
    boolean toTheLeft = x + 12 + 9.0 * Text.length(point.name) > width && x - LEFT > width - x;
    double room = (toTheLeft ? x - LEFT : width - x) - 12;
    String name = Text.shorten(point.name, Math.min(32, (int) (room / 9)));
    double length = 9.0 * Text.length(name);
    double left = toTheLeft ? x - 12 - length : x + 12;
    double[] label = {left, left + length, y + 5};
    while (labels.stream()
        .anyMatch(o -> o[0] < label[1] && label[0] < o[1] && Math.abs(o[2] - label[2]) < 18)) {
      label[2] += y < (TOP + BOTTOM) / 2.0 ? 4 : -4;
    }
    labels.add(label);
    text("name", toTheLeft ? label[1] : left, label[2], toTheLeft ? "end" : "start", name);
    out.append("</g>");
  }

  private double x(double speed) {
    return LEFT + (right - LEFT) * (Math.log10(speed) - slowest) / (fastest - slowest);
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
