package org.cuteforce.workbench;

import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.format.MrsWriter;
import org.cuteforce.format.internal.draw.Arcs;
import org.cuteforce.format.internal.draw.DerivationDrawing;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.SimpleMrs;

/**
 * What an HPSG search gives for a sentence.
 *
 * @param mode the options that found it, as the command names them
 * @param tree the derivation, as SVG
 * @param graph the meaning, as SVG
 * @param mrs the meaning in SimpleMRS, with a line for each predication
 */
record Result(
    String mode, boolean spanning, boolean validated, String tree, String graph, String mrs) {
  private static final SimpleMrs.Layout INDENTED =
      new SimpleMrs.Layout("\n  ", "\n" + " ".repeat("  RELS: < ".length()));

  static Result of(Analysis analysis, Mrs mrs, int width) {
    Derivation derivation = analysis.derivation();
    return new Result(
        derivation.mode(),
        derivation.isSpanning(),
        derivation.validated(),
        Trees.svg(DerivationDrawing.of(analysis, 0), width),
        Trees.svg(new Arcs(analysis, mrs), width),
        MrsWriter.text(mrs, analysis.sentence(), INDENTED));
  }
}
