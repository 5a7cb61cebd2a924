package org.cuteforce.internal;

import java.util.function.Function;
import org.cuteforce.model.ModelException;
import org.cuteforce.model.internal.LinearModel;
import org.cuteforce.model.internal.ModelFile;
import org.cuteforce.model.internal.ModelOutput;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Network;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.parse.internal.LinearOracle;
import org.cuteforce.parse.internal.MixedOracle;
import org.cuteforce.parse.internal.NeuralOracle;
import org.cuteforce.parse.internal.NeuralOracleModel;
import org.cuteforce.parse.internal.Oracle;
import org.cuteforce.parse.internal.OracleModel;
import org.cuteforce.parse.internal.StateAtom;
import org.cuteforce.tag.internal.Dictionary;
import org.cuteforce.tag.internal.Encoder;
import org.cuteforce.tag.internal.EncoderModel;
import org.cuteforce.tag.internal.LinearTagRanker;
import org.cuteforce.tag.internal.NeuralTagRanker;
import org.cuteforce.tag.internal.Supertags;
import org.cuteforce.tag.internal.TagRanker;

/** How a model scores supertags and transitions: by linear models alone, or with a network. */
public sealed interface Scoring {
  /**
   * One worker's scorers.
   *
   * @param unit the learner's weight that one point of the oracle's score stands for
   * @param patience how many times the usual work a beam may spend until a tree unifies
   */
  record Worker(TagRanker tags, Oracle oracle, float unit, int patience) {}

  /** Creates the scratch memory for a worker whose search has a beam, or none. */
  Worker newWorker(LinearModel supertagger, Grammar grammar, boolean beam);

  /** Writes its sections of a model file, each to the output that a function opens by name. */
  void write(Function<String, ModelOutput> sections);

  /** Reads the kind that a file holds. */
  static Scoring read(ModelFile file, Dictionary dictionary, Supertags supertags)
      throws ModelException {
    if (file.sectionNames().contains(Neural.SECTION)) {
      Network network = Network.read(file.section(Neural.SECTION), StateAtom.class);
      OracleModel linear = OracleModel.read(file.section("beam oracle"));
      return Neural.of(network, linear, true, dictionary, supertags, Kernels.best());
    }
    return new Linear(
        OracleModel.read(file.section("oracle")), OracleModel.read(file.section("beam oracle")));
  }

  /**
   * The fast model's.
   *
   * @param oracle trained on single decisions, for the deterministic parser and backtracking
   * @param beamOracle trained on whole derivations, for the beam
   */
  record Linear(OracleModel oracle, OracleModel beamOracle) implements Scoring {
    @Override
    public Worker newWorker(LinearModel supertagger, Grammar grammar, boolean beam) {
      OracleModel chosen = beam ? beamOracle : oracle;
      return new Worker(
          new LinearTagRanker(supertagger, grammar.supertags()),
          new LinearOracle(chosen, grammar),
          chosen.unit(),
          1);
    }

    @Override
    public void write(Function<String, ModelOutput> sections) {
      oracle.write(sections.apply("oracle"));
      beamOracle.write(sections.apply("beam oracle"));
    }
  }

  /**
   * The accurate model's. One oracle serves every search.
   *
   * @param linear a beam oracle, whose scores are added to the network's
   * @param quantize whether the network is written with a byte for each weight
   */
  record Neural(
      Network network,
      OracleModel linear,
      boolean quantize,
      EncoderModel encoder,
      NeuralOracleModel oracle)
      implements Scoring {
    private static final String SECTION = "network";
    private static final int PATIENCE = 3;

    /** Lays out a network's weights for some kernels. */
    public static Neural of(
        Network network,
        OracleModel linear,
        boolean quantize,
        Dictionary dictionary,
        Supertags supertags,
        Kernels kernels) {
      return new Neural(
          network,
          linear,
          quantize,
          new EncoderModel(network, dictionary, supertags, kernels),
          new NeuralOracleModel(network, supertags, kernels));
    }

    @Override
    public Worker newWorker(LinearModel supertagger, Grammar grammar, boolean beam) {
      Encoder shared = new Encoder(encoder);
      Supertags supertags = grammar.supertags();
      return new Worker(
          new NeuralTagRanker(encoder, shared, new LinearTagRanker(supertagger, supertags)),
          new MixedOracle(new NeuralOracle(oracle, shared, supertags), linear, grammar),
          MixedOracle.UNIT,
          PATIENCE);
    }

    @Override
    public void write(Function<String, ModelOutput> sections) {
      linear.write(sections.apply("beam oracle"));
      network.write(sections.apply(SECTION), quantize);
    }
  }
}
