package org.cuteforce.tag.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Lstm;
import org.cuteforce.network.internal.Matrix;
import org.cuteforce.network.internal.Network;
import org.cuteforce.network.internal.Tensor;

/** The weights of the encoder and of the supertagger over it, laid out for use. Thread-safe. */
public final class EncoderModel {
  final Kernels kernels;
  final List<List<Lstm>> layers = new ArrayList<>();
  final WordTables words;
  final Matrix query;
  final float[] queryBias;

  /** The answer of each supertag to a query, and that of each prior. */
  final float[][] tags;

  final float[][] priors = new float[Dictionary.PRIORS][];

  /** Lays out the weights. */
  public EncoderModel(
      Network network, Dictionary dictionary, Supertags supertags, Kernels kernels) {
    this.kernels = kernels;
    for (int layer = 0; layer < network.layers(); layer++) {
      layers.add(List.of(Lstm.of(network, layer, 0, kernels), Lstm.of(network, layer, 1, kernels)));
    }
    words = new WordTables(network, layers.get(0), dictionary, supertags);
    query = kernels.matrix(network.get(Network.QUERY));
    queryBias = network.biasOf(Network.QUERY);
    Tensor parts = network.get(Network.TAGS);
    tags = sumParts(parts, supertags);
    Arrays.setAll(priors, prior -> parts.row(supertags.partCount() + prior));
  }

  /** Returns, for each supertag, the sum of its parts' rows. */
  public static float[][] sumParts(Tensor parts, Supertags supertags) {
    float[][] sums = new float[supertags.size()][parts.columns()];
    for (int tag = 0; tag < sums.length; tag++) {
      for (int part = 0; part < Supertags.PARTS; part++) {
        parts.addRow(supertags.part(tag, part), sums[tag]);
      }
    }
    return sums;
  }

  /** Returns the number of outputs of one direction. */
  int width() {
    return layers.get(0).get(0).width();
  }
}
