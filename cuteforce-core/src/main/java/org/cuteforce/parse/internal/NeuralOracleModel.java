package org.cuteforce.parse.internal;

import java.util.Arrays;
import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.Templates;
import org.cuteforce.network.internal.ByteRows;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Matrix;
import org.cuteforce.network.internal.Network;
import org.cuteforce.network.internal.Tensor;
import org.cuteforce.tag.internal.TagRows;

/** The weights of a {@link NeuralOracle}, laid out for use. Immutable. */
public final class NeuralOracleModel {
  final Kernels kernels;
  final Templates templates;
  final Index features;
  final ByteRows states;
  final Matrix[] slots = new Matrix[Slots.COUNT];
  final float[][] transitions;
  final float[] transitionBias;
  final TagRows readings;

  /** The output after the transitions: the log-odds that any unary rule applies. */
  final int gate;

  /** The width of the hidden layer, and that of a word's vector. */
  final int width;

  final int vectorWidth;

  /** Lays out the weights. */
  public NeuralOracleModel(Network network, Grammar grammar, Kernels kernels) {
    this.kernels = kernels;
    templates = network.templates();
    features = network.states();
    Tensor table = network.get(Network.STATES);
    width = table.columns();
    states = ByteRows.of(table);
    Arrays.setAll(slots, slot -> kernels.matrix(network.get(Network.slot(slot))));
    vectorWidth = network.get(Network.slot(0)).columns();
    gate = LinearOracle.columns(grammar.rules());
    transitions = Arrays.copyOf(network.get(Network.TRANSITIONS).toRows(), gate + 1);
    transitionBias = Arrays.copyOf(network.biasOf(Network.TRANSITIONS), gate + 1);
    if (network.get(Network.TRANSITIONS).rows() == gate) {
      // A network without a gate caps nothing.
      transitions[gate] = new float[width];
      transitionBias[gate] = Float.MAX_VALUE;
    }

    readings = new TagRows(network.get(Network.READINGS), grammar.supertags());
  }
}
