package org.cuteforce.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.facts.Fact;
import org.cuteforce.facts.FactTable;
import org.cuteforce.facts.Triple;
import org.cuteforce.facts.TripleTable;
import org.cuteforce.format.Format;
import org.cuteforce.mrs.Semantics;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.ud.UdWriter;

/** The formats of the HPSG parser's derivations, and of their meanings. */
final class HpsgOutputs {
  /** These have room for the semantics beside the tree, and show it on request. */
  private static final Set<Format> ON_REQUEST = Set.of(Format.JSON, Format.SVG, Format.HTML);

  private final boolean ranked;
  private final boolean colour;

  private HpsgOutputs(Settings settings) {
    ranked = settings.get(Settings.NBEST) > 1;
    colour = settings.get(Settings.COLOUR);
  }

  static List<Output> all(Settings settings) {
    HpsgOutputs writer = new HpsgOutputs(settings);
    List<Output> outputs = new ArrayList<>();
    for (Format format : Format.values()) {
      outputs.add(writer.output(format, settings));
    }
    outputs.add(
        new Output(
            "facts",
            List.of(Layers.SEMANTICS, Layers.FACTS),
            HpsgOutputs::writeFacts,
            out -> new Headed(FactTable.header(), out)));
    outputs.add(
        new Output(
            "triples",
            List.of(Layers.SEMANTICS, Layers.TRIPLES),
            HpsgOutputs::writeTriples,
            out -> new Headed(TripleTable.header(), out)));
    outputs.add(new Output("ud", List.of(Layers.UD), HpsgOutputs::writeUd, Numbered::new));
    return outputs;
  }

  private Output output(Format format, Settings settings) {
    String name = Output.nameOf(format);
    if (settings.get(Settings.UD) && (format == Format.SVG || format == Format.HTML)) {
      return new Output(
          name,
          List.of(Layers.UD),
          (sheet, out) -> UdWriter.draw(sheet.sentence(), sheet.get(Layers.UD), format, out),
          format::document);
    } else if (format == Format.PENN && !ranked) {
      return Output.of(
          name,
          (sheet, out) ->
              Format.writePenn(
                  sheet.get(Layers.ANALYSES).get(0), sheet.get(Layers.CONSTITUENTS), out),
          Layers.ANALYSES,
          Layers.CONSTITUENTS);
    }
    boolean semantic =
        format.needsMrs() || (settings.has(Settings.SEMANTICS) && ON_REQUEST.contains(format));
    return new Output(
        name,
        semantic ? List.of(Layers.ANALYSES, Layers.SEMANTICS) : List.of(Layers.ANALYSES),
        (sheet, out) -> write(format, semantic, sheet, out),
        format::document);
  }

  /** Returns the analyses, each of whose derivations carries its meaning if it has one. */
  static List<Analysis> withSemantics(Sheet sheet) {
    List<Analysis> analyses = new ArrayList<>(sheet.get(Layers.ANALYSES));
    for (Semantics semantics : sheet.get(Layers.SEMANTICS)) {
      Analysis bare = analyses.get(semantics.rank());
      analyses.set(
          semantics.rank(),
          new Analysis(
              bare.sentence(), bare.posTags(), bare.derivation().withMrs(semantics.mrs())));
    }
    return analyses;
  }

  private void write(Format format, boolean semantic, Sheet sheet, StringBuilder out) {
    List<Analysis> analyses = semantic ? withSemantics(sheet) : sheet.get(Layers.ANALYSES);
    if (semantic && (format == Format.SVG || format == Format.HTML)) {
      for (int i = 0; i < analyses.size(); i++) {
        format.drawWithGraph(analyses.get(i), ranked ? i + 1 : 0, out);
      }
    } else if (ranked) {
      format.writeRanked(analyses, colour, out);
    } else if (colour) {
      format.writeInColour(analyses.get(0), out);
    } else {
      format.write(analyses.get(0), out);
    }
  }

  private static void writeUd(Sheet sheet, StringBuilder out) {
    if (sheet.has(Layers.CONLLU)) {
      UdWriter.write(sheet.get(Layers.CONLLU), sheet.get(Layers.UD), out);
    } else {
      UdWriter.write(sheet.sentence(), sheet.get(Layers.UD), out);
    }
  }

  private static void writeTriples(Sheet sheet, StringBuilder out) {
    for (Triple triple : sheet.get(Layers.TRIPLES).rows()) {
      FactTable.write(TripleTable.row("-", 1, sheet.sentence(), triple), out);
    }
  }

  private static void writeFacts(Sheet sheet, StringBuilder out) {
    for (Fact fact : sheet.get(Layers.FACTS).rows()) {
      FactTable.write(FactTable.row("-", 1, sheet.sentence(), fact), out);
    }
  }
}
