package org.cuteforce.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.cuteforce.engine.InputReader;
import org.cuteforce.engine.Settings;
import org.cuteforce.format.Format;
import org.cuteforce.format.Table;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;
import org.jspecify.annotations.Nullable;

/** Turns text into the rows of the output, and a failure into a row too. Belongs to one task. */
final class RowParser implements Serializable {
  private static final StructType SENTENCE =
      new StructType()
          .add("sentence", DataTypes.LongType)
          .add("offset", DataTypes.LongType)
          .add("text", DataTypes.StringType)
          .add("parse", DataTypes.StringType)
          .add("error", DataTypes.StringType);

  private static final Map<Class<?>, DataType> TYPES =
      Map.of(
          String.class,
          DataTypes.StringType,
          Boolean.class,
          DataTypes.BooleanType,
          Long.class,
          DataTypes.LongType,
          Double.class,
          DataTypes.DoubleType);

  private static final long serialVersionUID = 1;

  /** Begins a document with the parser of the JVM that it is called in. */
  interface Source extends Serializable {
    Printer printer();
  }

  private final Source source;
  private final Settings settings;
  private final StructType sentenceType;

  /** Of the format's table, those columns that a sentence does not have already. */
  private final int[] tableColumns;

  private final Tally tally;

  RowParser(Source source, Settings settings, Tally tally) {
    this.source = source;
    this.settings = settings;
    this.tally = tally;
    Format format = settings.format();
    List<Table.Column> columns = format.table().map(Table::columns).orElse(List.of());
    tableColumns =
        IntStream.range(0, columns.size())
            .filter(i -> !columns.get(i).name().equals("sentence"))
            .toArray();
    StructType row = new StructType();
    for (int i : tableColumns) {
      row =
          row.add(columns.get(i).name(), Objects.requireNonNull(TYPES.get(columns.get(i).type())));
    }
    sentenceType =
        columns.isEmpty() ? SENTENCE : SENTENCE.add(format.name(), DataTypes.createArrayType(row));
  }

  /** Returns the columns of a sentence. A format that is a table adds an array of its rows. */
  StructType sentenceType() {
    return sentenceType;
  }

  StructType documentType() {
    return new StructType()
        .add("file", DataTypes.StringType)
        .add("row", DataTypes.LongType)
        .add("sentences", DataTypes.createArrayType(sentenceType()))
        .add("error", DataTypes.StringType)
        .add("raw", DataTypes.StringType);
  }

  /** Returns what decodes inputs and finds their sentences. */
  InputReader input() {
    return new InputReader(settings, SparkJob.frontEnd(this::warn));
  }

  /** Returns the encoding of files that the user named, or null. */
  @Nullable Charset encoding() {
    return settings.encoding().orElse(null);
  }

  /** Begins a document. */
  Printer printer() {
    return source.printer();
  }

  /** Returns a {@link #sentenceType} for each of a document's next sentences. */
  List<Row> sentences(Printer printer, List<Sheet> group) {
    return printer.print(group).stream().map(this::sentence).toList();
  }

  private Row sentence(Printer.Printed printed) {
    String parse = printed.text();
    if (parse != null) {
      tally.add(new Tally.Parsed());
      parse = parse.substring(0, Math.max(0, parse.length() - 1));
    }
    long number = printed.sheet().place().sentence();
    Sentence sentence = printed.sheet().sentence();
    if (tableColumns.length == 0) {
      return row(number, sentence.offset(), sentence.text(), parse, printed.error());
    }
    Row[] rows =
        printed.table().stream()
            .map(cells -> row(IntStream.of(tableColumns).mapToObj(cells::get).toArray()))
            .toArray(Row[]::new);
    return row(number, sentence.offset(), sentence.text(), parse, printed.error(), rows);
  }

  /**
   * Returns a {@link #documentType} for a row's text, read as the command reads a file of it.
   *
   * @param isString whether it is UTF-8 by its type, whatever the encoding of files is
   */
  Row document(String file, long row, byte[] text, boolean isString) {
    String place = file + ":" + row;
    InputReader input =
        new InputReader(
            isString ? settings.with(Settings.ENCODING, "UTF-8") : settings,
            SparkJob.frontEnd(this::warn));
    List<Sheet> group = new ArrayList<>();
    String error = null;
    try {
      input.read(
          input.decode(new ByteArrayInputStream(text), place, null, this::warn),
          place,
          message -> warn(place + ": " + message),
          group::add);
    } catch (IOException problem) {
      error = problem.getMessage();
    }
    List<Row> sentences = sentences(printer(), group);
    for (int i = 0; error == null && i < sentences.size(); i++) {
      error = errorOf(sentences.get(i));
    }
    return row(file, row, sentences.toArray(Row[]::new), count(error), null);
  }

  /**
   * Returns a {@link #documentType} for a row without text, and its line if that is no JSON object.
   */
  Row failure(String file, long row, String error, @Nullable String raw) {
    return row(file, row, new Row[0], count(error), raw);
  }

  /** Notes a row's error, if it has one, and returns it. */
  @Nullable String count(@Nullable String error) {
    if (error != null) {
      tally.add(new Tally.Failure(error));
    }
    return error;
  }

  void warn(String message) {
    tally.add(new Tally.Warning(message));
  }

  static @Nullable String errorOf(Row sentence) {
    return sentence.getString(SENTENCE.fieldIndex("error"));
  }

  static Row row(@Nullable Object... values) {
    return RowFactory.create(values);
  }
}
