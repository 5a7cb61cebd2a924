package org.cuteforce.spark;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.format.Format;
import org.cuteforce.layer.Place;
import org.cuteforce.stage.Pass;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * Takes the sentences of one document through one pass, in order. A sentence on which the parser
 * fails harms no other. Not thread-safe.
 */
final class Printer {
  /**
   * The result for one sentence.
   *
   * @param text what the command writes, or null if the parser failed
   * @param table its rows, if the format is a table
   */
  record Printed(
      Sheet sheet, @Nullable String text, List<List<Object>> table, @Nullable String error) {}

  private final Format format;
  private final Pass pass;
  private boolean begun;

  Printer(Pipeline pipeline, Format format) {
    this.format = format;
    pass = pipeline.pass(format.layers());
  }

  /** Returns whether it must get all of a document's sentences, and not just any of them. */
  boolean looksAcross() {
    return pass.looksAcross();
  }

  /** Returns the result for each of the next sentences. */
  List<Printed> print(List<Sheet> group) {
    List<Sheet> prepared;
    try {
      prepared = pass.prepare(group);
    } catch (RuntimeException | StackOverflowError problem) {
      return group.size() == 1
          ? List.of(failed(group.get(0), problem))
          : group.stream().flatMap(sheet -> print(List.of(sheet)).stream()).toList();
    }
    List<Printed> results = new ArrayList<>(group.size());
    for (Sheet sheet : prepared) {
      try {
        results.add(printed(finish(sheet)));
      } catch (RuntimeException | StackOverflowError problem) {
        results.add(failed(sheet, problem));
      }
    }
    return results;
  }

  /** The pass begins with the first sentence that did not fail. */
  private Sheet finish(Sheet sheet) {
    Place place = sheet.place();
    Sheet placed =
        sheet.at(
            new Place(
                place.document(),
                place.sentence(),
                !begun,
                begun && place.follows(),
                place.serial()));
    begun = true;
    return pass.finish(List.of(placed)).get(0);
  }

  private Printed printed(Sheet sheet) {
    List<List<Object>> table = new ArrayList<>();
    format.table().ifPresent(rows -> rows.forEachRow(sheet, table::add));
    return new Printed(sheet, format.text(sheet), table, null);
  }

  private static Printed failed(Sheet sheet, Throwable problem) {
    Place place = sheet.place();
    String where = place.document() + ": sentence " + place.sentence();
    return new Printed(sheet, null, List.of(), where + ": the parser failed: " + problem);
  }
}
