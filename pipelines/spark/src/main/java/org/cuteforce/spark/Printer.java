package org.cuteforce.spark;

import org.cuteforce.text.Sentence;

/** A parser with its options and its format. Thread-safe. */
interface Printer {
  /** Appends what the command writes for a sentence. */
  void print(Sentence sentence, StringBuilder out);
}
