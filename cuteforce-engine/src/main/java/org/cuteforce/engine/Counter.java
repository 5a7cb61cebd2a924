package org.cuteforce.engine;

import java.util.Map;
import java.util.function.Consumer;
import org.cuteforce.layer.Place;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;

/** Gives the sentences of a document their places, and warns of those too long for one tree. */
final class Counter {
  private final String document;
  private final Map<String, String> kept;
  private final Consumer<String> warnings;
  private final Documents out;
  private final boolean apart;
  private long count;
  private long serial;

  /**
   * Begins a document.
   *
   * @param kept the cells of its row that are copied
   * @param apart whether no sentence may refer to another
   */
  Counter(
      String document,
      Map<String, String> kept,
      boolean apart,
      Consumer<String> warnings,
      Documents out) {
    this.document = document;
    this.kept = kept;
    this.apart = apart;
    this.warnings = warnings;
    this.out = out;
    out.begin(document);
  }

  boolean isEmpty() {
    return count == 0;
  }

  boolean wants(String sentence) {
    return out.wants(sentence);
  }

  void warn(String message) {
    warnings.accept(message);
  }

  void add(Sheet sheet) {
    add(sheet, count + 1);
  }

  void add(Sheet sheet, long number) {
    int tokens = sheet.sentence().tokens().size();
    if (tokens > ParserOptions.MAX_ITEMS) {
      warn(
          "sentence "
              + number
              + " is longer than "
              + ParserOptions.MAX_ITEMS
              + " tokens, so it is cut into fragments");
    }
    serial += tokens == 0 ? 0 : 1;
    boolean first = count++ == 0;
    boolean opens = sheet.has(Layers.CONLLU) && sheet.get(Layers.CONLLU).hasComment("newdoc");
    out.add(
        (kept.isEmpty() ? sheet : sheet.with(Layers.KEPT, kept))
            .at(new Place(document, number, first, !(first || apart || opens), serial)));
  }
}
