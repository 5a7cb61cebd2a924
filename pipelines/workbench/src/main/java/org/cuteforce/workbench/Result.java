package org.cuteforce.workbench;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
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
  /** A string, which stays as it is, or the space before a part or before a later predication. */
  private static final Pattern BREAK =
      Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"| (?=(?:INDEX|RELS|HCONS|ICONS): )|(?<=]) (?=\\[)");

  static Result of(Analysis analysis, Mrs mrs, int width) {
    Derivation derivation = analysis.derivation();
    String text = analysis.sentence().text();
    StringBuilder line = new StringBuilder();
    SimpleMrs.write(mrs, offset -> text.codePointCount(0, offset), line);
    return new Result(
        derivation.mode(),
        derivation.isSpanning(),
        derivation.validated(),
        Trees.svg(DerivationDrawing.of(analysis, 0), width),
        Trees.svg(new Arcs(analysis, mrs), width),
        BREAK.matcher(line).replaceAll(found -> indent(found, line)));
  }

  private static String indent(MatchResult found, CharSequence line) {
    if (!found.group().equals(" ")) {
      return Matcher.quoteReplacement(found.group());
    }
    return "\n" + " ".repeat(line.charAt(found.end()) == '[' ? "  RELS: < ".length() : 2);
  }
}
