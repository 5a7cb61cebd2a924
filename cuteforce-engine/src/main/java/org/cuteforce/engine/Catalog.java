package org.cuteforce.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.CuteForce;
import org.cuteforce.chunk.Conll2000;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;

/** Lists the stages and the formats. What is added here, every front end has. */
final class Catalog {
  private Catalog() {}

  /** Returns the stages in order. Those of the overlay parser see only what the caller brings. */
  static Pipeline stages(CuteForce core, Parsers parsers) throws IOException {
    Settings settings = parsers.settings();
    Pipeline stages = Pipeline.of();
    if (settings.get(Settings.PARSER) == ParserKind.OVERLAY) {
      stages = OverlayLayers.stages(parsers.overlay(core), settings, parsers.front());
    }
    stages = stages.then(core.pipeline(settings.get(Settings.NBEST), settings.get(Settings.TRACE)));
    return stages;
  }

  /** Returns the formats of the chosen parser. */
  private static List<Output> outputs(Settings settings) {
    List<Output> outputs =
        new ArrayList<>(
            settings.get(Settings.PARSER) == ParserKind.OVERLAY
                ? OverlayLayers.outputs(settings)
                : HpsgOutputs.all(settings));
    outputs.add(Output.of("conll2000", Catalog::writeChunks, Layers.POS_TAGS, Layers.CHUNKS));
    return outputs;
  }

  private static void writeChunks(Sheet sheet, StringBuilder out) {
    Conll2000.write(sheet.sentence(), sheet.get(Layers.POS_TAGS), sheet.get(Layers.CHUNKS), out);
  }

  static List<String> names(Settings settings) {
    return outputs(settings).stream().map(Output::name).toList();
  }

  static Output output(Settings settings) {
    String name = settings.get(Settings.FORMAT);
    for (Output output : outputs(settings)) {
      if (output.name().equals(name)) {
        return output;
      }
    }
    String purpose =
        settings.get(Settings.PARSER) == ParserKind.OVERLAY ? " for the overlay parser" : "";
    throw new SettingsException(
        "unknown format '%s'%s; choose from %s"
            .formatted(name, purpose, String.join(", ", names(settings))));
  }
}
