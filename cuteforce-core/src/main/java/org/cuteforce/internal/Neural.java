package org.cuteforce.internal;

import org.cuteforce.model.internal.ModelOutput;
import org.cuteforce.model.internal.Parts;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Network;
import org.cuteforce.parse.internal.NeuralOracleModel;
import org.cuteforce.tag.internal.EncoderModel;
import org.cuteforce.tag.internal.Supertags;

/**
 * A network, with its weights laid out for the encoder and for the oracle. Immutable.
 *
 * @param quantize whether it is written with a byte for each weight
 */
public record Neural(
    Network network, boolean quantize, EncoderModel encoder, NeuralOracleModel oracle) {
  /** Lays out a network for some kernels. The model supplies its dictionary and grammar. */
  public static Neural of(Network network, boolean quantize, Parts model, Kernels kernels) {
    Supertags supertags = model.get(ModelParts.GRAMMAR).grammar().supertags();
    return new Neural(
        network,
        quantize,
        new EncoderModel(network, model.get(ModelParts.DICTIONARY), supertags, kernels),
        new NeuralOracleModel(network, supertags, kernels));
  }

  void write(ModelOutput out) {
    network.write(out, quantize);
  }
}
