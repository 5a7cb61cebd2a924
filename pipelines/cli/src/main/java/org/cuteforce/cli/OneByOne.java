package org.cuteforce.cli;

import java.nio.charset.StandardCharsets;
import org.cuteforce.text.Sentence;

/** Parses each sentence on the calling thread, and writes its result at once. */
record OneByOne(Printer printer, Terminal terminal) implements SentenceSink {
  @Override
  public void add(Sentence sentence) {
    StringBuilder out = new StringBuilder();
    printer.parse(sentence, out);
    terminal.write(out.toString().getBytes(StandardCharsets.UTF_8));
  }
}
