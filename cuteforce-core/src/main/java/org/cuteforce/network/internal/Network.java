package org.cuteforce.network.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cuteforce.model.internal.Index;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;
import org.cuteforce.model.internal.Templates;

/**
 * The trained weights of a network, by name. A layer has a row for each output, and a table a row
 * for each feature. Immutable.
 *
 * @param words the row in {@link #WORDS} of each feature; the commonest come first
 * @param templates the features of a state
 * @param states the row in {@link #STATES} of each
 */
public record Network(Index words, Templates templates, Index states, Map<String, Tensor> tensors) {
  /** The table of a word's features. */
  public static final String WORDS = "words";

  /** The layer from a word in its context to what the supertagger asks for, and its bias. */
  public static final String QUERY = "query";

  /** The table of the parts of a supertag and then of the priors, which answer the query. */
  public static final String TAGS = "tags";

  /** The table of a state's features, which add up to the oracle's hidden layer. */
  public static final String STATES = "states";

  /** The layer from the hidden one to the transitions. */
  public static final String TRANSITIONS = "transitions";

  /** The table of the parts of a supertag, as the hidden layer sees them. */
  public static final String READINGS = "readings";

  /** The layer from what a pretrained encoder says of a word to the word's embedding. */
  public static final String CONTEXT = "context";

  /** The layer from a token's vector to its tags. A network without it reads lexical items. */
  public static final String PAIRS = "pairs";

  /** The furthest that a window reaches to either side. */
  public static final int MAX_OFFSET = 16;

  /** The directions of an LSTM layer: from the left, then from the right. */
  public static final int DIRECTIONS = 2;

  /** Sorts the tensors, which are stored in that order. */
  public Network {
    tensors = Collections.unmodifiableMap(new TreeMap<>(tensors));
  }

  /** Reads a network whose templates are made of the given atoms. */
  public static <A extends Enum<A>> Network read(ModelInput in, Class<A> atoms) {
    Index words = Index.read(in);
    Templates templates = new Templates(atoms, in.readString());
    Index states = Index.read(in);
    Map<String, Tensor> tensors = new TreeMap<>();
    for (String name : in.readStrings()) {
      tensors.put(name, Tensor.read(in));
    }
    return new Network(words, templates, states, tensors);
  }

  /** Returns the nearest network with a byte for each weight. */
  public Network rounded() {
    Map<String, Tensor> rounded = new TreeMap<>(tensors);
    rounded.replaceAll((name, tensor) -> tensor.rounded());
    return new Network(words, templates, states, rounded);
  }

  public void write(ModelOutput out) {
    words.write(out);
    out.write(templates.table());
    states.write(out);
    out.write(tensors.keySet().toArray(new String[0]));
    tensors.values().forEach(tensor -> tensor.write(out));
  }

  /** Names a layer's bias, which is a single row. */
  public static String bias(String layer) {
    return layer + " bias";
  }

  /** Names the weights with which an LSTM reads its input. */
  public static String input(int layer, int direction) {
    return "input " + layer + " " + direction;
  }

  /** Names the weights with which an LSTM reads its own last output. */
  public static String recurrent(int layer, int direction) {
    return "recurrent " + layer + " " + direction;
  }

  /** Names the row of factors with which an LSTM layer's input is added to its output. */
  public static String shortcut(int layer) {
    return "shortcut " + layer;
  }

  /** Names a layer that reads some neighbours of each word. */
  public static String window(int layer) {
    return "window " + layer;
  }

  /** Names the weights with which such a layer reads one neighbour. */
  public static String window(int layer, int offset) {
    return window(layer) + " " + offset;
  }

  /** Returns for each window layer the offsets that it reads. */
  public List<List<Integer>> windows() {
    List<List<Integer>> windows = new ArrayList<>();
    while (has(bias(window(windows.size())))) {
      windows.add(
          IntStream.rangeClosed(-MAX_OFFSET, MAX_OFFSET)
              .filter(offset -> has(window(windows.size(), offset)))
              .boxed()
              .toList());
    }
    return windows;
  }

  /** Returns whether there is a tensor of some name. */
  public boolean has(String name) {
    return tensors.containsKey(name);
  }

  /** Names the layer through which the oracle sees one place in the sentence. */
  public static String slot(int slot) {
    return "slot " + slot;
  }

  /** Returns the number of LSTM layers. */
  public int layers() {
    int layers = 0;
    while (tensors.containsKey(input(layers, 0))) {
      layers++;
    }
    return layers;
  }

  public Tensor get(String name) {
    return Objects.requireNonNull(tensors.get(name), name);
  }

  /** Returns a layer's bias, as long as an output of its {@link Matrix}. */
  public float[] biasOf(String layer) {
    float[] bias = get(bias(layer)).row(0);
    return Arrays.copyOf(bias, Kernels.padded(bias.length));
  }
}
