package org.cuteforce.internal;

import org.cuteforce.model.internal.Parts;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.LinearOracle;
import org.cuteforce.parse.internal.MixedOracle;
import org.cuteforce.parse.internal.NeuralOracle;
import org.cuteforce.parse.internal.Oracle;
import org.cuteforce.parse.internal.OracleModel;
import org.cuteforce.tag.internal.Encoder;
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

  /** Creates the scratch memory for a search that has a beam, or none. */
  public static Scorers of(Parts model, boolean beam) {
    Grammar grammar = model.get(ModelParts.GRAMMAR).grammar();
    if (!model.has(ModelParts.NETWORK)) {
      OracleModel linear = model.get(beam ? ModelParts.BEAM_ORACLE : ModelParts.ORACLE);
      return new Scorers(new LinearOracle(linear, grammar), linear.unit(), 1);
    }
    Neural network = model.get(ModelParts.NETWORK);
    NeuralOracle neural =
        new NeuralOracle(network.oracle(), new Encoder(network.encoder()), grammar.supertags());
    return new Scorers(
        new MixedOracle(neural, model.get(ModelParts.BEAM_ORACLE), grammar),
        MixedOracle.UNIT,
        NETWORK_PATIENCE);
  }

  /** Creates one worker's supertagger. */
  public static ItemTagger supertagger(Parts model) {
    Supertags supertags = model.get(ModelParts.GRAMMAR).grammar().supertags();
    TagRanker ranker = new LinearTagRanker(model.get(ModelParts.SUPERTAGGER), supertags);
    if (model.has(ModelParts.NETWORK)) {
      ranker = new NeuralTagRanker(model.get(ModelParts.NETWORK).encoder(), ranker);
    }
    return new ItemTagger(ranker, model.get(ModelParts.DICTIONARY), supertags);
  }
}
