package org.cuteforce.cli;

import java.util.Iterator;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.cuteforce.overlay.Lattice;
import org.cuteforce.overlay.OverlayFormat;
import org.cuteforce.overlay.OverlayParser;
import org.cuteforce.overlay.OverlayTree;
import org.cuteforce.text.Sentence;

/** Prints the overlay parser's trees, and counts its work. Thread-safe. */
final class OverlayPrinter implements Printer {
  /** What {@code --all} lists at most. A long sentence has billions of parses. */
  static final int ALL = 10_000;

  private final OverlayParser parser;
  private final OverlayFormat format;
  private final boolean explain;
  private final int best;
  private final Terminal terminal;
  private final LongAdder sentences = new LongAdder();
  private final LongAdder full = new LongAdder();
  private final LongAdder work = new LongAdder();

  /**
   * Creates a printer.
   *
   * @param explain whether to explain on standard error what the format has no room for
   * @param best the most trees for a sentence
   */
  OverlayPrinter(
      OverlayParser parser, OverlayFormat format, boolean explain, int best, Terminal terminal) {
    this.parser = parser;
    this.format = format;
    this.explain = explain;
    this.best = best;
    this.terminal = terminal;
  }

  @Override
  public void parse(Sentence sentence, StringBuilder out) {
    print(best == 1 ? Stream.of(parser.parse(sentence)) : parser.parses(sentence), out);
  }

  void parse(Lattice lattice, StringBuilder out) {
    print(parser.parses(lattice), out);
  }

  /** Returns the totals as a line of JSON. */
  String stats() {
    return new Figures()
        .count("sentences", sentences.sum())
        .count("full_parses", full.sum())
        .count("tasks", work.sum())
        .toString();
  }

  private void print(Stream<OverlayTree> parses, StringBuilder out) {
    Iterator<OverlayTree> trees = parses.iterator();
    OverlayTree tree = trees.next();
    if (!tree.sentence().tokens().isEmpty()) {
      sentences.increment();
      full.add(tree.isFullParse() ? 1 : 0);
      write(tree, 1, out);
      for (int rank = 2; rank <= best && trees.hasNext(); rank++) {
        tree = trees.next();
        write(tree, rank, out);
      }
      work.add(tree.work());
    } else if (best == 1) {
      format.write(tree, out);
    }
    if (best == ALL && trees.hasNext()) {
      terminal.warn("a sentence has more than " + ALL + " parses, so only the first are listed");
    }
    out.append(best > 1 && format == OverlayFormat.PENN ? "\n" : "");
  }

  private void write(OverlayTree tree, int rank, StringBuilder out) {
    if (best > 1 && format == OverlayFormat.PENN) {
      out.append(tree.root().score()).append('\t');
    } else if (best > 1 && (format == OverlayFormat.TREE || format == OverlayFormat.EXPLAINED)) {
      out.append("# rank = ").append(rank).append('\n');
    }
    format.write(tree, out);
    if (explain) {
      StringBuilder explanation = new StringBuilder();
      OverlayFormat.EXPLAINED.write(tree, explanation);
      terminal.err().append(explanation).flush();
    }
  }
}
