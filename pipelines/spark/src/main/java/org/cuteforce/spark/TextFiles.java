package org.cuteforce.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.SentenceReader;
import org.cuteforce.text.TextDecoder;
import org.cuteforce.text.Token;
import org.jspecify.annotations.Nullable;

/** Parses plain text into one row for each sentence. */
final class TextFiles {

  private TextFiles() {}

  static void parse(Plan plan, Output output) {
    RowParser parser = plan.parser();
    JavaRDD<Row> rows =
        plan.<Batch>deal((name, bytes, encoding) -> new Splitter(name, bytes, encoding, parser))
            .flatMap(batch -> batch.parse(parser).iterator());
    StructType schema =
        new StructType().add("file", DataTypes.StringType).merge(parser.sentenceType(), true);
    output.write(plan, rows, schema);
  }

  /** A sentence that can travel. */
  private static final class Packed implements Serializable {
    private static final long serialVersionUID = 1;

    private final long number;
    private final String text;
    private final long offset;
    private final int[] begins;
    private final int[] ends;

    Packed(long number, Sentence sentence) {
      this.number = number;
      text = sentence.text();
      offset = sentence.offset();
      begins = sentence.tokens().stream().mapToInt(Token::begin).toArray();
      ends = sentence.tokens().stream().mapToInt(Token::end).toArray();
    }

    Sentence unpack() {
      return new Sentence(
          text,
          offset,
          IntStream.range(0, begins.length).mapToObj(i -> new Token(begins[i], ends[i])).toList());
    }
  }

  /** Neighbouring sentences of a file, with what was noticed in reading them. */
  private static final class Batch implements Serializable {
    private static final long serialVersionUID = 1;

    private final String file;
    private final ArrayList<Packed> sentences = new ArrayList<>();
    private final ArrayList<String> warnings = new ArrayList<>();
    private @Nullable String error;

    Batch(String file) {
      this.file = file;
    }

    List<Row> parse(RowParser parser) {
      warnings.forEach(parser::warn);
      List<Row> rows = new ArrayList<>();
      long first = sentences.isEmpty() ? 1 : sentences.get(0).number;
      for (Row row :
          parser.sentences(file, first, sentences.stream().map(Packed::unpack).toList())) {
        parser.count(RowParser.errorOf(row));
        rows.add(inFile(row.size(), row::get));
      }
      if (error != null) {
        String failure = parser.count(error);
        StructType type = parser.sentenceType();
        rows.add(
            inFile(type.size(), column -> column == type.fieldIndex("error") ? failure : null));
      }
      return rows;
    }

    private Row inFile(int columns, IntFunction<@Nullable Object> values) {
      @Nullable Object[] row = new Object[columns + 1];
      row[0] = file;
      for (int i = 0; i < columns; i++) {
        row[i + 1] = values.apply(i);
      }
      return RowParser.row(row);
    }
  }

  private static final class Splitter extends Batches<Batch> {
    private final String name;
    private final @Nullable Charset encoding;
    private final RowParser parser;
    private Batch current;
    private @Nullable SentenceReader reader;
    private long count;

    Splitter(String name, Bytes bytes, @Nullable Charset encoding, RowParser parser) {
      super(bytes);
      this.name = name;
      this.encoding = encoding;
      this.parser = parser;
      current = new Batch(name);
    }

    @Override
    Batch start() {
      current = new Batch(name);
      return current;
    }

    @Override
    boolean fill(Batch batch, InputStream stream) throws IOException {
      if (reader == null) {
        Reader text = TextDecoder.open(stream, name, encoding, this::warn);
        reader = parser.split(text, message -> warn(name + ": " + message));
      }
      for (int size = 0; size < CHARS; ) {
        Sentence sentence = reader.read();
        if (sentence == null) {
          return false;
        }
        batch.sentences.add(new Packed(++count, sentence));
        size += sentence.text().length() + 1;
      }
      return true;
    }

    private void warn(String message) {
      current.warnings.add(message);
    }

    @Override
    void fail(Batch batch, IOException problem) {
      batch.error = Corpus.describe(name, problem);
    }
  }
}
