package org.cuteforce.engine;

import java.util.stream.Stream;
import org.cuteforce.format.Style;

/** Says which setting chooses what in the style of a format. */
final class Styles {
  private Styles() {}

  static Style of(Settings chosen) {
    return Style.PLAIN
        .with(Style.Option.OVERLAY, chosen.get(Settings.PARSER) == ParserKind.OVERLAY)
        .with(
            Style.Option.RANKED, chosen.get(Settings.NBEST) > 1 || chosen.get(Settings.ALL_PARSES))
        .with(Style.Option.COLOUR, chosen.get(Settings.COLOUR))
        .with(Style.Option.EXPLAIN, chosen.get(Settings.EXPLAIN))
        .with(Style.Option.MEANING, chosen.has(Settings.SEMANTICS))
        .with(Style.Option.UD, chosen.get(Settings.UD))
        .with(Style.Option.REFERENTS, chosen.get(Settings.REFERENTS))
        .with(Style.Option.ENTITIES, chosen.get(Settings.ENTITIES))
        .withKept(chosen.get(Settings.KEEP))
        .withLayers(
            Stream.of(chosen.get(Settings.LAYERS).split("[, ]", -1))
                .filter(name -> !name.isEmpty())
                .toList());
  }
}
