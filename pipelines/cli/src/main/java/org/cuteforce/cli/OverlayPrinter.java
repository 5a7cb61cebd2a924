package org.cuteforce.cli;

import java.util.List;
import org.cuteforce.overlay.OverlayFormat;
import org.cuteforce.overlay.OverlayParser;
import org.cuteforce.overlay.OverlayTree;
import org.cuteforce.text.Sentence;

/**
 * Prints the overlay parser's trees.
 *
 * @param explain whether to explain on standard error what the format has no room for
 * @param best the most trees for a sentence
 */
record OverlayPrinter(
    OverlayParser parser, OverlayFormat format, boolean explain, int best, Terminal terminal)
    implements Printer {
  /** What {@code --all} lists at most. A long sentence has billions of parses. */
  static final int ALL = 10_000;

  @Override
  public void parse(Sentence sentence, StringBuilder out) {
    if (best == 1) {
      write(parser.parse(sentence), out);
      return;
    }
    List<OverlayTree> trees = parser.parses(sentence).limit(best + 1L).toList();
    if (best == ALL && trees.size() > best) {
      terminal.warn("a sentence has more than " + ALL + " parses, so only the best are listed");
    }
    for (int i = 0; i < Math.min(best, trees.size()) && !sentence.tokens().isEmpty(); i++) {
      if (format == OverlayFormat.PENN) {
        out.append(trees.get(i).root().score()).append('\t');
      } else if (format == OverlayFormat.TREE || format == OverlayFormat.EXPLAINED) {
        out.append("# rank = ").append(i + 1).append('\n');
      }
      write(trees.get(i), out);
    }
    out.append(format == OverlayFormat.PENN ? "\n" : "");
  }

  private void write(OverlayTree tree, StringBuilder out) {
    format.write(tree, out);
    if (explain) {
      StringBuilder explanation = new StringBuilder();
      OverlayFormat.EXPLAINED.write(tree, explanation);
      terminal.err().append(explanation).flush();
    }
  }
}
