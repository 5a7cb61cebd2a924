package org.cuteforce.large.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtSession;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ByteWeightsTest {
  private static final int INPUTS = 768;
  private static final int LOUDEST = 255;

  private final Random random = new Random(1);

  private float[] weights(int count, double mean) {
    float[] weights = new float[count];
    for (int i = 0; i < count; i++) {
      weights[i] = (float) (mean + random.nextGaussian());
    }
    return weights;
  }

  @Test
  void eachWeightIsWithinHalfAStepAndEachPairFitsSixteenBits() {
    for (int trial = 0; trial < 500; trial++) {
      float[] weights = weights(2 + 2 * random.nextInt(8), random.nextGaussian());
      ByteWeights rounded = ByteWeights.of(weights);
      byte[] bytes = rounded.bytes();
      for (int i = 0; i < weights.length; i++) {
        assertThat(bytes[i] * rounded.scale())
            .isCloseTo(weights[i], within(0.501f * rounded.scale()));
        assertThat(LOUDEST * Math.abs(bytes[i] + bytes[i ^ 1])).isLessThan(Short.MAX_VALUE);
      }
    }
  }

  @Test
  void zerosStayZeros() {
    assertThat(ByteWeights.of(new float[4]).bytes()).containsOnly(0);
  }

  /** This holds the runtime to the pairs that the rounding expects, on an x86 without VNNI. */
  @Test
  void theRuntimeMultipliesTheLoudestInputsExactly() throws OrtException {
    int outputs = 40;
    byte[] cells = new byte[INPUTS * outputs];
    float[] expected = new float[outputs];
    for (int output = 0; output < outputs; output++) {
      byte[] bytes = ByteWeights.of(weights(INPUTS, 0)).bytes();
      for (int i = 0; i < INPUTS; i++) {
        cells[i * outputs + output] = bytes[i];
        expected[output] += LOUDEST * bytes[i];
      }
    }
    byte[] graph = product(cells);
    OrtEnvironment runtime = OrtEnvironment.getEnvironment();
    for (int rows : new int[] {1, 7}) {
      float[][] loud = new float[rows][INPUTS];
      Arrays.stream(loud).forEach(row -> Arrays.fill(row, LOUDEST));
      try (OrtSession session = runtime.createSession(graph);
          OnnxTensor input = OnnxTensor.createTensor(runtime, loud);
          OrtSession.Result result = session.run(Map.of("input", input))) {
        assertThat(((float[][]) result.get(0).getValue())[rows - 1]).isEqualTo(expected);
      }
    }
  }

  private static byte[] product(byte[] cells) {
    OnnxGraph graph = new OnnxGraph();
    String one = graph.scalar(1);
    String zero = graph.unsignedByte(0);
    graph.output(
        graph.apply(
            OnnxGraph.RUNTIME + "MatMulIntegerToFloat",
            graph.apply("QuantizeLinear", graph.input("input", OnnxGraph.FLOAT), one, zero),
            graph.matrix(cells, INPUTS),
            one,
            one,
            zero));
    return graph.toModel();
  }
}
