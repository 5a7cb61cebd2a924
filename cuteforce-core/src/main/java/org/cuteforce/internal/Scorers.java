package org.cuteforce.internal;

import java.util.Objects;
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
import org.cuteforce.tag.internal.Supertags;
import org.cuteforce.tag.internal.TagRanker;

/**
 * One worker's way to score transitions.
 *
 * @param unit the learner's weight that one point of the oracle's score stands for
 * @param patience how many times the usual work a beam may spend until a tree unifies
 */
public record Scorers(Oracle oracle, float unit, int patience) {
  private static final int NETWORK_PATIENCE = 3;

  /** Makes a beam of 4 drop what is four nats behind. To keep more gains nothing on dev. */
  private static final float STEEP_UNIT = 12 / NeuralOracle.POINTS;

  /** Creates the scratch memory for a search that has a beam, or none. */
  public static Scorers of(Parts model, boolean beam) {
    Grammar grammar = model.get(ModelParts.GRAMMAR).grammar();
    if (!model.has(ModelParts.NETWORK)) {
      OracleModel linear = model.get(beam ? ModelParts.BEAM_ORACLE : ModelParts.ORACLE);
      return new Scorers(new LinearOracle(linear, grammar), linear.unit(), 1);
    }
    Neural network = model.get(ModelParts.NETWORK);
    boolean mixed = model.has(ModelParts.BEAM_ORACLE);
    NeuralOracle neural =
        new NeuralOracle(network.oracle(), network.encoder(), grammar.supertags(), mixed);
    return new Scorers(
        mixed ? new MixedOracle(neural, model.get(ModelParts.BEAM_ORACLE), grammar) : neural,
        beam && network.encoder().isIncremental() ? STEEP_UNIT : MixedOracle.UNIT,
        network.encoder().isIncremental() ? 1 : NETWORK_PATIENCE);
  }

  /** Creates one worker's supertagger. */
  public static ItemTagger supertagger(Parts model) {
    Supertags supertags = model.get(ModelParts.GRAMMAR).grammar().supertags();
    TagRanker linear =
        model.has(ModelParts.SUPERTAGGER)
            ? new LinearTagRanker(model.get(ModelParts.SUPERTAGGER), supertags)
            : null;
    Neural network = model.has(ModelParts.NETWORK) ? model.get(ModelParts.NETWORK) : null;
    TagRanker ranker =
        network == null
            ? Objects.requireNonNull(linear)
            : new NeuralTagRanker(network.tagger(), network.encoder(), linear);
    return new ItemTagger(ranker, model.get(ModelParts.DICTIONARY), supertags);
  }
}
