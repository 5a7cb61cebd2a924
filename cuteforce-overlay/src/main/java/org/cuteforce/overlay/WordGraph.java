package org.cuteforce.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cuteforce.overlay.Lattice.Hypothesis;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;

/**
 * A lattice whose vertices are positions from 0, with one token on each link and no dead ends. It
 * knows the likeliest way through each link.
 */
final class WordGraph {
  private static final Pattern CLITIC = Pattern.compile("(.+?)(n['’]t|['’](?:s|m|d|re|ve|ll))");

  /** Keeps the logarithm finite. */
  private static final double LEAST_SCORE = 1e-300;

  /** In the order of their starts. */
  final List<Link> links;

  final int end;

  private final Link[] bestInto;
  private final Link[] bestOutOf;
  private final double[] before;
  private final double[] after;

  /** A token between two positions; a clitic leans on the token before it. */
  record Link(int from, int to, String form, boolean clitic, double score) {
    double logScore() {
      return clitic ? 0 : Math.log(Math.max(LEAST_SCORE, score));
    }
  }

  private record Piece(long from, long to, String form, boolean clitic, double score) {}

  private WordGraph(List<Piece> pieces) {
    TreeSet<Long> vertices = new TreeSet<>();
    pieces.forEach(piece -> vertices.addAll(List.of(piece.from, piece.to)));
    List<Long> positions = List.copyOf(vertices);
    end = positions.size() - 1;
    links =
        pieces.stream()
            .distinct()
            .map(
                piece ->
                    new Link(
                        Collections.binarySearch(positions, piece.from),
                        Collections.binarySearch(positions, piece.to),
                        piece.form,
                        piece.clitic,
                        piece.score))
            .sorted(Comparator.comparingInt(Link::from))
            .toList();
    bestInto = new Link[end + 1];
    bestOutOf = new Link[end + 1];
    before = unreached(0);
    after = unreached(end);
    for (int i = 0; i < links.size(); i++) {
      Link early = links.get(i);
      relax(early, early.from, early.to, before, bestInto);
      Link late = links.get(links.size() - 1 - i);
      relax(late, late.to, late.from, after, bestOutOf);
    }
  }

  static WordGraph of(Lattice lattice) {
    List<Piece> pieces = new ArrayList<>();
    long inner = 0;
    for (Hypothesis word : lattice.hypotheses()) {
      long from = (long) word.from() << Integer.SIZE;
      long to = (long) word.to() << Integer.SIZE;
      Matcher clitic = CLITIC.matcher(word.word().toLowerCase(Locale.ROOT));
      int cut = clitic.matches() ? word.word().length() - clitic.group(2).length() : 0;
      if (cut > 0) {
        pieces.add(
            new Piece(from, from + ++inner, word.word().substring(0, cut), false, word.score()));
        pieces.add(new Piece(from + inner, to, word.word().substring(cut), true, word.score()));
      } else {
        pieces.add(new Piece(from, to, word.word(), false, word.score()));
      }
    }
    WordGraph all = new WordGraph(pieces);
    return new WordGraph(
        all.links.stream()
            .filter(link -> Double.isFinite(all.merit(link)))
            .map(link -> new Piece(link.from, link.to, link.form, link.clitic, link.score))
            .toList());
  }

  private double[] unreached(int origin) {
    double[] scores = new double[end + 1];
    Arrays.fill(scores, Double.NEGATIVE_INFINITY);
    scores[origin] = 0;
    return scores;
  }

  private static void relax(Link link, int known, int next, double[] scores, Link[] best) {
    if (scores[known] + link.logScore() > scores[next]) {
      scores[next] = scores[known] + link.logScore();
      best[next] = link;
    }
  }

  /** Returns the logarithm of the score of the likeliest way through a link. */
  double merit(Link link) {
    return before[link.from] + link.logScore() + after[link.to];
  }

  /** Returns the likeliest way from the start to the end through a link. */
  List<Link> through(Link link) {
    List<Link> way = new ArrayList<>();
    for (int at = link.from; at > 0; at = bestInto[at].from) {
      way.add(bestInto[at]);
    }
    Collections.reverse(way);
    way.add(link);
    for (int at = link.to; at < end; at = bestOutOf[at].to) {
      way.add(bestOutOf[at]);
    }
    return way;
  }

  /** Returns the likeliest way of all. */
  List<Link> likeliest() {
    return through(bestOutOf[0]);
  }

  /** Returns the most links in a way. */
  int longest() {
    int[] lengths = new int[end + 1];
    links.forEach(link -> lengths[link.to] = Math.max(lengths[link.to], lengths[link.from] + 1));
    return lengths[end];
  }

  Link likeliestInto(int position) {
    return bestInto[position];
  }

  Link likeliestOutOf(int position) {
    return bestOutOf[position];
  }

  static Sentence sentence(List<Link> way) {
    StringBuilder text = new StringBuilder();
    List<Token> tokens = new ArrayList<>();
    for (Link link : way) {
      text.append(text.isEmpty() || link.clitic ? "" : " ");
      tokens.add(new Token(text.length(), text.append(link.form).length()));
    }
    return new Sentence(text.toString(), 0, tokens);
  }
}
