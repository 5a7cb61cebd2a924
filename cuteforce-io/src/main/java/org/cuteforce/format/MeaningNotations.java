package org.cuteforce.format;

import static org.cuteforce.stage.Layers.DERIVATIONS;
import static org.cuteforce.stage.Layers.POS_TAGS;
import static org.cuteforce.stage.Layers.SEMANTICS;

import java.util.List;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.format.internal.CodePointOffsets;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Semantics;
import org.cuteforce.mrs.SimpleMrs;
import org.cuteforce.stage.Layers;

/** The notations that show the MRS. */
final class MeaningNotations {
  /** Appends a meaning without a line end. */
  private interface Writer {
    void write(Mrs mrs, Derivation derivation, CodePointOffsets offsets, StringBuilder out);
  }

  private MeaningNotations() {}

  static Notation mrs(Style style) {
    return lines(
        style,
        false,
        (mrs, unused, offsets, out) ->
            SimpleMrs.write(offsets.placed(mrs), offsets::ofPlaced, out));
  }

  static Notation eds(Style style) {
    return lines(style, false, (mrs, unused, offsets, out) -> EdsWriter.write(mrs, offsets, out));
  }

  static Notation dmrs(Style style) {
    return lines(style, false, (mrs, unused, offsets, out) -> DmrsWriter.write(mrs, offsets, out));
  }

  static Notation mrsJson(Style style) {
    return lines(style, true, MrsJsonWriter::write);
  }

  static Notation json(Style style) {
    boolean ranked = style.has(Style.Option.RANKED);
    return Notation.of(
        (sheet, out) ->
            (ranked ? TreeNotations.readings(sheet) : List.<Analysis>of(sheet))
                .forEach(one -> JsonWriter.write(one, sheet.kept(), out)),
        POS_TAGS,
        DERIVATIONS,
        Layers.JUDGMENT,
        SEMANTICS);
  }

  /**
   * The best derivation has a line, which may be empty. If all are ranked, each one that has a
   * meaning has a line, and an empty one follows.
   *
   * @param marks whether the notation says that a meaning is predicted
   */
  private static Notation lines(Style style, boolean marks, Writer writer) {
    boolean ranked = style.has(Style.Option.RANKED);
    return Notation.of(
        (sheet, out) -> {
          for (Semantics meaning : sheet.get(SEMANTICS)) {
            if ((ranked || meaning.rank() == 0)
                && (marks || meaning.basis() != Semantics.Basis.FALLBACK)) {
              writer.write(
                  meaning.mrs(),
                  sheet.get(DERIVATIONS).get(meaning.rank()),
                  new CodePointOffsets(sheet.sentence()),
                  out);
              out.append(ranked ? "\n" : "");
            }
          }
          out.append('\n');
        },
        DERIVATIONS,
        SEMANTICS);
  }
}
