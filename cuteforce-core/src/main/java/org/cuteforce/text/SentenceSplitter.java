package org.cuteforce.text;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.cuteforce.text.internal.split.Window;

/**
 * Finds the tokenized sentences of a text in memory, in linear time. They are those that {@link
 * SentenceReader#ofText} finds, and overlong ones are cut in the same way, but without a warning.
 *
 * <p>Stateless and thread-safe.
 */
public final class SentenceSplitter {
  private SentenceSplitter() {}

  /** The sentences of a text, in order. Each has at least one token. */
  public static List<Sentence> split(String text) {
    List<Sentence> sentences = new ArrayList<>();
    forEach(text, (sentence, begin) -> sentences.add(sentence));
    return sentences;
  }

  /** Passes on each sentence with the index of its first {@code char} in {@code text}. */
  public static void forEach(String text, ObjIntConsumer<Sentence> action) {
    Window window = new Window(new StringReader(text), text.length());
    TextSegmenter segmenter = new TextSegmenter(window, warning -> {});
    try {
      for (Sentence sentence = segmenter.next(); sentence != null; sentence = segmenter.next()) {
        action.accept(sentence, (int) segmenter.charOffset());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
