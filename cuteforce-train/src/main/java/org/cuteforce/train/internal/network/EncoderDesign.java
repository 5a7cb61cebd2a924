package org.cuteforce.train.internal.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.cuteforce.network.internal.Network;

/**
 * The shape of an encoder.
 *
 * @param embedding the width of a word's features
 * @param context the width of a pretrained encoder's vectors, or 0 without one
 * @param windows for each window layer, the offsets of the words that it reads
 * @param layers the number of LSTM layers
 * @param memory the width of each direction
 * @param dropout the share of units that a step hides
 * @param wordDropout a form that was seen so often is hidden half of the time
 */
public record EncoderDesign(
    int embedding,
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

  /** Returns the values, in a form that does not depend on the JDK. */
  String describe() {
    return List.of(embedding, context, windows, layers, memory, dropout, wordDropout).toString();
  }

  /** Returns the parameters, by their names in {@link Network}, with their first values. */
  Map<String, Parameter> parameters(int features, SplittableRandom random) {
    Map<String, Parameter> all = new LinkedHashMap<>();
    all.put(Network.WORDS, Parameter.table(features, embedding, 0.12, random));
    if (context > 0) {
      all.put(Network.CONTEXT, Parameter.layer(embedding, context, 0.5, random));
    }
    for (int layer = 0; layer < windows.size(); layer++) {
      all.put(Network.bias(Network.window(layer)), Parameter.bias(embedding));
      for (int offset : windows.get(layer)) {
        all.put(Network.window(layer, offset), Parameter.layer(embedding, embedding, 0.6, random));
      }
    }
    for (int layer = 0; layer < layers; layer++) {
      for (int direction = 0; direction < Network.DIRECTIONS; direction++) {
        addLayer(
            Network.input(layer, direction),
            4 * memory,
            layer == 0 ? embedding : width(),
            all,
            random);
        all.put(
            Network.recurrent(layer, direction), Parameter.layer(4 * memory, memory, 1, random));
      }
    }
    return all;
  }

  /** Adds a layer with a bias. */
  static void addLayer(
      String name, int outputs, int inputs, Map<String, Parameter> all, SplittableRandom random) {
    all.put(name, Parameter.layer(outputs, inputs, 1, random));
    all.put(Network.bias(name), Parameter.bias(outputs));
  }
}
