package org.cuteforce.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.cuteforce.text.internal.split.Window;
import org.jspecify.annotations.Nullable;

/**
 * Streams tokenized sentences in bounded memory. It never waits for input past a line end in line
 * mode, or past a blank line in text mode. A leading byte order mark is skipped and not counted.
 *
 * <p>Not thread-safe.
 */
public final class SentenceReader implements Closeable {
  private final Reader in;
  private final Segmenter segmenter;
  private long count;

  private SentenceReader(Reader in, Segmenter segmenter) {
    this.in = in;
    this.segmenter = segmenter;
  }

  /**
   * Reads running text, and finds the same sentences as {@link SentenceSplitter}. Text that does
   * not end a sentence within 2,000 tokens or 100,000 {@code char}s is cut, with one warning.
   */
  public static SentenceReader ofText(Reader in, Consumer<String> warnings) {
    return ofText(in, warnings, sentence -> true);
  }

  /** The same, but it may pass over a sentence whose text is not wanted, which is much quicker. */
  public static SentenceReader ofText(
      Reader in, Consumer<String> warnings, Predicate<String> wanted) {
    return new SentenceReader(
        in, new TextSegmenter(new Window(in, Integer.MAX_VALUE), warnings, wanted));
  }

  /**
   * Reads each line, blank or not, as one sentence at offset 0. Lines end at LF, CRLF or CR. One of
   * more than 1,000,000 {@code char}s is cut, with one warning.
   */
  public static SentenceReader ofLines(Reader in, Consumer<String> warnings) {
    return new SentenceReader(in, new LineSegmenter(new Window(in, Integer.MAX_VALUE), warnings));
  }

  /** The next sentence, or null at the end of the input. */
  public @Nullable Sentence read() throws IOException {
    Sentence next = segmenter.next();
    count += next == null ? 0 : 1;
    return next;
  }

  /**
   * The number of the latest sentence, from 1. The pieces of an overlong line share that line's.
   */
  public long number() {
    return segmenter instanceof LineSegmenter lines
        ? lines.latestLine()
        : count + ((TextSegmenter) segmenter).passed();
  }

  /** Closes the underlying reader. */
  @Override
  public void close() throws IOException {
    in.close();
  }
}
