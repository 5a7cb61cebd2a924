package org.cuteforce.spark;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.engine.Engine;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;

/** A parser with its settings and its format. Thread-safe. */
interface Printer {
  /** Returns what the command writes for each sentence of a group. */
  List<String> print(List<Sentence> sentences);

  static Printer of(Engine engine) {
    return sentences -> {
      List<String> texts = new ArrayList<>(sentences.size());
      for (Sheet sheet : engine.pipeline().run(Sheet.ofEach(sentences), engine.output().layers())) {
        StringBuilder out = new StringBuilder();
        engine.output().printer().accept(sheet, out);
        texts.add(out.toString());
      }
      return texts;
    };
  }
}
