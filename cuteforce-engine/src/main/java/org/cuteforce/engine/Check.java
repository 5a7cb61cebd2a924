package org.cuteforce.engine;

import static org.cuteforce.engine.Settings.ALL_PARSES;
import static org.cuteforce.engine.Settings.BACKTRACK;
import static org.cuteforce.engine.Settings.BEAM;
import static org.cuteforce.engine.Settings.CONSTRAINT;
import static org.cuteforce.engine.Settings.EXPLAIN;
import static org.cuteforce.engine.Settings.FORMAT;
import static org.cuteforce.engine.Settings.GRAMMAR;
import static org.cuteforce.engine.Settings.NBEST;
import static org.cuteforce.engine.Settings.PARSER;
import static org.cuteforce.engine.Settings.PRUNING;
import static org.cuteforce.engine.Settings.STRATEGY;
import static org.cuteforce.engine.Settings.TRACE;

import java.util.List;
import java.util.Locale;
import org.cuteforce.format.Format;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.stage.Layers;

/** Finds the settings that contradict each other, and those that would have no effect. */
final class Check {
  private final Settings settings;
  private final FrontEnd front;

  private Check(Settings settings, FrontEnd front) {
    this.settings = settings;
    this.front = front;
  }

  static void of(Settings settings, FrontEnd front) {
    Check check = new Check(settings, front);
    check.parser();
    check.output(settings.format());
  }

  private void parser() {
    ParserKind kind = settings.get(PARSER);
    for (Setting<?> setting : Settings.all()) {
      if (settings.has(setting) && !setting.goesWith(kind)) {
        String verb = kind == ParserKind.OVERLAY ? " does not go with " : " needs ";
        misuse(front.name(setting) + verb + front.name(PARSER, "overlay"));
      }
    }
    if (settings.has(BEAM)
        && settings.get(BEAM) > 1
        && settings.get(BACKTRACK) != ParserOptions.Backtracking.NONE) {
      throw new SettingsException(
          front.name(BACKTRACK)
              + " and "
              + front.name(BEAM)
              + " are two ways to search; choose one");
    } else if (settings.unifies() && !settings.has(GRAMMAR)) {
      throw new SettingsException(
          front.name(CONSTRAINT, "unify") + " needs " + front.name(GRAMMAR, GRAMMAR.label()));
    }
    if (settings.get(NBEST) == ParserOptions.ALL && !settings.unifies()) {
      throw new SettingsException(
          front.name(NBEST, "0")
              + " gives all readings, and needs "
              + front.name(GRAMMAR, GRAMMAR.label()));
    } else if (settings.get(EXPLAIN) && kind == ParserKind.HPSG && !settings.unifies()) {
      misuse(
          front.name(EXPLAIN)
              + " needs "
              + front.name(PARSER, "overlay")
              + " or "
              + front.name(GRAMMAR, GRAMMAR.label()));
    }
    if (settings.has(GRAMMAR) && !settings.unifies()) {
      idle(
          GRAMMAR,
          front.name(CONSTRAINT, settings.get(CONSTRAINT).name().toLowerCase(Locale.ROOT)));
    }
    if (settings.has(STRATEGY) && !settings.get(PRUNING)) {
      idle(PRUNING, front.name(STRATEGY));
    }
  }

  private void output(Format output) {
    String format = front.name(FORMAT, output.name());
    if (settings.has(Settings.LAYERS)
        && !output.name().equals(Format.DOCUMENT.name())
        && !output.name().equals(Format.HTML.name())) {
      idle(Settings.LAYERS, format);
    }
    if (settings.has(Settings.KEEP) && settings.has(FORMAT) && !output.has(Format.Trait.KEEPS)) {
      idle(Settings.KEEP, format);
    }
    if (!output.has(Format.Trait.PARSES)) {
      chunks(format);
      return;
    }
    if (settings.get(PARSER) == ParserKind.HPSG
        && settings.get(NBEST) > 1
        && Components.search(settings).beam() == 1) {
      misuse(front.name(NBEST) + " needs a beam");
    }
    boolean draws = output.has(Format.Trait.DRAWS);
    boolean semantic = output.has(Format.Trait.MEANS) || (draws && !settings.get(Settings.UD));
    if (semantic && !settings.unifies() && !settings.predicts()) {
      misuse(
          front.name(Settings.SEMANTICS, "validated")
              + " needs "
              + front.name(GRAMMAR, GRAMMAR.label())
              + " and unification");
    } else if (!semantic && settings.has(Settings.SEMANTICS) && settings.has(FORMAT)) {
      idle(Settings.SEMANTICS, format);
    }
    if ((!output.has(Format.Trait.RANKS) || (draws && settings.get(Settings.UD)))
        && settings.get(NBEST) > 1) {
      idle(NBEST, format);
    }
    if (settings.get(Settings.UD) && settings.has(FORMAT) && !output.layers().contains(Layers.UD)) {
      idle(Settings.UD, format);
    }
    if (settings.get(Settings.REFERENTS) && !output.layers().contains(Layers.RESOLVED_TRIPLES)) {
      idle(Settings.REFERENTS, format);
    }
    if (settings.get(Settings.ENTITIES)
        && settings.has(FORMAT)
        && !output.layers().contains(Layers.MENTIONS)) {
      idle(Settings.ENTITIES, format);
    }
    if (settings.get(EXPLAIN) && draws) {
      idle(EXPLAIN, format);
    }
  }

  private void chunks(String format) {
    for (Setting<?> setting : List.of(NBEST, EXPLAIN, ALL_PARSES, TRACE)) {
      if (!settings.get(setting).equals(setting.fallback())) {
        misuse(format + " runs no parser, and takes no " + front.name(setting));
      }
    }
    for (Setting<?> setting : Settings.all()) {
      boolean ofOneParser =
          setting.goesWith(ParserKind.HPSG) != setting.goesWith(ParserKind.OVERLAY);
      if (ofOneParser && setting.use() == Setting.Use.PARSING && settings.has(setting)) {
        idle(setting, format);
      }
    }
  }

  private void misuse(String message) {
    if (front.isStrict()) {
      throw new SettingsException(message);
    }
    front.warn(message + ", so it has no effect");
  }

  private void idle(Setting<?> setting, String cause) {
    front.warn(front.name(setting) + " has no effect with " + cause);
  }
}
