package org.cuteforce.spark;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.cuteforce.io.TextDecoder;
import org.jspecify.annotations.Nullable;

/**
 * Parses a field of JSON Lines, and adds the result to each object. Spark's own reader would take
 * the number 7 for a text, and knows only clean UTF-8.
 */
final class JsonLines implements Serializable {
  private static final long serialVersionUID = 1;

  /** Spark and Parquet descend into a schema by recursion. */
  private static final int MAX_DEPTH = 64;

  private static final ObjectMapper JSON =
      new ObjectMapper(
              JsonFactory.builder()
                  .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                  .streamReadConstraints(
                      StreamReadConstraints.builder()
                          .maxNestingDepth(MAX_DEPTH)
                          .maxStringLength(Integer.MAX_VALUE)
                          .build())
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private final RowParser parser;
  private final String textColumn;
  private final String resultColumn;

  JsonLines(RowParser parser, String textColumn, String resultColumn) {
    this.parser = parser;
    this.textColumn = textColumn;
    this.resultColumn = resultColumn;
  }

  /** A line that is not blank: an object, or else its place and the reason why not. */
  private record Line(long number, String text, @Nullable JsonNode object, String problem) {}

  void parse(Plan plan, Output output) throws IOException {
    JavaRDD<LineBatch> batches =
        plan.<LineBatch>read(
                (name, bytes, cut) -> LineBatch.split(name, bytes, parser.encoding(), cut))
            .repartition(plan.partitions());
    if (output.layout() == Layout.JSONL) {
      output.writeLines(plan, batches.flatMap(batch -> annotate(batch, this::extend).iterator()));
      return;
    }
    JsonShape shape = batches.map(this::shape).fold(new JsonShape(), JsonShape::merge);
    output.write(
        plan,
        batches.flatMap(
            batch -> annotate(batch, (line, result) -> toRow(line, shape, result)).iterator()),
        shape.columns().add(resultColumn, parser.documentType()));
  }

  /** Makes a row of the output. */
  private interface Joiner<T> {
    T join(Line line, Row result) throws IOException;
  }

  private <T> List<T> annotate(LineBatch batch, Joiner<T> joiner) throws IOException {
    List<T> results = new ArrayList<>();
    for (Line line : read(batch, parser::warn)) {
      results.add(joiner.join(line, result(batch.file(), line)));
    }
    String error = batch.error();
    if (error != null) {
      long number = batch.first() + batch.lines().size();
      results.add(
          joiner.join(
              new Line(number, "", null, error),
              parser.failure(batch.file(), number, error, null)));
    }
    return results;
  }

  private Row result(String file, Line line) {
    String place = file + ":" + line.number() + ": ";
    if (line.object() == null) {
      return parser.failure(file, line.number(), line.problem(), line.text());
    }
    JsonNode text = line.object().path(textColumn);
    if (!text.isTextual()) {
      String problem =
          text.isMissingNode()
              ? "is missing (name another with --text-column)"
              : "is not a string, but a JSON " + text.getNodeType().name().toLowerCase(Locale.ROOT);
      return parser.failure(file, line.number(), place + "'" + textColumn + "' " + problem, null);
    }
    byte[] bytes =
        JsonShape.whole(text.textValue(), message -> parser.warn(place + message))
            .getBytes(StandardCharsets.UTF_8);
    return parser.document(file, line.number(), bytes, true);
  }

  /** Adds the result as the last field, and leaves the rest as it was written. */
  private String extend(Line line, Row result) throws IOException {
    String object = line.object() == null ? "{}" : line.text();
    String fields = object.substring(0, object.lastIndexOf('}')).strip();
    return fields
        + (fields.equals("{") ? "" : ",")
        + JSON.writeValueAsString(resultColumn)
        + ":"
        + JSON.writeValueAsString(ParquetJson.of(result, parser.documentType()))
        + "}";
  }

  private Row toRow(Line line, JsonShape shape, Row result) throws IOException {
    String place = result.get(0) + ":" + line.number() + ": ";
    Map<?, ?> object = valuesOf(line);
    List<@Nullable Object> values = shape.values(object, message -> parser.warn(place + message));
    values.add(result);
    return RowParser.row(values.toArray());
  }

  private static Map<?, ?> valuesOf(Line line) throws IOException {
    try (JsonParser in = JSON.createParser(line.object() == null ? "{}" : line.text())) {
      in.nextToken();
      return (Map<?, ?>) Objects.requireNonNull(JsonShape.read(in));
    }
  }

  private List<Line> read(LineBatch batch, Consumer<String> warnings) {
    List<Line> lines = new ArrayList<>();
    long number = batch.first();
    for (byte[] bytes : batch.lines()) {
      String place = batch.file() + ":" + number;
      try {
        String text = decode(bytes, place, warnings);
        if (!text.isBlank()) {
          lines.add(read(place, number, text));
        }
      } catch (IOException problem) {
        // A character for each byte loses nothing.
        String raw = new String(bytes, StandardCharsets.ISO_8859_1);
        lines.add(new Line(number, raw, null, Corpus.describe(place, problem)));
      }
      number++;
    }
    return lines;
  }

  private Line read(String place, long number, String text) {
    try {
      JsonNode node = JSON.readTree(text);
      if (!node.isObject()) {
        return new Line(number, text, null, place + ": not a JSON object");
      } else if (node.has(resultColumn)) {
        return new Line(
            number,
            text,
            null,
            place + ": has '" + resultColumn + "' already (name another with --result-column)");
      }
      return new Line(number, text, node, "");
    } catch (JsonProcessingException problem) {
      String where =
          problem.getLocation() == null ? "" : " at column " + problem.getLocation().getColumnNr();
      // What Jackson adds in brackets or after a colon is about Jackson.
      String cause = problem.getOriginalMessage().replaceFirst("(?s)( \\(|: ).*", "");
      return new Line(number, text, null, place + ": bad JSON" + where + ": " + cause);
    }
  }

  private static String decode(byte[] line, String place, Consumer<String> warnings)
      throws IOException {
    String plain = new String(line, StandardCharsets.UTF_8);
    if (plain.startsWith("{") && plain.endsWith("}") && plain.indexOf(0xFFFD) < 0) {
      return plain;
    }
    StringWriter text = new StringWriter();
    new TextDecoder(place, true, SparkJob.ENCODING, warnings)
        .open(new ByteArrayInputStream(line), null)
        .transferTo(text);
    return text.toString();
  }

  private JsonShape shape(LineBatch batch) throws IOException {
    JsonShape shape = new JsonShape();
    for (Line line : read(batch, warning -> {})) {
      shape.add(valuesOf(line));
    }
    return shape;
  }
}
