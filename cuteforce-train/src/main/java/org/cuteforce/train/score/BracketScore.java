package org.cuteforce.train.score;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cuteforce.syntax.OverlayNode;
import org.cuteforce.syntax.OverlayTree;
import org.cuteforce.text.Sentence;
import org.cuteforce.train.corpus.PennTree;

/**
 * Scores overlay trees by their unlabelled brackets over two or more gold words, without that of
 * the whole sentence. Spans count letters and digits, so neither the tokens nor the place of
 * punctuation matter. Not thread-safe.
 */
public final class BracketScore {
  private int sentences;
  private long right;
  private long total;
  private long crossing;
  private int exact;
  private int full;

  private record Span(int from, int to) {
    boolean crosses(Span other) {
      return (from < other.from && other.from < to && to < other.to)
          || (other.from < from && from < other.to && other.to < to);
    }
  }

  /** Adds the tree that a parser found for a gold tree's text. */
  public void add(PennTree gold, OverlayTree tree) {
    int[] offsets = new int[gold.words().size() + 1];
    BitSet boundaries = new BitSet();
    for (int i = 0; i < gold.words().size(); i++) {
      offsets[i + 1] = offsets[i] + content(gold.words().get(i));
      boundaries.set(offsets[i + 1]);
    }
    Set<Span> wanted = new HashSet<>();
    gold.brackets().forEach(node -> wanted.add(new Span(offsets[node.from()], offsets[node.to()])));
    Set<Span> found = new HashSet<>();
    collect(tree.root(), offsets(tree.sentence()), found);
    Span whole = new Span(0, offsets[offsets.length - 1]);
    for (Set<Span> spans : List.of(wanted, found)) {
      spans.removeIf(
          span ->
              span.equals(whole)
                  || boundaries.get(span.from + 1, Math.max(span.from + 1, span.to)).isEmpty());
    }
    sentences++;
    right += found.stream().filter(wanted::contains).count();
    total += wanted.size() + found.size();
    crossing += found.stream().filter(span -> wanted.stream().anyMatch(span::crosses)).count();
    exact += wanted.equals(found) ? 1 : 0;
    full += tree.isFullParse() ? 1 : 0;
  }

  /** Returns how many trees were added. */
  public int sentences() {
    return sentences;
  }

  /** Returns the bracket F1, in per cent. */
  public double f1() {
    return 200.0 * right / Math.max(1, total);
  }

  /** Returns the mean number of brackets in a sentence that cross a gold one. */
  public double crossing() {
    return (double) crossing / Math.max(1, sentences);
  }

  /** Returns the share of sentences whose brackets all match, in per cent. */
  public double exact() {
    return 100.0 * exact / Math.max(1, sentences);
  }

  /** Returns the share of sentences with a full parse, in per cent. */
  public double coverage() {
    return 100.0 * full / Math.max(1, sentences);
  }

  private static void collect(OverlayNode node, int[] offsets, Set<Span> spans) {
    spans.add(new Span(offsets[node.from()], offsets[node.to()]));
    node.children().forEach(child -> collect(child, offsets, spans));
  }

  private static int[] offsets(Sentence sentence) {
    int[] offsets = new int[sentence.tokens().size() + 1];
    for (int i = 0; i < sentence.tokens().size(); i++) {
      offsets[i + 1] = offsets[i] + content(sentence.form(i));
    }
    return offsets;
  }

  private static int content(String word) {
    return (int) word.codePoints().filter(PennTree::isAlphanumeric).count();
  }
}
