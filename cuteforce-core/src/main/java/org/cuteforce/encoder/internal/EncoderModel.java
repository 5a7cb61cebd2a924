package org.cuteforce.encoder.internal;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.network.internal.Convolution;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Lstm;
import org.cuteforce.network.internal.Matrix;
import org.cuteforce.network.internal.Network;
import org.jspecify.annotations.Nullable;

/**
 * The weights of an encoder, laid out for use. A word's embedding gains what a pretrained encoder
 * says of it, then passes the windows, and then the LSTMs; a network has some of these.
 * Thread-safe.
 */
public final class EncoderModel {
  final Kernels kernels;
  final Embeddings words;
  final @Nullable Matrix context;
  final int contextWidth;
  final List<Convolution> windows = new ArrayList<>();
  final List<List<Lstm>> layers = new ArrayList<>();

  /** For each LSTM layer, the factors with which its input passes it by; empty if it does not. */
  final List<float[]> shortcuts = new ArrayList<>();

  /**
   * Whether it reads tokens, whose vectors the lexical items pool, and not the items themselves.
   */
  final boolean readsTokens;

  private final Dictionary dictionary;

  /** Lays out the weights. */
  public EncoderModel(
      Network network, Dictionary dictionary, Supertags supertags, Kernels kernels) {
    this.kernels = kernels;
    this.dictionary = dictionary;
    readsTokens = network.has(Network.PAIRS);
    words = new Embeddings(network, dictionary, supertags, kernels);
    context = network.has(Network.CONTEXT) ? kernels.matrix(network.get(Network.CONTEXT)) : null;
    contextWidth = context == null ? 0 : network.get(Network.CONTEXT).columns();
    for (int layer = 0; layer < network.windows().size(); layer++) {
      windows.add(new Convolution(network, layer, kernels));
    }
    for (int layer = 0; layer < network.layers(); layer++) {
      layers.add(List.of(Lstm.of(network, layer, 0, kernels), Lstm.of(network, layer, 1, kernels)));
      String shortcut = Network.shortcut(layer);
      shortcuts.add(network.has(shortcut) ? network.get(shortcut).row(0) : new float[0]);
    }
  }

  public Kernels kernels() {
    return kernels;
  }

  /** Returns the dictionary in which its words must have been looked up. */
  public Dictionary dictionary() {
    return dictionary;
  }

  /** Returns whether its words need their contexts from a pretrained encoder. */
  public boolean isPretrained() {
    return context != null;
  }

  /** Returns whether it costs less than a short search for the tree does. */
  public boolean isLight() {
    return context == null && memory() <= Kernels.BLOCK;
  }

  /** Returns whether a word's vector depends on only a few words to its right. */
  public boolean isIncremental() {
    return context == null && layers.isEmpty();
  }

  /** Returns how many those are. */
  public int lookAhead() {
    return windows.stream().mapToInt(Convolution::lookAhead).sum();
  }

  /** Returns the number of outputs of one direction of an LSTM. */
  int memory() {
    return layers.isEmpty() ? 0 : layers.get(0).get(0).width();
  }
}
