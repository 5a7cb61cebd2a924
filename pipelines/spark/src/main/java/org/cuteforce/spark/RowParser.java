package org.cuteforce.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.cuteforce.engine.InputKind;
import org.cuteforce.engine.InputReader;
import org.cuteforce.engine.Settings;
import org.cuteforce.stage.Layers;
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

  private static final Pattern SENTENCE_ID = Pattern.compile("(?m)^#\\s*sent_id\\s*=");
  private static final long serialVersionUID = 1;

  /** Fetches the parser of the JVM that it is called in. */
  interface Source extends Serializable {
    Printer printer();
  }

  private final Source source;
  private final Settings settings;
  private final boolean hasFacts;
  private final Tally tally;

  RowParser(Source source, Settings settings, Tally tally) {
    this.source = source;
    this.settings = settings;
    hasFacts = org.cuteforce.engine.settings.format().layers().contains(Layers.FACTS);
    this.tally = tally;
  }

  /**
   * Returns the columns of a sentence. Its facts lack the first of theirs, which is the sentence.
   */
  StructType sentenceType() {
    StructType fact = new StructType();
    for (FactTable.Column column : FactTable.COLUMNS.subList(1, FactTable.COLUMNS.size())) {
      fact =
          fact.add(
              column.name(),
              column.type() == Long.class
                  ? DataTypes.LongType
                  : column.type() == Boolean.class
                      ? DataTypes.BooleanType
                      : column.type() == Double.class
                          ? DataTypes.DoubleType
                          : DataTypes.StringType);
    }
    return hasFacts ? SENTENCE.add("facts", DataTypes.createArrayType(fact)) : SENTENCE;
  }

  StructType documentType() {
    return new StructType()
        .add("file", DataTypes.StringType)
        .add("row", DataTypes.LongType)
        .add("sentences", DataTypes.createArrayType(sentenceType()))
        .add("error", DataTypes.StringType)
        .add("raw", DataTypes.StringType);
  }

  private Row sentence(
      long number,
      Sentence sentence,
      @Nullable String parse,
      @Nullable String error,
      List<List<Object>> facts) {
    if (!hasFacts) {
      return row(number, sentence.offset(), sentence.text(), parse, error);
    }
    Row[] rows =
        facts.stream().map(fact -> row(fact.subList(1, fact.size()).toArray())).toArray(Row[]::new);
    return row(number, sentence.offset(), sentence.text(), parse, error, rows);
  }

  /** Hands over the sentences of a file or a cell. All messages start with its name. */
  void read(
      InputStream in,
      String name,
      @Nullable Charset encoding,
      Consumer<String> warnings,
      Consumer<Sheet> action)
      throws IOException {
    InputKind kind = settings.get(Settings.INPUT).of(Layout.unpacked(name));
    InputReader input =
        new InputReader(
            kind == InputKind.TEXT ? settings : settings.with(Settings.INPUT, kind),
            SparkJob.frontEnd(warnings));
    input.read(
        input.decode(in, name, encoding, warnings),
        name,
        message -> warnings.accept(name + ": " + message),
        action);
  }

  /**
   * Returns a {@link #sentenceType} for each of a group, which are numbered from {@code first}.
   * {@code place} names their file or row in messages.
   */
  List<Row> sentences(String place, long first, List<Sheet> group) {
    List<Row> rows = new ArrayList<>(group.size());
    parse(source.printer(), place, first, group, rows);
    return rows;
  }

  private void parse(Printer printer, String place, long first, List<Sheet> group, List<Row> rows) {
    List<Printer.Printed> parses;
    try {
      parses = printer.print(group);
    } catch (RuntimeException | StackOverflowError problem) {
      if (group.size() == 1) {
        String error = place + ": sentence " + first + ": the parser failed: " + problem;
        rows.add(sentence(first, group.get(0).sentence(), null, error, List.of()));
      } else {
        for (int i = 0; i < group.size(); i++) {
          parse(printer, place, first + i, group.subList(i, i + 1), rows);
        }
      }
      return;
    }
    for (int i = 0; i < group.size(); i++) {
      tally.add(new Tally.Parsed());
      String text = numbered(parses.get(i).text(), first + i);
      String parse = text.substring(0, Math.max(0, text.length() - 1));
      rows.add(sentence(first + i, group.get(i).sentence(), parse, null, parses.get(i).facts()));
    }
  }

  /** The command gives each sentence of Universal Dependencies an id as it writes the file. */
  private String numbered(String parse, long number) {
    return settings.get(Settings.FORMAT).equals("ud") && !SENTENCE_ID.matcher(parse).find()
        ? parse.replaceFirst("(?m)^(?=#\\s*text\\s*=)", "# sent_id = " + number + "\n")
        : parse;
  }

  /** Returns a {@link #documentType} for a row's text, read as the command reads a file of it. */
  Row document(String file, long row, byte[] text, @Nullable Charset encoding) {
    String place = file + ":" + row;
    List<Sheet> group = new ArrayList<>();
    String error = null;
    try {
      read(new ByteArrayInputStream(text), place, encoding, this::warn, group::add);
    } catch (IOException problem) {
      error = problem.getMessage();
    }
    List<Row> sentences = sentences(place, 1, group);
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
