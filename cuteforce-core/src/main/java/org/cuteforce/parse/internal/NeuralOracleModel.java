package org.cuteforce.parse.internal;

import java.util.Arrays;
import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.Templates;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.LazyRows;
import org.cuteforce.network.internal.Matrix;
import org.cuteforce.network.internal.Network;
import org.cuteforce.network.internal.Tensor;
import org.cuteforce.tag.internal.Supertags;
import org.cuteforce.tag.internal.TagRows;

/** The weights of a {@link NeuralOracle}, laid out for use. Immutable. */
public final class NeuralOracleModel {
  final Kernels kernels;
  final Templates templates;
  final Index features;
  final LazyRows states;
  final Matrix[] slots = new Matrix[Slots.COUNT];
  final float[][] transitions;
  final float[] transitionBias;
  final TagRows readings;

  /** The width of the hidden layer, and that of a word's vector. */
  final int width;

  final int vectorWidth;

  /** Lays out the weights. */
  public NeuralOracleModel(Network network, Supertags supertags, Kernels kernels) {
    this.kernels = kernels;
    templates = network.templates();
    features = network.states();
    Tensor table = network.get(Network.STATES);
    width = table.columns();
    states = new LazyRows(table.rows(), table::row);
    Arrays.setAll(slots, slot -> kernels.matrix(network.get(Network.slot(slot))));
    vectorWidth = network.get(Network.slot(0)).columns();
    transitions = network.get(Network.TRANSITIONS).toRows();
    transitionBias = network.biasOf(Network.TRANSITIONS);

    readings = new TagRows(network.get(Network.READINGS), supertags);
  }
}
