package org.cuteforce.engine;

import static org.cuteforce.engine.Settings.ALL_PARSES;
import static org.cuteforce.engine.Settings.BACKTRACK;
import static org.cuteforce.engine.Settings.BEAM;
import static org.cuteforce.engine.Settings.CONSTRAINT;
import static org.cuteforce.engine.Settings.ENCODER;
import static org.cuteforce.engine.Settings.GRAMMAR;
import static org.cuteforce.engine.Settings.MODEL;
import static org.cuteforce.engine.Settings.NETWORKS;
import static org.cuteforce.engine.Settings.PREFERENCES;
import static org.cuteforce.engine.Settings.PRUNING;
import static org.cuteforce.engine.Settings.SEMANTICS;
import static org.cuteforce.engine.Settings.STRATEGY;
import static org.cuteforce.engine.Settings.THREADS;
import static org.cuteforce.engine.Settings.WORK_LIMIT;

import java.io.IOException;
import org.cuteforce.internal.CoreStages;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.overlay.OverlayGrammar;
import org.cuteforce.overlay.OverlayOptions;
import org.cuteforce.parse.ParserOptions;

/** Loads the parts of the two parsers that some settings name. */
public final class Components {
  private Components() {}

  static CoreStages stages(Settings settings, FrontEnd front) throws IOException {
    ParserOptions options = search(settings).withThreads(settings.get(THREADS));
    if (settings.has(SEMANTICS)) {
      options = options.withPrediction(settings.predicts());
    }
    options =
        settings.unifies()
            ? options.withGrammar(front.loader().grammar(settings.get(GRAMMAR), front::warn))
            : options.withConstraint(settings.get(CONSTRAINT));
    Parts model = front.loader().model(settings.get(MODEL));
    if (settings.has(ENCODER) && ModelParts.NAMES.contains(settings.get(MODEL))) {
      front.warn(
          front.name(ENCODER) + " has no effect with " + front.name(MODEL, settings.get(MODEL)));
    }
    ModelParts.openEncoder(
        model, settings.has(ENCODER) ? front.loader().path(settings.get(ENCODER)) : null);
    return new CoreStages(model, options);
  }

  static ParserOptions search(Settings settings) {
    boolean beamAsked = settings.has(BEAM) && settings.get(BEAM) > 1;
    return settings.has(BACKTRACK) && !beamAsked
        ? ParserOptions.defaults().withBacktracking(settings.get(BACKTRACK))
        : ParserOptions.defaults().withBeam(settings.get(BEAM));
  }

  /** Loads the overlay parser's networks and tests. */
  public static OverlayGrammar overlayGrammar(Settings settings, FrontEnd front)
      throws IOException {
    OverlayGrammar grammar = OverlayGrammar.english();
    for (String location : settings.get(NETWORKS)) {
      grammar = front.loader().networks(grammar, location);
    }
    return grammar;
  }

  /** Returns the overlay parser's options, for which the strategy is loaded. */
  public static OverlayOptions overlayOptions(Settings settings, FrontEnd front)
      throws IOException {
    OverlayOptions options =
        OverlayOptions.defaults()
            .withPreferences(settings.get(PREFERENCES))
            .withPruning(settings.get(PRUNING) && !settings.get(ALL_PARSES));
    options = settings.has(WORK_LIMIT) ? options.withWorkLimit(settings.get(WORK_LIMIT)) : options;
    return settings.has(STRATEGY)
        ? options.withStrategy(front.loader().strategy(settings.get(STRATEGY)))
        : options;
  }
}
