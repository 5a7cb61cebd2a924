package org.cuteforce.internal;

import java.util.List;
import java.util.Objects;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.model.internal.Part;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.LinearOracle;
import org.cuteforce.parse.internal.MixedOracle;
import org.cuteforce.parse.internal.NeuralOracle;
import org.cuteforce.parse.internal.Oracle;
import org.cuteforce.parse.internal.OracleModel;
import org.cuteforce.tag.internal.ItemTagger;
import org.cuteforce.tag.internal.LinearTagRanker;
import org.cuteforce.tag.internal.NeuralTagRanker;
import org.cuteforce.tag.internal.TagRanker;

/**
 * One worker's way to score transitions.
 *
 * @param unit the learner's weight that one point of the oracle's score stands for
 * @param reach how many points a state may fall behind the best one, in a beam of up to 4
 * @param patience how many times the usual work a beam may spend until it has a tree
 */
public record Scorers(Oracle oracle, float unit, float reach, int patience) {
  /** The reach in the learner's weight, where a linear oracle has a say. */
  private static final int LINEAR_REACH = 50;

  /** The reach after a light encoder, and after any other. */
  private static final float SHORT_REACH = 2 * NeuralOracle.POINTS;

  private static final float LONG_REACH = 3.5f * NeuralOracle.POINTS;

  private static final int PATIENCE = 3;

  /** Creates the scratch memory for a search that has a beam, or none. */
  public static Scorers of(Parts model, boolean beam) {
    Grammar grammar = model.get(ModelParts.GRAMMAR).grammar();
    if (!model.has(ModelParts.NETWORK)) {
      OracleModel linear = model.get(beam ? ModelParts.BEAM_ORACLE : ModelParts.ORACLE);
      float unit = linear.unit();
      return new Scorers(new LinearOracle(linear, grammar), unit, LINEAR_REACH / unit, 1);
    }
    boolean mixed = model.has(ModelParts.BEAM_ORACLE);
    NeuralOracle neural = oracle(model.get(ModelParts.NETWORK), grammar, mixed);
    float unit = MixedOracle.UNIT;
    if (mixed) {
      Oracle both = MixedOracle.of(neural, model.get(ModelParts.BEAM_ORACLE), grammar);
      return new Scorers(both, unit, LINEAR_REACH / unit, PATIENCE);
    } else if (ModelParts.isLight(model)) {
      return new Scorers(neural, unit, SHORT_REACH, 1);
    }
    // The dearer the encoder, the less a longer search adds to the time.
    Oracle oracle =
        model.has(ModelParts.SECOND_NETWORK)
            ? MixedOracle.of(neural, oracle(model.get(ModelParts.SECOND_NETWORK), grammar, false))
            : neural;
    return new Scorers(oracle, unit, LONG_REACH, PATIENCE);
  }

  private static NeuralOracle oracle(Neural network, Grammar grammar, boolean normalizes) {
    return new NeuralOracle(network.oracle(), network.encoder(), grammar.supertags(), normalizes);
  }

  /** Creates one worker's supertagger. */
  public static ItemTagger supertagger(Parts model) {
    Supertags supertags = model.get(ModelParts.GRAMMAR).grammar().supertags();
    TagRanker ranker =
        model.has(ModelParts.SUPERTAGGER)
            ? new LinearTagRanker(model.get(ModelParts.SUPERTAGGER), supertags)
            : null;
    for (Part<Neural> part : List.of(ModelParts.SECOND_NETWORK, ModelParts.NETWORK)) {
      if (model.has(part)) {
        ranker = new NeuralTagRanker(model.get(part).tagger(), model.get(part).encoder(), ranker);
      }
    }
    return new ItemTagger(
        Objects.requireNonNull(ranker), model.get(ModelParts.DICTIONARY), supertags);
  }
}
