package org.cuteforce.cli;

import org.cuteforce.text.Sentence;

/** Turns a sentence into the command's output. Thread-safe. */
@FunctionalInterface
interface Printer {
  void parse(Sentence sentence, StringBuilder out);
}
