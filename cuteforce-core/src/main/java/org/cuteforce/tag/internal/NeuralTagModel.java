package org.cuteforce.tag.internal;

import java.util.Arrays;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Matrix;
import org.cuteforce.network.internal.Network;
import org.cuteforce.network.internal.Tensor;

/** The weights of a {@link NeuralTagRanker}, laid out for use. Thread-safe. */
public final class NeuralTagModel {
  final Kernels kernels;
  final Matrix query;
  final float[] queryBias;

  /** The answer of each supertag to a query, and that of each prior. */
  final TagRows tags;

  final float[][] priors = new float[Dictionary.PRIORS][];

  /** Lays out the weights. */
  public NeuralTagModel(Network network, Supertags supertags, Kernels kernels) {
    this.kernels = kernels;
    query = kernels.matrix(network.get(Network.QUERY));
    queryBias = network.biasOf(Network.QUERY);
    Tensor parts = network.get(Network.TAGS);
    tags = new TagRows(parts, supertags);
    Arrays.setAll(priors, prior -> parts.row(supertags.partCount() + prior));
  }
}
