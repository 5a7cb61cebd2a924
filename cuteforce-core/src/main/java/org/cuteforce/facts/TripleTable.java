package org.cuteforce.facts;

import java.util.List;
import java.util.stream.Stream;
import org.cuteforce.facts.FactTable.Column;
import org.cuteforce.text.Sentence;
import org.jspecify.annotations.Nullable;

/** Triples as rows of a table, which {@link FactTable#write} prints. Stateless. */
public final class TripleTable {
  /** The columns, in order. */
  public static final List<Column> COLUMNS =
      Stream.of(
              FactTable.columns(String.class, "document"),
              FactTable.columns(Long.class, "sentence_id", "event"),
              FactTable.columns(String.class, "subject", "relation", "object", "more"),
              FactTable.columns(String.class, "time", "place", "holds", "cue", "source"),
              FactTable.columns(Double.class, "confidence"),
              FactTable.columns(String.class, "sentence"))
          .flatMap(columns -> columns)
          .toList();

  private TripleTable() {}

  /** Returns the line with the names of the columns. */
  public static String header() {
    return FactTable.header(COLUMNS);
  }

  /** Returns the value of each column for a statement of a sentence. */
  public static List<Object> row(
      String document, long sentenceId, Sentence sentence, Triple triple) {
    return List.of(
        document,
        sentenceId,
        (long) triple.event().number(),
        triple.subject().text(),
        triple.relation(),
        words(triple.object()),
        cell(triple.more()),
        cell(triple.time()),
        cell(triple.place()),
        triple.holds().toString(),
        triple.cue(),
        words(triple.source()),
        Math.round(100 * triple.confidence()) / 100.0,
        sentence.text());
  }

  /** Returns some phrases as one cell has them. */
  public static String cell(List<String> phrases) {
    return String.join("; ", phrases);
  }

  private static String words(@Nullable Span span) {
    return span == null ? "" : span.text();
  }
}
