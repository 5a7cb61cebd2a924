package org.cuteforce.train.score;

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
  private enum Kind {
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

  private final Overlap overlap = new Overlap();
  private int sentences;

  /**
   * Adds a sentence. Both sides count their offsets alike.
   *
   * @param found null if the parser gave no MRS, which lowers recall and leaves precision
   */
  public void add(Mrs gold, @Nullable Mrs found) {
    overlap.add(triples(gold), found == null ? Map.of() : triples(found));
    sentences++;
  }

  /** Returns the number of sentences. */
  public int sentences() {
    return sentences;
  }

  /** Returns the share of the triples found that are in the gold. */
  public double precision() {
    return overlap.precision();
  }

  /** Returns the share of the gold triples that were found. */
  public double recall() {
    return overlap.recall();
  }

  /** Returns the F1 of all triples. */
  public double f1() {
    return overlap.f1();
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
}
