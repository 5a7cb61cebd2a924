package org.cuteforce.network.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.cuteforce.text.Token;
import org.jspecify.annotations.Nullable;

/**
 * A pretrained transformer that is ready to read. The artifact {@code cuteforce-large} provides it,
 * so that nothing else depends on native code. Thread-safe.
 */
public interface Pretrained {
  /**
   * One sentence.
   *
   * @param text as a writer would type it
   * @param words spans of the text, in order
   */
  record Passage(String text, List<Token> words) {}

  /** Returns the length of a word's vector. */
  int width();

  /** Returns a vector for each word of each passage, whatever passages stand beside it. */
  List<float[][]> read(List<Passage> passages);

  /** The service that opens transformers. */
  interface Library {
    /**
     * Opens a transformer, and first downloads it if need be.
     *
     * @param folder holds its files; null for the user's cache
     * @param loudness the root mean square of each unit of a vector; empty if it is not yet known
     */
    Pretrained open(String name, @Nullable Path folder, float[] loudness) throws IOException;

    /** Returns the implementation on the class path. */
    static Library find() throws IOException {
      return ServiceLoader.load(Library.class, Library.class.getClassLoader())
          .findFirst()
          .orElseThrow(() -> new IOException(MISSING));
    }
  }

  /** What to tell someone who lacks the artifact. */
  String MISSING =
      "the large model needs the artifact org.cuteforce:cuteforce-large on the class path; see docs/models.md";
}
