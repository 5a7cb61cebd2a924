package org.cuteforce.ud.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cuteforce.encoder.internal.EncoderModel;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Matrix;
import org.cuteforce.network.internal.Network;

/**
 * A network that scores each token's tags, each other token as its head, and the relations between
 * the two. A token that heads itself is the root. Thread-safe.
 */
public final class ArcNetwork {
  /** The layer from a token's vector to the pairs of a universal and a Penn tag. */
  public static final String PAIRS = "pairs";

  /** The layers whose inner product scores an arc. */
  public static final String SEEKER = "seeker";

  public static final String OFFER = "offer";

  /** The table of what a {@link #distance} adds to an offer. */
  public static final String DISTANCES = "distances";

  /** The layers from the two ends of an arc to a hidden one, and from there to the relations. */
  public static final String DEPENDENT = "dependent";

  public static final String HEAD = "head";
  public static final String RELATIONS = "relations";

  /** The number of classes of {@link #distance}. */
  public static final int DISTANCE_COUNT = 19;

  /** The furthest that an arc is scored, which keeps the time linear. */
  public static final int REACH = 100;

  final List<String> pairs;
  final List<String> relations;
  final Kernels kernels = Kernels.best();
  final EncoderModel encoder;
  final float[][] distances;
  private final Network network;
  private final Map<String, Matrix> layers = new HashMap<>();

  /** Lays out a network with the names of its classes. */
  public ArcNetwork(
      Network network,
      List<String> pairs,
      List<String> relations,
      Dictionary dictionary,
      Supertags supertags) {
    this.network = network;
    this.pairs = pairs;
    this.relations = relations;
    encoder = new EncoderModel(network, dictionary, supertags, kernels);
    distances = network.get(DISTANCES).toRows();
    for (String name : List.of(PAIRS, SEEKER, OFFER, DEPENDENT, HEAD, RELATIONS)) {
      layers.put(name, kernels.matrix(network.get(name)));
    }
  }

  public static ArcNetwork read(ModelInput in, Dictionary dictionary, Supertags supertags) {
    return new ArcNetwork(
        Network.read(in, TokenAtom.class),
        List.of(in.readStrings()),
        List.of(in.readStrings()),
        dictionary,
        supertags);
  }

  public void write(ModelOutput out) {
    network.write(out);
    out.write(pairs.toArray(new String[0]));
    out.write(relations.toArray(new String[0]));
  }

  /** Returns the class of an arc's length and direction. */
  public static int distance(int dependent, int head) {
    int length = Math.abs(head - dependent);
    int steps =
        length < 5
            ? length
            : Math.min(DISTANCE_COUNT / 2, 34 - Integer.numberOfLeadingZeros(length));
    return DISTANCE_COUNT / 2 + (head < dependent ? -steps : steps);
  }

  /** Returns a layer's output for each input. */
  float[][] apply(String layer, float[][] inputs) {
    float[][] outputs = new float[inputs.length][];
    float[] bias = network.biasOf(layer);
    Arrays.setAll(outputs, i -> bias.clone());
    Objects.requireNonNull(layers.get(layer)).addProducts(inputs, outputs, inputs.length);
    return outputs;
  }
}
