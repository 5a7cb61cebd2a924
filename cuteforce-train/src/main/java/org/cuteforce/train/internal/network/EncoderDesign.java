package org.cuteforce.train.internal.network;

import java.util.List;
import org.cuteforce.network.internal.Network;

/**
 * The shape of an encoder.
 *
 * @param embedding the width of a word's features
 * @param rows the most features of words
 * @param context the width of a pretrained encoder's vectors, or 0 without one
 * @param windows for each window layer, the offsets of the words that it reads
 * @param layers the number of LSTM layers
 * @param memory the width of each direction
 * @param dropout the share of units that a step hides
 * @param wordDropout a form that was seen so often is hidden half of the time
 */
public record EncoderDesign(
    int embedding,
    int rows,
    int context,
    List<List<Integer>> windows,
    int layers,
    int memory,
    float dropout,
    float wordDropout) {
  /** Returns the length of a word's vector. */
  int width() {
    return layers == 0 ? embedding : Network.DIRECTIONS * memory;
  }

  /** Returns whether a trained network has this shape. */
  public boolean isShapeOf(Network network) {
    return network.get(Network.WORDS).columns() == embedding
        && network.windows().equals(windows)
        && network.layers() == layers;
  }

  /** Returns the values, in a form that does not depend on the JDK. */
  String describe() {
    return List.of(embedding, rows, context, windows, layers, memory, dropout, wordDropout)
        .toString();
  }

  EncoderDesign withDropout(float share) {
    return new EncoderDesign(embedding, rows, context, windows, layers, memory, share, wordDropout);
  }

  /** Adds the parameters, for so many features of words. */
  void addTo(Parameters all, int features) {
    all.table(Network.WORDS, features, embedding, 0.12);
    if (context > 0) {
      all.weights(Network.CONTEXT, embedding, context, 0.5);
    }
    for (int layer = 0; layer < windows.size(); layer++) {
      all.row(Network.bias(Network.window(layer)), embedding, 0);
      for (int offset : windows.get(layer)) {
        all.weights(Network.window(layer, offset), embedding, embedding, 0.6);
      }
    }
    for (int layer = 0; layer < layers; layer++) {
      for (int direction = 0; direction < Network.DIRECTIONS; direction++) {
        all.layer(Network.input(layer, direction), 4 * memory, layer == 0 ? embedding : width());
        all.weights(Network.recurrent(layer, direction), 4 * memory, memory, 1);
      }
      if (layer > 0) {
        all.row(Network.shortcut(layer), width(), 1);
      }
    }
  }
}
