package org.cuteforce.cli;

import java.util.List;
import org.cuteforce.text.Sentence;

/** Turns sentences into the command's output. Thread-safe. */
@FunctionalInterface
interface Printer {
  /** A few milliseconds of work, in characters. */
  int SMALL_GROUP = 4096;

  void parse(Sentence sentence, StringBuilder out);

  /** Appends what {@link #parse} would for each sentence. */
  default void parseAll(List<Sentence> sentences, StringBuilder out) {
    sentences.forEach(sentence -> parse(sentence, out));
  }

  /**
   * Returns about how many characters {@link #parseAll} should get at a time, if the output of so
   * many groups may be in memory at once.
   */
  default int groupSize(int groups) {
    return SMALL_GROUP;
  }
}
