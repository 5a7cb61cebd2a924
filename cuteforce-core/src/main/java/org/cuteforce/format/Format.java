package org.cuteforce.format;

import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.format.internal.Brackets;
import org.cuteforce.format.internal.Characters;
import org.cuteforce.format.internal.CodePointOffsets;
import org.cuteforce.format.internal.Constituents;
import org.cuteforce.format.internal.draw.Arcs;
import org.cuteforce.format.internal.draw.DerivationDrawing;
import org.cuteforce.format.internal.draw.Sketch;
import org.cuteforce.format.internal.draw.Svg;
import org.cuteforce.format.internal.draw.SvgDocument;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.SimpleMrs;
import org.cuteforce.syntax.Constituent;
import org.jspecify.annotations.Nullable;

/** The ways to write an analysis. Stateless and thread-safe. */
public enum Format {
  /** The sentence and its derivation, drawn for a person to read. */
  TREE,
  /** One derivation a line, in the notation of [incr tsdb()]. */
  UDF,
  /** UDF with head marks and lexical types. */
  UDX,
  /** One bracketed tree a line, with the labels of the Penn Treebank. */
  PENN,
  /** CoNLL-U, with dependencies labelled by rule. These are not Universal Dependencies. */
  CONLLU,
  /** One JSON object a line. */
  JSON,
  /** One MRS a line, in SimpleMRS; an empty line where there is none. */
  MRS,
  /** One MRS a line, in DELPH-IN's JSON; an empty line where there is none. */
  MRS_JSON,
  /** One Elementary Dependency Structure a line; an empty line where there is no MRS. */
  EDS,
  /** One drawing a line, each a picture by itself. A {@link #document} stacks them in one. */
  SVG,
  /** The sentence and its drawing, as a figure on one line. A {@link #document} is their page. */
  HTML,

  /** One Dependency MRS a line, in SimpleDMRS; an empty line where there is no MRS. */
  DMRS;

  /**
   * Returns the format with a lower-case name, such as {@code udx} or {@code mrs-json}.
   *
   * @throws IllegalArgumentException if there is none; the message lists the choices
   */
  public static Format named(String name) {
    StringJoiner choices = new StringJoiner(", ");
    for (Format format : values()) {
      String choice = format.name().toLowerCase(Locale.ROOT).replace('_', '-');
      if (choice.equals(name)) {
        return format;
      }
      choices.add(choice);
    }
    throw new IllegalArgumentException("unknown format '" + name + "'; choose from " + choices);
  }

  /** Appends the complete output for one sentence, with its line ends, which are {@code \n}. */
  public void write(Analysis analysis, StringBuilder out) {
    switch (this) {
      case TREE -> TreeWriter.write(analysis, false, out);
      case UDF -> UdfWriter.write(analysis, false, out);
      case UDX -> UdfWriter.write(analysis, true, out);
      case PENN -> writePenn(analysis, Constituents.of(analysis), out);
      case CONLLU -> ConlluWriter.write(analysis, out);
      case JSON -> JsonWriter.write(analysis, out);
      case MRS, MRS_JSON, EDS, DMRS -> writeSemantics(analysis, out);
      case SVG, HTML -> draw(analysis, 0, null, out);
    }
  }

  /**
   * Returns a stream that makes one file of the output for any number of sentences, which is
   * written to it in UTF-8 and in order. Closing it ends the file, and closes {@code out}. Only
   * {@link #SVG} and {@link #HTML} have a head and a tail; the other formats return {@code out}
   * itself.
   */
  public OutputStream document(OutputStream out) {
    return switch (this) {
      case SVG -> new SvgDocument(out);
      case HTML -> Drawing.page("CuteForce trees", "", out);
      default -> out;
    };
  }

  /**
   * Appends a drawing in {@link #SVG} or {@link #HTML}, with the graph of the derivation's MRS
   * above the tree if it has one.
   *
   * @param rank from 1, or 0 for an only analysis
   */
  public void drawWithGraph(Analysis analysis, int rank, StringBuilder out) {
    if (this != SVG && this != HTML) {
      throw new IllegalStateException(this + " is no drawing");
    }
    Mrs mrs = analysis.derivation().mrs();
    draw(analysis, rank, mrs == null ? null : new Arcs(analysis, mrs), out);
  }

  private void draw(Analysis analysis, int rank, @Nullable Arcs graph, StringBuilder out) {
    if (analysis.derivation().nodes().isEmpty()) {
      return;
    }
    Sketch drawing = DerivationDrawing.of(analysis, rank);
    if (this == SVG) {
      Svg.line(drawing, graph, out);
    } else {
      Svg.figure(analysis.sentence(), drawing, graph, out);
    }
  }

  private void writeSemantics(Analysis analysis, StringBuilder out) {
    Mrs mrs = analysis.derivation().mrs();
    if (mrs != null) {
      CodePointOffsets offsets = new CodePointOffsets(analysis.sentence());
      switch (this) {
        case MRS_JSON -> MrsJsonWriter.write(analysis.derivation(), offsets, out);
        case DMRS -> DmrsWriter.write(mrs, offsets, out);
        case EDS -> EdsWriter.write(mrs, offsets, out);
        default -> SimpleMrs.write(offsets.placed(mrs), offsets::ofPlaced, out);
      }
    }
    out.append('\n');
  }

  /**
   * Returns whether this format shows only the MRS of the derivation, which may be {@linkplain
   * Derivation#withMrs given} a predicted one.
   */
  public boolean needsMrs() {
    return this == MRS || this == MRS_JSON || this == EDS || this == DMRS;
  }

  /** Like {@link #write}, but {@link #TREE} is coloured with ANSI escape sequences. */
  public void writeInColour(Analysis analysis, StringBuilder out) {
    if (this == TREE) {
      TreeWriter.write(analysis, true, out);
    } else {
      write(analysis, out);
    }
  }

  /**
   * Appends several analyses of one sentence, the best first, so that a reader can tell their
   * scores and where the sentence ends. In {@link #UDF}, {@link #UDX} and {@link #PENN} an empty
   * line follows the last, and Penn starts each line with the score and a tab. {@link #TREE} and
   * {@link #CONLLU} put comments with the rank and the score before each analysis. The formats that
   * {@linkplain #needsMrs need an MRS} skip analyses without one, and end with an empty line. A
   * drawing has its rank above its root.
   */
  public void writeRanked(List<Analysis> ranked, boolean inColour, StringBuilder out) {
    if (this == SVG || this == HTML) {
      for (int i = 0; i < ranked.size(); i++) {
        draw(ranked.get(i), i + 1, null, out);
      }
      return;
    }
    boolean oneLine = this != TREE && this != CONLLU;
    for (int i = 0; i < ranked.size(); i++) {
      Analysis analysis = ranked.get(i);
      Derivation derivation = analysis.derivation();
      if (needsMrs() ? derivation.mrs() == null : derivation.nodes().isEmpty()) {
        continue;
      }
      if (!oneLine || this == PENN) {
        out.append(oneLine ? "" : "# rank = " + (i + 1) + "\n# score = ");
        Characters.appendScore(derivation.score(), out);
        out.append(oneLine ? '\t' : '\n');
      }
      if (inColour) {
        writeInColour(analysis, out);
      } else {
        write(analysis, out);
      }
    }
    out.append(oneLine && this != JSON ? "\n" : "");
  }

  /**
   * Appends a line of {@link #PENN} with a given tree, such as one in which a model has mended
   * fragments.
   */
  public static void writePenn(Analysis analysis, Constituent tree, StringBuilder out) {
    // A function tag, which readers of treebanks already know to set aside.
    String suffix = analysis.derivation().validated() ? "-VALIDATED" : "";
    Brackets.write(tree, suffix, analysis.sentence(), out);
  }
}
