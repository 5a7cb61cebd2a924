package org.cuteforce.overlay;

import java.io.IOException;
import java.io.Reader;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * The scored word hypotheses for one utterance, as from a speech recognizer. It starts at the
 * lowest vertex and ends at the highest. Immutable.
 */
public record Lattice(List<Hypothesis> hypotheses) {
  /** The most hypotheses in a lattice. */
  public static final int MAX_HYPOTHESES = 10_000;

  /**
   * A word that may have been said between two vertices, such as points in time.
   *
   * @param score from 0 to 1
   */
  public record Hypothesis(int from, int to, String word, double score) {
    /** Checks the order of the vertices, the word and the score. */
    public Hypothesis {
      if (from < 0 || to <= from) {
        throw new IllegalArgumentException("a word must end at a later vertex than it starts at");
      } else if (word.codePoints().noneMatch(Character::isLetterOrDigit)
          || word.matches("(?i)-[lr][rsc]b-")) {
        throw new IllegalArgumentException("a word needs a letter or a digit, and is no mark");
      } else if (!(score >= 0 && score <= 1)) {
        throw new IllegalArgumentException("a score is from 0 to 1, not " + score);
      }
    }
  }

  /** Checks that some row of hypotheses leads from the start to the end. */
  public Lattice {
    hypotheses = List.copyOf(hypotheses);
    if (hypotheses.isEmpty() || hypotheses.size() > MAX_HYPOTHESES) {
      throw new IllegalArgumentException("a lattice has 1 to " + MAX_HYPOTHESES + " hypotheses");
    }
    requirePath(hypotheses);
  }

  /**
   * Reads lattices, and hands each on as soon as it ends. A line is {@code from to word score}, and
   * an empty line ends a lattice.
   *
   * @param location names the text in errors
   * @throws IOException for a mistake; the lattices before it have been handed on
   */
  public static void read(Reader text, String location, Consumer<Lattice> consumer)
      throws IOException {
    LatticeFile.read(text, location, consumer);
  }

  /** Refuses hypotheses of which no row leads from the lowest vertex to the highest. */
  private static void requirePath(List<Hypothesis> hypotheses) {
    List<Hypothesis> sorted =
        hypotheses.stream().sorted(Comparator.comparingInt(Hypothesis::from)).toList();
    TreeSet<Integer> reached = new TreeSet<>(List.of(sorted.get(0).from()));
    int end = 0;
    for (Hypothesis hypothesis : sorted) {
      end = Math.max(end, hypothesis.to());
      if (reached.contains(hypothesis.from())) {
        reached.add(hypothesis.to());
      }
    }
    if (reached.last() < end) {
      throw new IllegalArgumentException(
          "no row of words leads past vertex " + reached.last() + " to vertex " + end);
    }
  }
}
