package org.cuteforce.spark;

import java.util.List;
import org.cuteforce.overlay.OverlayFormat;
import org.cuteforce.overlay.OverlayParser;
import org.cuteforce.overlay.OverlayTree;
import org.cuteforce.text.Sentence;

/**
 * Prints the overlay parser's trees, ranked as the command ranks them.
 *
 * @param best the most trees for a sentence
 */
record OverlayPrinter(OverlayParser parser, OverlayFormat format, int best) implements Printer {
  @Override
  public void print(Sentence sentence, StringBuilder out) {
    if (best == 1) {
      format.write(parser.parse(sentence), out);
      return;
    }
    List<OverlayTree> trees =
        sentence.tokens().isEmpty() ? List.of() : parser.parses(sentence).limit(best).toList();
    for (int i = 0; i < trees.size(); i++) {
      if (format == OverlayFormat.PENN) {
        out.append(trees.get(i).root().score()).append('\t');
      } else if (format == OverlayFormat.TREE || format == OverlayFormat.EXPLAINED) {
        out.append("# rank = ").append(i + 1).append('\n');
      }
      format.write(trees.get(i), out);
    }
    out.append(format == OverlayFormat.PENN ? "\n" : "");
  }
}
