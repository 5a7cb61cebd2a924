package org.cuteforce.uima;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;

/** Sends a view's sentences through the stages a group at a time, and hands them on in order. */
final class Groups {
  private static final int TOKENS = 4000;

  private final Pipeline pipeline;
  private final List<Layer<?>> wanted;
  private final BiConsumer<CasSentence, Sheet> action;
  private final List<CasSentence> sentences = new ArrayList<>();
  private final List<Sheet> sheets = new ArrayList<>();
  private int tokens;

  Groups(Pipeline pipeline, List<Layer<?>> wanted, BiConsumer<CasSentence, Sheet> action) {
    this.pipeline = pipeline;
    this.wanted = wanted;
    this.action = action;
  }

  /** Adds a sentence, with the layers that the view has for it. */
  void add(CasSentence sentence, Sheet brought) {
    sentences.add(sentence);
    sheets.add(brought);
    tokens += sentence.tokens().size();
    if (tokens >= TOKENS) {
      flush();
    }
  }

  /** Finishes all sentences so far. */
  void flush() {
    List<Sheet> done = pipeline.run(sheets, wanted);
    for (int i = 0; i < done.size(); i++) {
      action.accept(sentences.get(i), done.get(i));
    }
    sentences.clear();
    sheets.clear();
    tokens = 0;
  }
}
