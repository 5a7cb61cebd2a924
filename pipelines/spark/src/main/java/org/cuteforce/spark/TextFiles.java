package org.cuteforce.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.cuteforce.engine.InputReader;
import org.cuteforce.stage.Sheet;
import org.jspecify.annotations.Nullable;

/** Parses files of text or markup into one row for each sentence. */
final class TextFiles {

  private TextFiles() {}

  static void parse(Plan plan, Output output) throws IOException {
    RowParser parser = plan.parser();
    JavaRDD<Batch> batches =
        plan.read((name, bytes, cut) -> new Cutter(name, cut).read(bytes, parser.input()));
    // A layer that looks across sentences needs each file whole and in order, as it is read.
    JavaRDD<Row> rows =
        (parser.printer().looksAcross() ? batches : batches.repartition(plan.partitions()))
            .flatMap(new Task(parser));
    StructType schema =
        new StructType().add("file", DataTypes.StringType).merge(parser.sentenceType(), true);
    output.write(plan, rows, schema);
  }

  /** Parses batches. Spark gives each task a copy of its own. */
  private static final class Task implements FlatMapFunction<Batch, Row> {
    private static final long serialVersionUID = 1;

    private final RowParser parser;
    private String file = "";
    private transient @Nullable Printer printer;

    Task(RowParser parser) {
      this.parser = parser;
    }

    @Override
    public Iterator<Row> call(Batch batch) {
      if (printer == null || !batch.file.equals(file)) {
        file = batch.file;
        printer = parser.printer();
      }
      return batch.parse(parser, printer).iterator();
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

    List<Row> parse(RowParser parser, Printer printer) {
      warnings.forEach(parser::warn);
      List<Row> rows = new ArrayList<>();
      for (Row row :
          parser.sentences(printer, sentences.stream().map(each -> each.unpack(file)).toList())) {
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
      batch = new Batch(file);
    }

    void read(Plan.Bytes bytes, InputReader input) {
      String name = batch.file;
      try (InputStream in = bytes.open()) {
        input.read(
            input.open(in, name, true, this::warn),
            name,
            message -> warn(name + ": " + message),
            this::add);
      } catch (IOException problem) {
        batch.error = Corpus.describe(batch.file, problem);
      }
      batches.accept(batch);
    }

    private void warn(String message) {
      batch.warnings.add(message);
    }

    private void add(Sheet sheet) {
      if (size >= Plan.BATCH_CHARS) {
        batches.accept(batch);
        batch = new Batch(batch.file);
        size = 0;
      }
      batch.sentences.add(new Packed(sheet, batch.file));
      size += sheet.sentence().text().length() + 1;
    }
  }
}
