package org.cuteforce.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.cuteforce.stage.Sheet;
import org.jspecify.annotations.Nullable;

/** Parses files of text or markup into one row for each sentence. */
final class TextFiles {

  private TextFiles() {}

  static void parse(Plan plan, Output output) {
    RowParser parser = plan.parser();
    JavaRDD<Row> rows =
        plan.<Batch>deal(
                (name, bytes, encoding, batches) ->
                    new Cutter(name, batches).read(bytes, encoding, parser))
            .flatMap(batch -> batch.parse(parser).iterator());
    StructType schema =
        new StructType().add("file", DataTypes.StringType).merge(parser.sentenceType(), true);
    output.write(plan, rows, schema);
  }

  /** Neighbouring sentences of a file, with what was noticed in reading them. */
  private static final class Batch implements Serializable {
    private static final long serialVersionUID = 1;

    private final String file;
    private final long first;
    private final ArrayList<Packed> sentences = new ArrayList<>();
    private final ArrayList<String> warnings = new ArrayList<>();
    private @Nullable String error;

    Batch(String file, long first) {
      this.file = file;
      this.first = first;
    }

    List<Row> parse(RowParser parser) {
      warnings.forEach(parser::warn);
      List<Row> rows = new ArrayList<>();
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

  /** Cuts one file into batches. */
  private static final class Cutter {
    private final Consumer<Batch> batches;
    private Batch batch;
    private int size;

    Cutter(String file, Consumer<Batch> batches) {
      this.batches = batches;
      batch = new Batch(file, 1);
    }

    void read(Plan.Bytes bytes, @Nullable Charset encoding, RowParser parser) {
      try (InputStream in = bytes.open()) {
        parser.read(in, batch.file, encoding, message -> batch.warnings.add(message), this::add);
      } catch (IOException problem) {
        batch.error = Corpus.describe(batch.file, problem);
      }
      batches.accept(batch);
    }

    private void add(Sheet sheet) {
      if (size >= Plan.BATCH_CHARS) {
        batches.accept(batch);
        batch = new Batch(batch.file, batch.first + batch.sentences.size());
        size = 0;
      }
      batch.sentences.add(new Packed(sheet));
      size += sheet.sentence().text().length() + 1;
    }
  }
}
