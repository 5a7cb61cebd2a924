package org.cuteforce.overlay;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.cuteforce.overlay.internal.chart.Heuristic;
import org.cuteforce.overlay.internal.chart.StrategyFile;
import org.cuteforce.overlay.internal.notation.TextFiles;

/**
 * The order in which the chart parser takes its tasks. Immutable.
 *
 * <p>Reading one throws a {@code NotationException} for a mistake in the file.
 */
public final class Strategy {
  private final Heuristic heuristic;

  private Strategy(Heuristic heuristic) {
    this.heuristic = heuristic;
  }

  /** Returns the names of the built-in strategies. */
  public static List<String> names() {
    return StrategyFile.NAMES;
  }

  /** Returns the built-in strategy of that name, or else the one in that file. */
  public static Strategy of(String nameOrFile) throws IOException {
    return new Strategy(StrategyFile.of(nameOrFile));
  }

  /** Reads a strategy from a stream, which stays open; {@code location} names it in errors. */
  public static Strategy read(InputStream in, String location) throws IOException {
    return new Strategy(StrategyFile.read(TextFiles.read(in, location)));
  }

  Heuristic heuristic() {
    return heuristic;
  }
}
