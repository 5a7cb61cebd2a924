package org.cuteforce.train.internal.evaluate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cuteforce.train.internal.corpus.Carb.Tuple;

/**
 * Scores triples by the measure of CaRB (Bhardwaj, Aggarwal and Mausam, 2019), which counts the
 * words that two tuples share in each part. Not thread-safe.
 */
public final class TripleScore {
  private static final Set<String> BE =
      Set.of("be", "is", "am", "are", "was", "were", "been", "being");

  private final Share precision = new Share();
  private final Share recall = new Share();

  private record Match(int gold, int row, double precision, double recall) {}

  /** Adds a sentence. Each gold tuple is recalled by its best row, and vouches for one row. */
  public void add(List<Tuple> gold, List<Tuple> rows) {
    List<Match> matches = new ArrayList<>();
    for (int g = 0; g < gold.size(); g++) {
      boolean quotes =
          Stream.of("said", "told", "added", "adds", "says")
              .anyMatch(String.join(" ", gold.get(g).relation())::contains);
      double best = 0;
      for (int r = 0; r < rows.size(); r++) {
        Tuple row = rows.get(r);
        Match match = match(g, gold.get(g), r, row);
        if (quotes && !row.rest().isEmpty()) {
          // The speaker may come first or last.
          Match turned = match(g, gold.get(g), r, row.turned());
          Comparator<Match> order =
              Comparator.comparing(Match::precision).thenComparing(Match::recall);
          match = order.compare(turned, match) > 0 ? turned : match;
        }
        matches.add(match);
        best = Math.max(best, match.recall);
      }
      recall.add(best, 1);
    }
    precision.add(0, rows.size());
    matches.sort(Comparator.comparing(Match::precision).reversed());
    BitSet usedGold = new BitSet();
    BitSet usedRows = new BitSet();
    for (Match match : matches) {
      if (!usedGold.get(match.gold) && !usedRows.get(match.row)) {
        usedGold.set(match.gold);
        usedRows.set(match.row);
        precision.add(match.precision, 0);
      }
    }
  }

  private static Match match(int g, Tuple gold, int r, Tuple row) {
    List<String> extra = unmatched(row.relation(), gold.relation());
    boolean isBe = extra.contains("be") && gold.relation().stream().anyMatch(BE::contains);
    double shared = row.relation().size() - extra.size() + (isBe ? 1 : 0);
    if (shared == 0 || (row.rest().isEmpty() && !gold.rest().isEmpty())) {
      return new Match(g, r, 0, 0);
    }
    List<String> rest = gold.rest().isEmpty() ? List.of() : row.rest();
    shared += row.subject().size() - unmatched(row.subject(), gold.subject()).size();
    shared += rest.size() - unmatched(rest, gold.rest()).size();
    return new Match(
        g,
        r,
        shared / (row.relation().size() + row.subject().size() + rest.size()),
        shared / (gold.relation().size() + gold.subject().size() + gold.rest().size()));
  }

  private static List<String> unmatched(List<String> words, List<String> others) {
    List<String> left = new ArrayList<>(words);
    others.forEach(left::remove);
    return left;
  }

  /** Returns the percentages by name, in the order of a report. */
  public Map<String, Double> figures() {
    return Share.figures(precision, recall);
  }
}
