package org.cuteforce.large.internal;

import static org.cuteforce.large.internal.OnnxGraph.RUNTIME;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The lower layers of RoBERTa, which know most about syntax, with all large products in bytes.
 *
 * <p>The pieces of several sentences lie in one list, and only attention sees them padded. Each
 * piece has its own scale, so its vector does not depend on the other sentences.
 */
final class RobertaGraph {
  static final int WIDTH = 768;

  /** The inputs: each piece's embedding. */
  static final String PIECES = "pieces";

  /** For each sentence and position, the piece there; any piece for padding. */
  static final String GRID = "grid";

  /** For each sentence and position, what its attention loses. */
  static final String MASK = "mask";

  /** For each piece, its place in the grid. */
  static final String PLACES = "places";

  /** Each output is the sum of three layers in a row, which ends at one of these. */
  static final List<Integer> OUTPUTS = List.of(5, 8);

  private static final int HEADS = 12;
  private static final int MAX_BYTE = 127;

  /** The least value of a GELU, and the byte that stands for zero after one. */
  private static final float GELU_FLOOR = 0.17f;

  private static final int GELU_ZERO = 16;

  private final OnnxGraph graph = new OnnxGraph();
  private final Safetensors weights;

  /** What each unit between layers is divided by, and its weights multiplied. */
  private final float[] damping;

  /** Bytes, with what each row's are worth. */
  private record Rounded(String bytes, String zero, String scales, boolean damped) {}

  private RobertaGraph(Safetensors weights, float[] loudness) {
    this.weights = weights;
    damping = damping(loudness);
  }

  static byte[] of(Safetensors weights, float[] loudness) {
    return new RobertaGraph(weights, loudness).build();
  }

  /**
   * A few units are many times louder than the rest, and would leave them only a few of a byte's
   * values. Half of that excess moves into the weights.
   */
  private static float[] damping(float[] loudness) {
    float[] damping = new float[WIDTH];
    Arrays.fill(damping, 1);
    float[] sorted = loudness.clone();
    Arrays.sort(sorted);
    for (int i = 0; i < loudness.length; i++) {
      float excess = (float) Math.sqrt(loudness[i] / sorted[sorted.length / 2]);
      damping[i % WIDTH] = Math.max(damping[i % WIDTH], excess);
    }
    return damping;
  }

  private byte[] build() {
    graph.input(GRID, OnnxGraph.LONG);
    graph.input(MASK, OnnxGraph.FLOAT);
    graph.input(PLACES, OnnxGraph.LONG);
    List<String> layers = new ArrayList<>();
    layers.add(normalize(graph.input(PIECES, OnnxGraph.FLOAT), "roberta.embeddings"));
    for (int last : OUTPUTS) {
      while (layers.size() <= last) {
        int below = layers.size() - 1;
        layers.add(layer(layers.get(below), "roberta.encoder.layer." + below));
      }
      graph.output(graph.apply("Sum", layers.subList(last - 2, last + 1).toArray(new String[0])));
    }
    return graph.toModel();
  }

  private String layer(String input, String name) {
    Rounded attended = round(attend(round(damp(input), true), name + ".attention.self"), false);
    String middle = addAndNormalize(attended, input, name + ".attention.output");
    String wide = dense(round(damp(middle), true), name + ".intermediate.dense", 1);
    return addAndNormalize(
        roundAfterGelu(graph.apply(RUNTIME + "Gelu", wide)), middle, name + ".output");
  }

  private String attend(Rounded input, String name) {
    float softening = (float) Math.sqrt((double) HEADS / WIDTH);
    String queries = heads(dense(input, name + ".query", softening), 0, 2, 1, 3);
    String keys = heads(dense(input, name + ".key", 1), 0, 2, 3, 1);
    String values = heads(dense(input, name + ".value", 1), 0, 2, 1, 3);
    String shares =
        graph.apply("Softmax", graph.apply("Add", graph.apply("MatMul", queries, keys), MASK));
    String mixed = transpose(graph.apply("MatMul", shares, values), 0, 2, 1, 3);
    return graph.apply("Gather", graph.apply("Reshape", mixed, graph.shape(-1, WIDTH)), PLACES);
  }

  private String heads(String rows, int... order) {
    String padded = graph.apply("Gather", rows, GRID);
    return transpose(
        graph.apply("Reshape", padded, graph.shape(0, 0, HEADS, WIDTH / HEADS)), order);
  }

  private String transpose(String value, int... order) {
    return graph.apply("Transpose", List.of(OnnxGraph.list("perm", order)), value);
  }

  private String addAndNormalize(Rounded input, String residue, String name) {
    return normalize(graph.apply("Add", dense(input, name + ".dense", 1), residue), name);
  }

  private String normalize(String value, String name) {
    return graph.apply(
        "LayerNormalization",
        List.of(OnnxGraph.real("epsilon", 1e-5f)),
        value,
        graph.floats(weights.get(name + ".LayerNorm.weight")),
        graph.floats(weights.get(name + ".LayerNorm.bias")));
  }

  private String damp(String value) {
    return graph.apply("Div", value, graph.floats(damping));
  }

  private Rounded round(String value, boolean damped) {
    return round(value, graph.apply("Abs", value), MAX_BYTE + 1, 1e-9f, damped);
  }

  private Rounded round(String value, String sizes, int zero, float leastScale, boolean damped) {
    String most = graph.apply("ReduceMax", List.of(OnnxGraph.list("axes", 1)), sizes);
    String scales =
        graph.apply(
            "Max", graph.apply("Div", most, graph.scalar(255 - zero)), graph.scalar(leastScale));
    String offset = graph.unsignedByte(zero);
    String scaled = graph.apply("Mul", value, graph.apply("Reciprocal", scales));
    return new Rounded(
        graph.apply("QuantizeLinear", scaled, graph.scalar(1), offset), offset, scales, damped);
  }

  private Rounded roundAfterGelu(String value) {
    return round(value, value, GELU_ZERO, GELU_FLOOR / GELU_ZERO, false);
  }

  /** Applies a layer, times a factor. Its weights get a scale for each output. */
  private String dense(Rounded input, String name, float factor) {
    float[] bias = weights.get(name + ".bias");
    FloatBuffer rows = weights.view(name + ".weight");
    float[] row = new float[rows.remaining() / bias.length];
    byte[] bytes = new byte[rows.remaining()];
    float[] scales = new float[bias.length];
    for (int output = 0; output < bias.length; output++) {
      rows.get(row);
      for (int i = 0; input.damped && i < row.length; i++) {
        row[i] *= damping[i];
      }
      ByteWeights rounded = ByteWeights.of(row);
      for (int i = 0; i < row.length; i++) {
        bytes[i * bias.length + output] = rounded.bytes()[i];
      }
      scales[output] = factor * rounded.scale();
      bias[output] *= factor;
    }
    String product =
        graph.apply(
            RUNTIME + "MatMulIntegerToFloat",
            input.bytes,
            graph.matrix(bytes, row.length),
            graph.scalar(1),
            graph.floats(scales),
            input.zero);
    return graph.apply("Add", graph.apply("Mul", product, input.scales), graph.floats(bias));
  }
}
