package org.cuteforce.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cuteforce.facts.Fact;
import org.cuteforce.format.internal.Characters;
import org.cuteforce.format.internal.CodePointOffsets;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;

/** Facts as rows of a table, whose offsets count code points in the input. Stateless. */
public final class FactTable {
  /**
   * A column.
   *
   * @param type {@code String}, {@code Boolean} or {@code Long}
   */
  public record Column(String name, Class<?> type) {}

  /** The columns, in order. */
  public static final List<Column> COLUMNS =
      Stream.of(
              columns(String.class, "sentence", "predicate", "role", "head", "phrase"),
                  columns(Boolean.class, "negated", "asked", "modal"),
              columns(
                      Long.class,
                      "predicate_from",
                      "predicate_to",
                      "head_from",
                      "head_to",
                      "phrase_from",
                      "phrase_to"),
                  columns(String.class, "sense", "semantics"))
          .flatMap(columns -> columns)
          .toList();

  /** A spreadsheet runs a cell that starts with one of these. */
  private static final String FORMULA = "=+-@";

  private FactTable() {}

  static Notation notation(Style unused) {
    return Notation.of(FactTable::write, Layers.SEMANTICS, Layers.FACTS)
        .in(out -> new Headed(header(), out));
  }

  private static void write(Sheet sheet, StringBuilder out) {
    for (Fact fact : sheet.facts()) {
      write(row(sheet.sentence(), fact, sheet.get(Layers.SEMANTICS).get(0).validated()), out);
    }
  }

  private static Stream<Column> columns(Class<?> type, String... names) {
    return Stream.of(names).map(name -> new Column(name, type));
  }

  /** Returns the value of each column for a fact of a sentence. */
  public static List<Object> row(Sentence sentence, Fact fact, boolean validated) {
    CodePointOffsets offsets = new CodePointOffsets(sentence);
    String text = sentence.text();
    List<Object> row = new ArrayList<>();
    Collections.addAll(
        row,
        text,
        fact.lemma(),
        fact.role(),
        text.substring(fact.head().begin(), fact.head().end()),
        text.substring(fact.phrase().begin(), fact.phrase().end()),
        fact.negated(),
        fact.asked(),
        fact.modal());
    for (Token span : List.of(fact.predicate(), fact.head(), fact.phrase())) {
      Collections.addAll(row, offsets.at(span.begin()), offsets.end(span.begin(), span.end()));
    }
    Collections.addAll(row, fact.sense(), validated ? "validated" : "predicted");
    return row;
  }

  /** Returns the line with the names of the columns. */
  public static String header() {
    return COLUMNS.stream().map(Column::name).collect(Collectors.joining("\t", "", "\n"));
  }

  /** Appends a row as one line of tab-separated cells, none of which a spreadsheet would run. */
  public static void write(List<Object> row, StringBuilder out) {
    for (int i = 0; i < row.size(); i++) {
      if (row.get(i) instanceof String text) {
        cell(text, out);
      } else {
        out.append(row.get(i));
      }
      out.append(i + 1 < row.size() ? '\t' : '\n');
    }
  }

  private static void cell(String text, StringBuilder out) {
    StringBuilder shown = new StringBuilder(text.length());
    Characters.appendDisplayed(text, 0, text.length(), ' ', shown);
    String plain = shown.toString().strip();
    String safe = !plain.isEmpty() && FORMULA.indexOf(plain.charAt(0)) >= 0 ? "'" + plain : plain;
    out.append(safe.indexOf('"') < 0 ? safe : '"' + safe.replace("\"", "\"\"") + '"');
  }
}
