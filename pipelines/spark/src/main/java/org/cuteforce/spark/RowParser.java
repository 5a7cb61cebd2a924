package org.cuteforce.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.cuteforce.parse.Parser;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.SentenceReader;
import org.cuteforce.text.TextDecoder;
import org.jspecify.annotations.Nullable;

/** Turns text into the rows of the output, and a failure into a row too. Belongs to one task. */
final class RowParser implements Serializable {
  static final StructType SENTENCE =
      new StructType()
          .add("sentence", DataTypes.LongType)
          .add("offset", DataTypes.LongType)
          .add("text", DataTypes.StringType)
          .add("parse", DataTypes.StringType)
          .add("error", DataTypes.StringType);

  static final StructType DOCUMENT =
      new StructType()
          .add("file", DataTypes.StringType)
          .add("row", DataTypes.LongType)
          .add("sentences", DataTypes.createArrayType(SENTENCE))
          .add("error", DataTypes.StringType)
          .add("raw", DataTypes.StringType);

  private static final long serialVersionUID = 1;

  /** Fetches the parser of the JVM that it is called in. */
  interface Source extends Serializable {
    Printer printer();
  }

  private final Source source;
  private final boolean lines;
  private final Tally tally;

  RowParser(Source source, boolean lines, Tally tally) {
    this.source = source;
    this.lines = lines;
    this.tally = tally;
  }

  SentenceReader split(Reader text, Consumer<String> warnings) {
    return lines ? SentenceReader.ofLines(text, warnings) : SentenceReader.ofText(text, warnings);
  }

  /** Returns a {@link #SENTENCE}; {@code place} names its file or row in messages. */
  Row sentence(String place, long number, Sentence sentence) {
    Printer printer = source.printer();
    if (sentence.tokens().size() > Parser.MAX_ITEMS) {
      warn(
          "%s: sentence %s is longer than %s tokens, so it is cut into fragments"
              .formatted(place, number, Parser.MAX_ITEMS));
    }
    StringBuilder out = new StringBuilder();
    try {
      printer.print(sentence, out);
    } catch (RuntimeException | StackOverflowError problem) {
      String error = place + ": sentence " + number + ": the parser failed: " + problem;
      return row(number, sentence.offset(), sentence.text(), null, error);
    }
    tally.add(new Tally.Parsed());
    String parse = out.substring(0, Math.max(0, out.length() - 1));
    return row(number, sentence.offset(), sentence.text(), parse, null);
  }

  /** Returns a {@link #DOCUMENT} for a row's text, read as the command reads a file of it. */
  Row document(String file, long row, byte[] text, @Nullable Charset encoding) {
    String place = file + ":" + row;
    List<Row> sentences = new ArrayList<>();
    String error = null;
    try (SentenceReader reader =
        split(
            TextDecoder.open(new ByteArrayInputStream(text), place, encoding, this::warn),
            message -> warn(place + ": " + message))) {
      for (Sentence next = reader.read(); next != null; next = reader.read()) {
        Row parsed = sentence(place, sentences.size() + 1L, next);
        sentences.add(parsed);
        error = error == null ? errorOf(parsed) : error;
      }
    } catch (IOException problem) {
      error = problem.getMessage();
    }
    return row(file, row, sentences, count(error), null);
  }

  /** Returns a {@link #DOCUMENT} for a row without text, and its line if that is no JSON object. */
  Row failure(String file, long row, String error, @Nullable String raw) {
    return row(file, row, List.of(), count(error), raw);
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
