package org.cuteforce.spark;

import java.util.List;
import org.cuteforce.CuteForce;
import org.cuteforce.facts.Fact;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;

/** A parser with its settings and its format. Thread-safe. */
interface Printer {
  /**
   * The result for one sentence.
   *
   * @param text what the command writes
   * @param facts the rows of {@link FactTable}, if that is the format
   */
  record Printed(String text, List<List<Object>> facts) {}

  /** Returns the result for each sentence of a group. */
  List<Printed> print(List<Sheet> sentences);

  static Printer of(CuteForce engine) {
    return sentences ->
        engine.pipeline().run(sentences, engine.format().layers()).stream()
            .map(sheet -> print(engine, sheet))
            .toList();
  }

  private static Printed print(CuteForce engine, Sheet sheet) {
    StringBuilder out = new StringBuilder();
    engine.output().printer().accept(sheet, out);
    List<Fact> facts = sheet.has(Layers.FACTS) ? sheet.get(Layers.FACTS).rows() : List.of();
    return new Printed(
        out.toString(),
        facts.stream().map(fact -> FactTable.row("-", 1, sheet.sentence(), fact)).toList());
  }
}
