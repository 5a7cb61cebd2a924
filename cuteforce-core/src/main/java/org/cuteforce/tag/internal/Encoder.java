package org.cuteforce.tag.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cuteforce.network.internal.Lstm;
import org.cuteforce.network.internal.Network;
import org.cuteforce.network.internal.Rows;

/**
 * Reads a whole sentence in both directions, and gives each word a vector. It keeps the last
 * sentence, so the supertagger and the oracle share the work. One worker's: not thread-safe.
 */
public final class Encoder {
  private final EncoderModel model;
  private final Rows[] gates = new Rows[Network.DIRECTIONS];
  private final Rows vectors;
  private final float[][][] terms = new float[Network.DIRECTIONS][WordFeatures.COUNT][];
  private final List<Word> encoded = new ArrayList<>();
  private long serial;

  /** Creates the scratch memory for a model. */
  public Encoder(EncoderModel model) {
    this.model = model;
    Arrays.setAll(gates, direction -> new Rows(4 * model.width()));
    vectors = new Rows(Network.DIRECTIONS * model.width());
  }

  /**
   * Returns a vector for each word: what was read from the left, then from the right. They stay
   * valid while {@link #serial} does.
   */
  public float[][] encode(List<Word> words) {
    int count = words.size();
    float[][] outputs = vectors.reserve(count);
    if (holds(words)) {
      return outputs;
    }
    encoded.clear();
    serial++;
    readWords(words);
    for (int layer = 0; layer < model.layers.size(); layer++) {
      List<Lstm> both = model.layers.get(layer);
      for (int i = 0; layer > 0 && i < both.size(); i++) {
        both.get(i).input().addProducts(outputs, gates[i].fill(count, both.get(i).bias()), count);
      }
      for (Lstm lstm : both) {
        lstm.run(gates[lstm.direction()].reserve(count), count, outputs);
      }
    }
    encoded.addAll(words);
    return outputs;
  }

  /** Returns a number that changes whenever another sentence is encoded. */
  public long serial() {
    return serial;
  }

  private boolean holds(List<Word> words) {
    boolean same = words.size() == encoded.size();
    for (int i = 0; same && i < words.size(); i++) {
      same = WordFeatures.areAlike(words.get(i), encoded.get(i));
    }
    return same;
  }

  private void readWords(List<Word> words) {
    for (int i = 0; i < words.size(); i++) {
      int count = model.words.terms(words.get(i), terms);
      for (int direction = 0; direction < gates.length; direction++) {
        model.kernels.sum(terms[direction], count, gates[direction].reserve(words.size())[i]);
      }
    }
  }
}
