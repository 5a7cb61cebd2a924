package org.cuteforce.format;

import static org.cuteforce.stage.Layers.CHUNKS;
import static org.cuteforce.stage.Layers.CONSTITUENTS;
import static org.cuteforce.stage.Layers.DERIVATIONS;
import static org.cuteforce.stage.Layers.POS_TAGS;

import java.util.List;
import java.util.function.BiConsumer;
import org.cuteforce.chunk.Conll2000;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.format.internal.Brackets;
import org.cuteforce.format.internal.Characters;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;

/** The notations of derivations, of the trees that follow from them, and of chunks. */
final class TreeNotations {
  private TreeNotations() {}

  static Notation tree(Style style) {
    boolean colour = style.has(Style.Option.COLOUR);
    return Notation.of(
        blocks(style, (analysis, out) -> TreeWriter.write(analysis, colour, out)),
        DERIVATIONS,
        Layers.JUDGMENT);
  }

  static Notation rules(Style style) {
    return Notation.of(
        blocks(style, ConlluWriter::write), POS_TAGS, DERIVATIONS, Layers.RULE_DEPENDENCIES);
  }

  static Notation udf(Style style) {
    return Notation.of(
        lines(
            style,
            false,
            (analysis, out) -> UdfWriter.write(analysis, false, true, out).append('\n')),
        DERIVATIONS);
  }

  static Notation udx(Style style) {
    return Notation.of(
        lines(
            style,
            false,
            (analysis, out) -> UdfWriter.write(analysis, true, true, out).append('\n')),
        DERIVATIONS);
  }

  static Notation penn(Style style) {
    return Notation.of(lines(style, true, TreeNotations::writePenn), DERIVATIONS, CONSTITUENTS);
  }

  static Notation chunks(Style unused) {
    return Notation.of(
        (sheet, out) -> Conll2000.write(sheet.sentence(), sheet.posTags(), sheet.chunks(), out),
        POS_TAGS,
        CHUNKS);
  }

  private static void writePenn(Analysis analysis, StringBuilder out) {
    // A function tag, which readers of treebanks already know to set aside.
    String suffix = analysis.derivation().validated() ? "-VALIDATED" : "";
    Brackets.write(analysis.constituents(), suffix, analysis.sentence(), out);
  }

  /** Ranked blocks each come after comments with the rank and the score. */
  private static BiConsumer<Sheet, StringBuilder> blocks(
      Style style, BiConsumer<Analysis, StringBuilder> writer) {
    if (!style.has(Style.Option.RANKED)) {
      return writer::accept;
    }
    return (sheet, out) -> {
      int rank = 0;
      for (Analysis reading : readings(sheet)) {
        out.append("# rank = ").append(++rank).append("\n# score = ");
        Characters.appendScore(reading.derivation().score(), out);
        writer.accept(reading, out.append('\n'));
      }
    };
  }

  /**
   * Ranked lines end with an empty one. Each starts with its score if it has no other place for it.
   */
  private static BiConsumer<Sheet, StringBuilder> lines(
      Style style, boolean scored, BiConsumer<Analysis, StringBuilder> writer) {
    if (!style.has(Style.Option.RANKED)) {
      return writer::accept;
    }
    return (sheet, out) -> {
      for (Analysis reading : readings(sheet)) {
        if (scored) {
          Characters.appendScore(reading.derivation().score(), out);
          out.append('\t');
        }
        writer.accept(reading, out);
      }
      out.append('\n');
    };
  }

  /** Returns the analyses of a sentence, of which a blank one has none to rank. */
  static List<Analysis> readings(Sheet sheet) {
    return sheet.derivation().nodes().isEmpty() ? List.of() : sheet.readings();
  }
}
