package org.cuteforce.internal;

import org.cuteforce.encoder.internal.EncoderModel;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.model.internal.ModelOutput;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Network;
import org.cuteforce.parse.internal.NeuralOracleModel;
import org.cuteforce.tag.internal.NeuralTagModel;

/**
 * A network, with its weights laid out for the encoder, the supertagger and the oracle. Immutable.
 */
public record Neural(
    Network network, EncoderModel encoder, NeuralTagModel tagger, NeuralOracleModel oracle) {
  /** Lays out a network for some kernels. The model supplies its dictionary and grammar. */
  public static Neural of(Network network, Parts model, Kernels kernels) {
    Supertags supertags = model.get(ModelParts.GRAMMAR).grammar().supertags();
    return new Neural(
        network,
        new EncoderModel(network, model.get(ModelParts.DICTIONARY), supertags, kernels),
        new NeuralTagModel(network, supertags, kernels),
        new NeuralOracleModel(network, model.get(ModelParts.GRAMMAR).grammar(), kernels));
  }

  void write(ModelOutput out) {
    network.write(out);
  }
}
