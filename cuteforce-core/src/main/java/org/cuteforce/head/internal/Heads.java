package org.cuteforce.head.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cuteforce.encoder.internal.EncoderModel;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;
import org.cuteforce.network.internal.Kernels;
import org.cuteforce.network.internal.Matrix;
import org.cuteforce.network.internal.Network;
import org.cuteforce.network.internal.Projection;

/**
 * An encoder of tokens, with a small head on its vectors for each task that it has learned: tags,
 * dependencies with features, and names. A layer is laid out on first use. Thread-safe.
 */
public final class Heads {
  /** The layer that all those of the dependencies read in place of a token's vector. */
  public static final String SYNTAX = "syntax";

  /** The layers whose inner product scores an arc. A token that heads itself is the root. */
  public static final String SEEKER = "seeker";

  public static final String OFFER = "offer";

  /** The table of what the length of an arc adds to an offer. */
  public static final String DISTANCES = "distances";

  /** The layers from the two ends of an arc to a hidden one, and from there to the relations. */
  public static final String DEPENDENT = "dependent";

  public static final String HEAD = "head";
  public static final String RELATIONS = "relations";

  /** The table of the features, whose inner product with that hidden layer scores them. */
  public static final String FEATURES = "features";

  /** The layers from a token's vector to a hidden one, and from there to its class in a name. */
  public static final String NAME_CLUES = "name clues";

  public static final String NAMES = "names";

  private final Classes classes;
  private final Network network;
  private final EncoderModel encoder;
  private final Map<String, Matrix> layers = new ConcurrentHashMap<>();

  /** Takes a network, and its encoder as it is laid out. */
  public Heads(Classes classes, Network network, EncoderModel encoder) {
    this.classes = classes;
    this.network = network;
    this.encoder = encoder;
  }

  /** Reads heads that lie in the parser's network. */
  public static Heads read(ModelInput in, Network network, EncoderModel encoder) {
    return new Heads(Classes.read(in), network, encoder);
  }

  /** Writes what that network does not hold. */
  public void writeClasses(ModelOutput out) {
    classes.write(out);
  }

  public Classes classes() {
    return classes;
  }

  public Network network() {
    return network;
  }

  public EncoderModel encoder() {
    return encoder;
  }

  /** Returns whether there is a head for dependencies. */
  public boolean parses() {
    return network.has(SEEKER);
  }

  /** Returns whether there is one for names. */
  public boolean findsNames() {
    return network.has(NAMES);
  }

  /** Returns a layer for one worker. */
  public Projection projection(String layer) {
    Kernels kernels = encoder.kernels();
    return new Projection(
        layers.computeIfAbsent(layer, name -> kernels.matrix(network.get(name))),
        network.has(Network.bias(layer))
            ? network.biasOf(layer)
            : new float[Kernels.padded(network.get(layer).rows())],
        kernels);
  }
}
