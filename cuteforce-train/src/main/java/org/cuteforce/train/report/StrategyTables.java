package org.cuteforce.train.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cuteforce.CuteForce;
import org.cuteforce.overlay.internal.atn.Atn;
import org.cuteforce.overlay.internal.chart.Search;
import org.cuteforce.overlay.internal.chart.StrategyFile;
import org.cuteforce.overlay.internal.input.ShallowParser;
import org.cuteforce.overlay.internal.notation.TextFiles;
import org.cuteforce.train.corpus.PennTree;
import org.cuteforce.train.internal.strategy.Sample;

/** Repeats Figure IV of Haugeneder and Gehrke's <i>Improving Search Strategies</i>. */
public final class StrategyTables {
  private static final Map<String, String> PUBLISHED =
      Map.of("depth-first", "100", "strat1", "59", "strat2", "62", "strat3", "84", "strat4", "113");

  private StrategyTables() {}

  /**
   * Parses with each strategy, and returns tables in Markdown. A sentence without a full parse
   * counts with all the tasks that were spent on it.
   *
   * @param networks files to lay over the built-in grammar
   * @param more files of strategies to try beside the built-in ones
   */
  public static String of(
      CuteForce stages, List<Path> networks, List<String> more, List<PennTree> gold)
      throws IOException {
    Atn atn = TextFiles.grammar(networks);
    Set<String> names = new LinkedHashSet<>(StrategyFile.NAMES);
    names.addAll(more);
    Map<String, Search> searches = new LinkedHashMap<>();
    for (String name : names) {
      searches.put(name, new Search(atn, StrategyFile.of(name), true, Search.DEFAULT_TASK_LIMIT));
    }
    Sample all = Sample.of(gold, new ShallowParser(stages.model().parts()), atn);
    Sample brief = new Sample(all.items().stream().filter(Sample.Item::isShort).toList());
    // The long run comes first, and warms the short one up.
    String whole = table("All sentences", all, searches);
    return table("Sentences of up to " + Sample.SHORT + " words", brief, searches) + "\n" + whole;
  }

  private static String table(String title, Sample sample, Map<String, Search> searches) {
    double words = sample.items().stream().mapToInt(item -> item.input().end()).average().orElse(0);
    StringBuilder out = new StringBuilder();
    out.append(
        String.format(
            Locale.ROOT,
            "%s: %d, of %.1f words on average.\n\n",
            title,
            sample.items().size(),
            words));
    out.append("| Strategy | Tasks | Of depth-first's, % | Published | Full parses, % | F1");
    out.append(" | Milliseconds a sentence |\n|---|---|---|---|---|---|---|\n");
    long baseline = -1;
    for (Map.Entry<String, Search> entry : searches.entrySet()) {
      Sample.Outcome outcome = sample.run(entry.getValue(), Long.MAX_VALUE);
      baseline = baseline < 0 ? Math.max(1, outcome.tasks()) : baseline;
      out.append(
          String.format(
              Locale.ROOT,
              "| %s | %d | %.1f | %s | %.1f | %.2f | %.2f |\n",
              entry.getKey().replaceAll("\\p{Cc}", "?").replace("|", "\\|"),
              outcome.tasks(),
              100.0 * outcome.tasks() / baseline,
              PUBLISHED.getOrDefault(entry.getKey(), ""),
              outcome.score().coverage(),
              outcome.score().f1(),
              outcome.milliseconds() / Math.max(1, sample.items().size())));
    }
    return out.toString();
  }
}
