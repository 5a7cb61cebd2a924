package org.cuteforce.text.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/**
 * What the splitter and the tokenizer have learned: facts about words, and a weight for each hashed
 * clue to a sentence's end. The core holds it as a resource, so it needs no model jar. Immutable.
 */
public final class TextModel {
  /** How many weights the clues share. */
  public static final int WEIGHTS = 1 << 17;

  /** The weight that stands for log odds of 1. */
  public static final int UNIT = 24;

  private static final String RESOURCE = "text.model";
  private static final int MAGIC = 0x43465458;

  /** Rises when the layout changes, or the meaning of a fact or a clue. */
  private static final int VERSION = 1;

  private static final int HEADER = 3 * Integer.BYTES;

  private final WordFacts words;
  private final byte[] weights;

  /** Takes {@link #WEIGHTS} weights. */
  public TextModel(WordFacts words, byte[] weights) {
    this.words = words;
    this.weights = weights.clone();
  }

  /** Returns the core's own. */
  public static TextModel embedded() {
    return Embedded.MODEL;
  }

  public WordFacts words() {
    return words;
  }

  /** Returns the log odds that a sentence ends, in {@link #UNIT}s. */
  public int score(int[] clues, int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += weights[clues[i]];
    }
    return sum;
  }

  /** Returns the stored form: a magic number, the version, a checksum, the weights, the words. */
  public byte[] toBytes() {
    ByteBuffer out = ByteBuffer.allocate(HEADER + WEIGHTS + Integer.BYTES * words.slots().length);
    out.putInt(MAGIC).putInt(VERSION).putInt(0).put(weights).asIntBuffer().put(words.slots());
    return out.putInt(2 * Integer.BYTES, checksum(out.array())).array();
  }

  /** Reads the stored form, and refuses one that is damaged or of another version. */
  public static TextModel read(byte[] bytes, String name) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    if (bytes.length < HEADER || in.getInt() != MAGIC) {
      throw new IOException(name + ": not a model of sentence ends");
    }
    int version = in.getInt();
    if (version != VERSION) {
      throw new IOException(name + ": version " + version + ", but this reads only " + VERSION);
    }
    int slots = (bytes.length - HEADER - WEIGHTS) / Integer.BYTES;
    if (in.getInt() != checksum(bytes) || slots <= 0 || Integer.bitCount(slots) != 1) {
      throw new IOException(name + ": damaged");
    }
    byte[] weights = new byte[WEIGHTS];
    int[] words = new int[slots];
    in.get(weights).asIntBuffer().get(words);
    return new TextModel(new WordFacts(words), weights);
  }

  private static int checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes, HEADER, bytes.length - HEADER);
    return (int) crc.getValue();
  }

  /** Loaded on first use. */
  private static final class Embedded {
    static final TextModel MODEL = load();

    private static TextModel load() {
      try (InputStream in = TextModel.class.getResourceAsStream(RESOURCE)) {
        if (in == null) {
          throw new IOException(RESOURCE + ": missing from cuteforce-core");
        }
        return read(in.readAllBytes(), RESOURCE);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
