package org.cuteforce.engine;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.format.Format;
import org.cuteforce.stage.Layers;

/** The formats of the HPSG parser's derivations. */
final class HpsgOutputs {
  private HpsgOutputs() {}

  static List<Output> all(Settings settings) {
    boolean ranked = settings.get(Settings.NBEST) > 1;
    boolean colour = settings.get(Settings.COLOUR);
    List<Output> outputs = new ArrayList<>();
    for (Format format : Format.values()) {
      outputs.add(
          new Output(
              Output.nameOf(format),
              format.needsMrs()
                  ? List.of(Layers.ANALYSES, Layers.SEMANTICS)
                  : List.of(Layers.ANALYSES),
              (sheet, out) -> write(format, sheet.get(Layers.ANALYSES), ranked, colour, out),
              format::document));
    }
    return outputs;
  }

  private static void write(
      Format format, List<Analysis> analyses, boolean ranked, boolean colour, StringBuilder out) {
    if (ranked) {
      format.writeRanked(analyses, colour, out);
    } else if (colour) {
      format.writeInColour(analyses.get(0), out);
    } else {
      format.write(analyses.get(0), out);
    }
  }
}
