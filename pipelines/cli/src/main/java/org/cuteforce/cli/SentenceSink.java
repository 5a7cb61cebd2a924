package org.cuteforce.cli;

import java.io.Reader;
import org.cuteforce.text.Sentence;

/** Takes the input's sentences, and writes their results in order. Used from one thread. */
interface SentenceSink extends AutoCloseable {
  void add(Sentence sentence);

  /** Writes the results of all sentences added so far. */
  default void drain() {}

  /** Lets the sink see the text of each line while it is being read. */
  default Reader watchLines(Reader text) {
    return text;
  }

  @Override
  default void close() {}
}
