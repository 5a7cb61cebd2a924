package org.cuteforce.overlay.internal.chart;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.cuteforce.overlay.internal.notation.Compiler.Text;
import org.cuteforce.overlay.internal.notation.Fields;
import org.cuteforce.overlay.internal.notation.TextFiles;

/** Reads and writes strategies. A file that lists no arcs has the built-in arc weights. */
public final class StrategyFile {
  /** The strategies that are built in. */
  public static final List<String> NAMES =
      List.of("depth-first", "breadth-first", "strat1", "strat2", "strat3", "strat4", "tuned");

  private static final int VERSION = 1;
  private static final double THRESHOLD = 0.5;

  private final Map<Criterion, Integer> weights = new EnumMap<>(Criterion.class);
  private final Map<String, ArcWeights.Entry> arcs = new TreeMap<>();
  private final Set<String> seen = new HashSet<>();
  private Insertion insertion = Insertion.SORT_NEW_TO_FRONT;
  private double threshold = THRESHOLD;

  private StrategyFile(Text file) {
    Fields.of(file).forEach(this::read);
  }

  /** Returns a built-in strategy, or else that in a file. */
  public static Heuristic of(String nameOrFile) throws IOException {
    if (NAMES.contains(nameOrFile)) {
      return read(TextFiles.resource("strategies/" + nameOrFile + ".strategy"));
    }
    Path file = Path.of(nameOrFile);
    if (!Files.exists(file)) {
      throw new IOException(
          nameOrFile + ": no such file, and none of the strategies " + String.join(", ", NAMES));
    }
    return read(TextFiles.read(file));
  }

  /** Reads a strategy. */
  public static Heuristic read(Text file) throws IOException {
    StrategyFile read = TextFiles.checked(() -> new StrategyFile(file));
    Map<String, ArcWeights.Entry> arcs =
        read.arcs.isEmpty()
            ? new StrategyFile(TextFiles.resource("strategies/english.weights")).arcs
            : read.arcs;
    return new Heuristic(read.insertion, read.weights, read.threshold, new ArcWeights(arcs));
  }

  private void read(Fields line) {
    String keyword = line.next("a setting");
    if (!keyword.equals("weight") && !seen.add(keyword)) {
      throw line.mistake("'" + keyword + "' is set twice");
    }
    switch (keyword) {
      case "version" -> line.version(VERSION);
      case "insertion" -> insertion = line.choice(Insertion.values(), StrategyFile::title);
      case "threshold" -> threshold = line.fraction(line.next("a number from 0 to 1"));
      case "weight" -> readArc(line);
      default ->
          weights.put(criterion(keyword, line), line.number("a weight", Heuristic.MAX_WEIGHT));
    }
    line.finish();
  }

  private static Criterion criterion(String title, Fields line) {
    for (Criterion criterion : Criterion.values()) {
      if (criterion.title().equals(title)) {
        return criterion;
      }
    }
    String all = String.join(", ", Stream.of(Criterion.values()).map(Criterion::title).toList());
    throw line.mistake(
        "there is no such setting; there are " + all + ", insertion, threshold, weight");
  }

  private void readArc(Fields line) {
    String name = line.next("an arc's name");
    if (arcs.containsKey(name)) {
      throw line.mistake("this arc has a weight already");
    }
    double weight = line.fraction(line.next("a number from 0 to 1"));
    Map<String, Double> cues = new TreeMap<>();
    while (line.hasNext()) {
      String field = line.next("");
      int equals = field.lastIndexOf('=');
      if (equals <= 0) {
        throw line.mistake("expected a cue and its weight, such as NN=0.25");
      }
      cues.put(field.substring(0, equals), line.fraction(field.substring(equals + 1)));
    }
    arcs.put(name, new ArcWeights.Entry(weight, Map.copyOf(cues)));
  }

  /** Returns the text of a strategy's settings, without its arc weights. */
  public static String settings(Heuristic heuristic) {
    StringBuilder out = new StringBuilder("version " + VERSION + "\n");
    out.append("insertion ").append(title(heuristic.insertion())).append('\n');
    heuristic.weights().forEach((c, weight) -> out.append(c.title() + " " + weight + "\n"));
    if (heuristic.weights().containsKey(Criterion.ITEMS_LEFT)) {
      out.append("threshold ").append(heuristic.threshold()).append('\n');
    }
    return out.toString();
  }

  /** Returns the lines of some arc weights. */
  public static String lines(ArcWeights weights) {
    StringBuilder out = new StringBuilder();
    new TreeMap<>(weights.entries())
        .forEach(
            (name, entry) -> {
              out.append("weight ").append(name).append(' ').append(entry.weight());
              for (String cue : new TreeSet<>(entry.beforeCue().keySet())) {
                out.append(' ').append(cue).append('=').append(entry.beforeCue().get(cue));
              }
              out.append('\n');
            });
    return out.toString();
  }

  /** Returns an insertion mode's name in a file. */
  public static String title(Insertion insertion) {
    return insertion.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
