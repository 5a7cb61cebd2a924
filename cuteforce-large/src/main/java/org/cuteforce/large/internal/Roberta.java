package org.cuteforce.large.internal;

import ai.onnxruntime.OnnxTensor;
import ai.onnxruntime.OrtEnvironment;
import ai.onnxruntime.OrtException;
import ai.onnxruntime.OrtLoggingLevel;
import ai.onnxruntime.OrtSession;
import java.nio.FloatBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cuteforce.large.internal.BytePairs.Piece;
import org.cuteforce.network.internal.Pretrained;
import org.cuteforce.text.Token;

/** RoBERTa on ONNX Runtime, which works on the caller's thread. Thread-safe. */
final class Roberta implements Pretrained {
  private static final int WIDTH = RobertaGraph.WIDTH;

  /** The pieces around a sentence, and the position of the first. */
  private static final int OPENING = 0;

  private static final int CLOSING = 2;
  private static final int FIRST_POSITION = 2;

  /** A longer sentence is read in stretches, since attention takes quadratic time. */
  private static final int STRETCH = 200;

  /** So many pieces make it worth fetching the weights, and still stay in the cache. */
  private static final int BATCH = 256;

  private static final float UNSEEN = -1e9f;

  private final BytePairs pairs;
  private final FloatBuffer embeddings;
  private final float[] positions;
  private final float[] segment;
  private final OrtEnvironment runtime =
      OrtEnvironment.getEnvironment(OrtLoggingLevel.ORT_LOGGING_LEVEL_ERROR);
  private final OrtSession session;

  /** The part that a piece has in the vector of a word. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Share(float[] word, float weight) {}

  /** Some pieces in a row, each with the words that it goes into. */
  private record Stretch(List<Piece> pieces, List<List<Share>> shares) {
    int length() {
      return pieces.size() + 2;
    }

    int number(int position) {
      return position == 0
          ? OPENING
          : position > pieces.size() ? CLOSING : pieces.get(position - 1).number();
    }
  }

  Roberta(BytePairs pairs, Safetensors weights, float[] loudness) throws OrtException {
    this.pairs = pairs;
    embeddings = weights.view("roberta.embeddings.word_embeddings.weight");
    positions = weights.get("roberta.embeddings.position_embeddings.weight");
    segment = weights.get("roberta.embeddings.token_type_embeddings.weight");
    runtime.setTelemetry(false);
    try (OrtSession.SessionOptions options = new OrtSession.SessionOptions()) {
      options.setIntraOpNumThreads(1);
      options.setMemoryPatternOptimization(false);
      byte[] graph = RobertaGraph.of(weights, loudness);
      session = NativeCalls.run(() -> runtime.createSession(graph, options));
    }
  }

  @Override
  public int width() {
    return WIDTH * RobertaGraph.OUTPUTS.size();
  }

  @Override
  public List<float[][]> read(List<Passage> passages) {
    List<float[][]> means = new ArrayList<>();
    List<Stretch> stretches = new ArrayList<>();
    for (Passage passage : passages) {
      List<Piece> pieces = pairs.cut(passage.text());
      float[][] words = new float[passage.words().size()][width()];
      means.add(words);
      List<List<Share>> shares = shares(pieces, passage.words(), words);
      for (int start = 0; start < pieces.size(); start += STRETCH) {
        int end = Math.min(pieces.size(), start + STRETCH);
        stretches.add(new Stretch(pieces.subList(start, end), shares.subList(start, end)));
      }
    }
    stretches.sort(Comparator.comparingInt(Stretch::length));
    for (int start = 0, end = 0; start < stretches.size(); start = end) {
      for (int size = 0; end < stretches.size() && size < BATCH; end++) {
        size += stretches.get(end).length();
      }
      run(stretches.subList(start, end));
    }
    return means;
  }

  /** Makes each word the mean of the pieces that it overlaps. */
  private static List<List<Share>> shares(List<Piece> pieces, List<Token> words, float[][] means) {
    List<List<Share>> shares =
        Stream.<List<Share>>generate(() -> new ArrayList<>(1)).limit(pieces.size()).toList();
    for (int word = 0, first = 0; word < means.length; word++) {
      while (first < pieces.size() && pieces.get(first).end() <= words.get(word).begin()) {
        first++;
      }
      int end = first;
      while (end < pieces.size() && pieces.get(end).begin() < words.get(word).end()) {
        end++;
      }
      Share share = new Share(means[word], 1f / (end - first));
      shares.subList(first, end).forEach(own -> own.add(share));
    }
    return shares;
  }

  /** Adds to the words of some stretches, the longest of which comes last. */
  private void run(List<Stretch> batch) {
    int longest = batch.get(batch.size() - 1).length();
    long[] places = new long[batch.stream().mapToInt(Stretch::length).sum()];
    long[] grid = new long[batch.size() * longest];
    float[] mask = new float[grid.length];
    float[] inputs = new float[places.length * WIDTH];
    Arrays.fill(mask, UNSEEN);
    for (int s = 0, piece = 0; s < batch.size(); s++) {
      for (int position = 0; position < batch.get(s).length(); position++, piece++) {
        int place = s * longest + position;
        places[piece] = place;
        grid[place] = piece;
        mask[place] = 0;
        embeddings.get(batch.get(s).number(position) * WIDTH, inputs, piece * WIDTH, WIDTH);
        for (int i = 0; i < WIDTH; i++) {
          inputs[piece * WIDTH + i] +=
              positions[(FIRST_POSITION + position) * WIDTH + i] + segment[i];
        }
      }
    }
    try (OnnxTensor piecesIn = tensor(inputs, places.length, WIDTH);
        OnnxTensor gridIn = tensor(grid, batch.size(), longest);
        OnnxTensor maskIn = tensor(mask, batch.size(), 1, 1, longest);
        OnnxTensor placesIn = tensor(places, places.length);
        OrtSession.Result outputs =
            NativeCalls.run(
                () ->
                    session.run(
                        Map.of(
                            RobertaGraph.PIECES,
                            piecesIn,
                            RobertaGraph.GRID,
                            gridIn,
                            RobertaGraph.MASK,
                            maskIn,
                            RobertaGraph.PLACES,
                            placesIn)))) {
      for (int output = 0; output < outputs.size(); output++) {
        pool(((OnnxTensor) outputs.get(output)).getFloatBuffer(), batch, output * WIDTH);
      }
    } catch (OrtException e) {
      throw new IllegalStateException("the pretrained encoder failed: " + e.getMessage(), e);
    }
  }

  private static void pool(FloatBuffer rows, List<Stretch> batch, int column) {
    float[] vector = new float[WIDTH];
    int opening = 0;
    for (Stretch stretch : batch) {
      for (int i = 0; i < stretch.shares.size(); i++) {
        rows.get((opening + 1 + i) * WIDTH, vector);
        for (Share share : stretch.shares.get(i)) {
          for (int unit = 0; unit < WIDTH; unit++) {
            share.word[column + unit] += share.weight * vector[unit];
          }
        }
      }
      opening += stretch.length();
    }
  }

  private OnnxTensor tensor(float[] values, long... shape) throws OrtException {
    return OnnxTensor.createTensor(runtime, FloatBuffer.wrap(values), shape);
  }

  private OnnxTensor tensor(long[] values, long... shape) throws OrtException {
    return OnnxTensor.createTensor(runtime, LongBuffer.wrap(values), shape);
  }
}
