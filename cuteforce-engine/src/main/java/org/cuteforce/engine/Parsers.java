package org.cuteforce.engine;

import static org.cuteforce.engine.Settings.ALL_PARSES;
import static org.cuteforce.engine.Settings.BACKTRACK;
import static org.cuteforce.engine.Settings.BEAM;
import static org.cuteforce.engine.Settings.CONSTRAINT;
import static org.cuteforce.engine.Settings.GRAMMAR;
import static org.cuteforce.engine.Settings.MODEL;
import static org.cuteforce.engine.Settings.NETWORKS;
import static org.cuteforce.engine.Settings.PREFERENCES;
import static org.cuteforce.engine.Settings.PRUNING;
import static org.cuteforce.engine.Settings.STRATEGY;
import static org.cuteforce.engine.Settings.WORK_LIMIT;

import java.io.IOException;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.overlay.OverlayGrammar;
import org.cuteforce.overlay.OverlayOptions;
import org.cuteforce.overlay.OverlayParser;
import org.cuteforce.parse.ParserOptions;

/** Makes the library's own objects from settings, for a tool that needs more than layers. */
public final class Parsers {
  private final Settings settings;
  private final FrontEnd front;

  /**
   * Checks the settings, and loads nothing yet.
   *
   * @throws SettingsException if they contradict each other
   */
  public Parsers(Settings settings, FrontEnd front) {
    Check.of(settings, front);
    this.settings = settings;
    this.front = front;
  }

  /**
   * Warns of the settings that would have no effect.
   *
   * @throws SettingsException if some contradict each other
   */
  public static void check(Settings settings, FrontEnd front) {
    Check.of(settings, front);
  }

  Settings settings() {
    return settings;
  }

  FrontEnd front() {
    return front;
  }

  /** Loads the model, and its pretrained encoder if it has one. */
  public Model model() throws IOException {
    Model model = front.loader().model(settings.get(MODEL));
    if (settings.has(Settings.ENCODER) && Model.NAMES.contains(settings.get(MODEL))) {
      front.warn(
          front.name(Settings.ENCODER)
              + " has no effect with "
              + front.name(MODEL, settings.get(MODEL)));
    }
    model.openEncoder(
        settings.has(Settings.ENCODER)
            ? front.loader().path(settings.get(Settings.ENCODER))
            : null);
    return model;
  }

  /** Returns the HPSG parser's options, for which the grammar is loaded if they need it. */
  public ParserOptions options() throws IOException {
    ParserOptions search =
        search(settings)
            .withPrediction(settings.predicts())
            .withThreads(settings.get(Settings.THREADS));
    return settings.unifies()
        ? search.withGrammar(front.loader().grammar(settings.get(GRAMMAR), front::warn))
        : search.withConstraint(settings.get(CONSTRAINT));
  }

  static ParserOptions search(Settings settings) {
    boolean beamAsked = settings.has(BEAM) && settings.get(BEAM) > 1;
    return settings.has(BACKTRACK) && !beamAsked
        ? ParserOptions.defaults().withBacktracking(settings.get(BACKTRACK))
        : ParserOptions.defaults().withBeam(settings.get(BEAM));
  }

  /** Loads the taggers and the HPSG parser. */
  public CuteForce hpsg() throws IOException {
    ParserOptions options = options();
    return CuteForce.of(model(), options);
  }

  /** Loads the overlay parser's networks and tests. */
  public OverlayGrammar overlayGrammar() throws IOException {
    OverlayGrammar grammar = OverlayGrammar.english();
    for (String location : settings.get(NETWORKS)) {
      grammar = front.loader().networks(grammar, location);
    }
    return grammar;
  }

  /** Returns the overlay parser's options, for which the strategy is loaded. */
  public OverlayOptions overlayOptions() throws IOException {
    OverlayOptions options =
        OverlayOptions.defaults()
            .withPreferences(settings.get(PREFERENCES))
            .withPruning(settings.get(PRUNING) && !settings.get(ALL_PARSES));
    options = settings.has(WORK_LIMIT) ? options.withWorkLimit(settings.get(WORK_LIMIT)) : options;
    return settings.has(STRATEGY)
        ? options.withStrategy(front.loader().strategy(settings.get(STRATEGY)))
        : options;
  }

  /** Loads the overlay parser, which reads the tags and chunks of some stages. */
  public OverlayParser overlay(CuteForce stages) throws IOException {
    return OverlayParser.of(stages, overlayGrammar(), overlayOptions());
  }
}
