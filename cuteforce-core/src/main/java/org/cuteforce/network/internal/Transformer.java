package org.cuteforce.network.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;
import org.jspecify.annotations.Nullable;

/**
 * The part of a model that names its pretrained encoder, and brings that one's vectors to a common
 * scale. The encoder is opened on first use. Thread-safe.
 */
public final class Transformer {
  /** The steps of a byte that make one standard deviation. */
  public static final float STEPS = 32;

  private final String name;
  private final float[] mean;
  private final float[] deviation;
  private @Nullable Pretrained encoder;

  private Transformer(String name, float[] mean, float[] deviation) {
    this.name = name;
    this.mean = mean;
    this.deviation = deviation;
  }

  /** Measures the scale of an encoder's vectors on some sentences. */
  public static Transformer fit(String name, List<Pretrained.Passage> sample) throws IOException {
    List<float[][]> sentences =
        Pretrained.Library.find().open(name, null, new float[0]).read(sample);
    List<float[]> vectors = sentences.stream().flatMap(Arrays::stream).toList();
    float[] mean = new float[vectors.get(0).length];
    float[] deviation = new float[mean.length];
    for (int unit = 0; unit < mean.length; unit++) {
      double sum = 0;
      double squares = 0;
      for (float[] vector : vectors) {
        sum += vector[unit];
        squares += vector[unit] * vector[unit];
      }
      mean[unit] = (float) (sum / vectors.size());
      deviation[unit] =
          (float) Math.sqrt(Math.max(1e-6, squares / vectors.size() - mean[unit] * mean[unit]));
    }
    return new Transformer(name, mean, deviation);
  }

  public static Transformer read(ModelInput in) {
    return new Transformer(in.readString(), in.readFloats(), in.readFloats());
  }

  public void write(ModelOutput out) {
    out.write(name);
    out.write(mean);
    out.write(deviation);
  }

  /** Returns the encoder. Unless it is open, it comes from a folder, or for null from the cache. */
  public synchronized Pretrained open(@Nullable Path folder) throws IOException {
    if (encoder == null) {
      float[] loudness = new float[mean.length];
      for (int unit = 0; unit < mean.length; unit++) {
        loudness[unit] = (float) StrictMath.hypot(mean[unit], deviation[unit]);
      }
      encoder = Pretrained.Library.find().open(name, folder, loudness);
    }
    return encoder;
  }

  /** Returns the length of a word's vector. */
  public int width() {
    return mean.length;
  }

  /** Returns a vector for each word of each passage, in {@link #STEPS} from the mean. */
  public List<byte[][]> read(List<Pretrained.Passage> passages) {
    try {
      return open(null).read(passages).stream()
          .map(words -> Stream.of(words).map(this::round).toArray(byte[][]::new))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private byte[] round(float[] vector) {
    byte[] steps = new byte[vector.length];
    for (int i = 0; i < steps.length; i++) {
      int value = (int) Math.rint((vector[i] - mean[i]) / deviation[i] * STEPS);
      steps[i] = (byte) Math.max(-Byte.MAX_VALUE, Math.min(Byte.MAX_VALUE, value));
    }
    return steps;
  }

  /** Turns a vector's steps into standard deviations. */
  public static void widen(byte[] steps, float[] vector) {
    for (int i = 0; i < steps.length; i++) {
      vector[i] = steps[i] / STEPS;
    }
  }
}
