package org.cuteforce.facts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cuteforce.format.internal.Characters;
import org.cuteforce.format.internal.CodePointOffsets;
import org.cuteforce.text.Sentence;

/** Facts as rows of a table, whose offsets count code points in the input. Stateless. */
public final class FactTable {
  /**
   * A column.
   *
   * @param type {@code String}, {@code Boolean}, {@code Long} or {@code Double}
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
              columns(String.class, "sense", "semantics", "document"),
              columns(Long.class, "sentence_id", "event"),
              columns(String.class, "function", "holds", "cue", "source", "tense"),
              columns(Double.class, "confidence"),
              columns(String.class, "type", "referent"))
          .flatMap(columns -> columns)
          .toList();

  /** A spreadsheet runs a cell that starts with one of these. */
  private static final String FORMULA = "=+-@";

  private FactTable() {}

  static Stream<Column> columns(Class<?> type, String... names) {
    return Stream.of(names).map(name -> new Column(name, type));
  }

  /** Returns the value of each column for a fact of a sentence. */
  public static List<Object> row(String document, long sentenceId, Sentence sentence, Fact fact) {
    CodePointOffsets offsets = new CodePointOffsets(sentence);
    String text = sentence.text();
    List<Object> row = new ArrayList<>();
    Collections.addAll(
        row,
        text,
        fact.lemma(),
        fact.role(),
        fact.head().text(),
        fact.phrase().text(),
        fact.negated(),
        fact.asked(),
        fact.modal());
    for (Span span : List.of(fact.predicate(), fact.head(), fact.phrase())) {
      Collections.addAll(row, offsets.at(span.begin()), offsets.end(span.begin(), span.end()));
    }
    Event event = fact.event();
    Collections.addAll(
        row,
        fact.sense(),
        fact.validated() ? "validated" : "predicted",
        document,
        sentenceId,
        (long) event.number(),
        fact.function().toString(),
        fact.holds().toString(),
        fact.cue(),
        event.source() == null ? "" : event.source().text(),
        event.tense().toString(),
        Math.round(100 * fact.confidence()) / 100.0,
        "",
        "");
    return row;
  }

  /** Returns the line with the names of the columns. */
  public static String header() {
    return header(COLUMNS);
  }

  static String header(List<Column> columns) {
    return columns.stream().map(Column::name).collect(Collectors.joining("\t", "", "\n"));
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
    if (text.isEmpty()) {
      return;
    }
    StringBuilder shown = new StringBuilder(text.length());
    Characters.appendDisplayed(text, 0, text.length(), ' ', shown);
    String plain = shown.toString().strip();
    // A lone hyphen is no formula, and names the standard input.
    boolean runs = !plain.isEmpty() && !plain.equals("-") && FORMULA.indexOf(plain.charAt(0)) >= 0;
    String safe = runs ? "'" + plain : plain;
    out.append(safe.indexOf('"') < 0 ? safe : '"' + safe.replace("\"", "\"\"") + '"');
  }
}
