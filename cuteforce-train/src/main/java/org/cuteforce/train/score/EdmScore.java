package org.cuteforce.train.score;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.cuteforce.mrs.Eds;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Predication;
import org.cuteforce.mrs.Referents;
import org.jspecify.annotations.Nullable;

/**
 * Elementary Dependency Match (Dridan and Oepen, 2011), as PyDelphin's {@code edm} computes it with
 * equal weights. Each MRS becomes a bag of triples, in which a predication is its exact span of
 * characters. Figures are percentages over all triples of all sentences, rounded to two decimals,
 * and 0 where there are none. Not thread-safe.
 */
public final class EdmScore {
  /** What a triple says about a span. */
  public enum Kind {
    /** It has this predicate, in any case. */
    NAME,
    /** It has that span in this role. */
    ARGUMENT,
    /** Its variable has this value for this property. */
    PROPERTY,
    /** It has this constant. */
    CONSTANT,
    /** It is the top of the graph. */
    TOP
  }

  private record Triple(Kind kind, String span, String label, String value) {}

  private final Map<Kind, Long> inGold = new EnumMap<>(Kind.class);
  private final Map<Kind, Long> inFound = new EnumMap<>(Kind.class);
  private final Map<Kind, Long> inBoth = new EnumMap<>(Kind.class);
  private int sentences;

  /** Creates a score of no sentences. */
  public EdmScore() {}

  /**
   * Adds a sentence. Both sides count their offsets alike.
   *
   * @param found null if the parser gave no MRS, which lowers recall and leaves precision
   */
  public void add(Mrs gold, @Nullable Mrs found) {
    Map<Triple, Integer> expected = triples(gold);
    Map<Triple, Integer> actual = found == null ? Map.of() : triples(found);
    expected.forEach((triple, count) -> inGold.merge(triple.kind(), (long) count, Long::sum));
    actual.forEach(
        (triple, count) -> {
          inFound.merge(triple.kind(), (long) count, Long::sum);
          long shared = Math.min(count, expected.getOrDefault(triple, 0));
          inBoth.merge(triple.kind(), shared, Long::sum);
        });
    sentences++;
  }

  /** Returns the number of sentences. */
  public int sentences() {
    return sentences;
  }

  /** Returns the share of the triples found that are in the gold. */
  public double precision() {
    return percent(sum(inBoth), sum(inFound));
  }

  /** Returns the share of the gold triples that were found. */
  public double recall() {
    return percent(sum(inBoth), sum(inGold));
  }

  /** Returns the F1 of all triples. */
  public double f1() {
    return percent(2 * sum(inBoth), sum(inGold) + sum(inFound));
  }

  /** Returns the F1 of the triples of one kind. */
  public double f1(Kind kind) {
    long total = inGold.getOrDefault(kind, 0L) + inFound.getOrDefault(kind, 0L);
    return percent(2 * inBoth.getOrDefault(kind, 0L), total);
  }

  private static Map<Triple, Integer> triples(Mrs mrs) {
    Eds eds = Eds.of(mrs);
    Map<Triple, Integer> bag = new HashMap<>();
    for (Eds.Node node : eds.nodes()) {
      count(bag, Kind.NAME, node, node.predication().predicate().toLowerCase(Locale.ROOT), "");
      node.edges()
          .forEach((role, to) -> count(bag, Kind.ARGUMENT, node, role, span(eds.nodes().get(to))));
      node.properties().forEach((name, value) -> count(bag, Kind.PROPERTY, node, name, value));
      String constant = node.predication().constant();
      if (constant != null && !constant.isEmpty()) {
        count(bag, Kind.CONSTANT, node, "", constant);
      }
    }
    if (eds.top() != Referents.NONE) {
      count(bag, Kind.TOP, eds.nodes().get(eds.top()), "", "");
    }
    return bag;
  }

  private static void count(
      Map<Triple, Integer> bag, Kind kind, Eds.Node node, String label, String value) {
    bag.merge(new Triple(kind, span(node), label, value), 1, Integer::sum);
  }

  private static String span(Eds.Node node) {
    Predication predication = node.predication();
    return predication.begin() + ":" + predication.end();
  }

  private static long sum(Map<Kind, Long> counts) {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  private static double percent(long part, long whole) {
    double share = (double) part / Math.max(1, whole);
    return new BigDecimal(100 * share).setScale(2, RoundingMode.HALF_EVEN).doubleValue();
  }
}
