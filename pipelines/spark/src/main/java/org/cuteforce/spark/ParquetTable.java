package org.cuteforce.spark;

import java.io.IOException;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/**
 * Parses a column of Parquet files, and adds the result as another. Rows stay in Parquet's own
 * types, since Spark has none for nanoseconds, UUIDs or unsigned numbers, and would change others.
 */
final class ParquetTable implements Serializable {
  private static final long serialVersionUID = 1;

  private final RowParser parser;
  private final String textColumn;
  private final String resultColumn;

  ParquetTable(RowParser parser, String textColumn, String resultColumn) {
    this.parser = parser;
    this.textColumn = textColumn;
    this.resultColumn = resultColumn;
  }

  void parse(Plan plan, Output output) throws IOException {
    Broadcast<SerializableConfiguration> hadoop = plan.hadoop();
    List<ParquetFile> files =
        plan.files().map(file -> ParquetFile.inspect(file, hadoop.value().value())).collect();
    MessageType columns = Columns.merge(files);
    Partitions partitions = Partitions.of(plan.corpus(), columns);
    check(columns, partitions.type());
    StructType added = partitions.type().add(resultColumn, parser.documentType());

    JavaRDD<ParquetRow> rows =
        plan.context()
            .parallelize(Slice.deal(files, partitions, plan.partitions()), plan.partitions())
            .flatMap(List::iterator)
            .flatMap(slice -> annotate(slice, hadoop.value()));
    if (output.layout() == Layout.PARQUET) {
      Map<String, String> notes =
          columns.equals(files.get(0).columns())
              ? ColumnNotes.extend(files.get(0).notes(), added)
              : Map.of();
      Configuration job = new Configuration(plan.context().hadoopConfiguration());
      ParquetOutput.configure(job, columns, added, notes);
      output.writeParquet(plan, rows, job);
    } else {
      ParquetJson json =
          new ParquetJson(
              columns,
              added,
              ZoneId.of(plan.setting("spark.sql.session.timeZone"), ZoneId.SHORT_IDS));
      output.writeLines(plan, rows.map(json::write));
    }
  }

  private Iterator<ParquetRow> annotate(Slice slice, SerializableConfiguration hadoop)
      throws IOException {
    String file = Location.display(new Path(slice.file()));
    return slice.read(
        hadoop.value(),
        (row, number) -> {
          List<@Nullable Object> added = new ArrayList<>(slice.partition());
          added.add(result(file, number, row));
          return new ParquetRow(row, RowParser.row(added.toArray()));
        });
  }

  private Row result(String file, long number, Group row) {
    if (!row.getType().containsField(textColumn) || row.getFieldRepetitionCount(textColumn) == 0) {
      return parser.failure(
          file, number, file + ":" + number + ": '" + textColumn + "' is null", null);
    }
    boolean isString = row.getType().getType(textColumn).getLogicalTypeAnnotation() != null;
    return parser.document(file, number, row.getBinary(textColumn, 0).getBytes(), isString);
  }

  private void check(MessageType columns, StructType partitions) {
    if (!columns.containsField(textColumn)) {
      throw new UsageException(
          "the input has no column '%s'; choose with --text-column from %s"
              .formatted(
                  textColumn,
                  columns.getFields().stream()
                      .map(Type::getName)
                      .collect(Collectors.joining(", "))));
    } else if (columns.containsField(resultColumn)
        || Stream.of(partitions.fieldNames()).anyMatch(resultColumn::equals)) {
      throw new UsageException(
          "the input has a column '" + resultColumn + "'; name another with --result-column");
    } else if (!isText(columns.getType(textColumn))) {
      throw new UsageException(
          "the column '%s' holds %s, not text; name another with --text-column"
              .formatted(textColumn, Columns.describe(columns.getType(textColumn))));
    }
  }

  private static boolean isText(Type column) {
    if (!column.isPrimitive() || column.isRepetition(Type.Repetition.REPEATED)) {
      return false;
    }
    PrimitiveTypeName stored = column.asPrimitiveType().getPrimitiveTypeName();
    LogicalTypeAnnotation meaning = column.getLogicalTypeAnnotation();
    return meaning == null
        ? stored == PrimitiveTypeName.BINARY || stored == PrimitiveTypeName.FIXED_LEN_BYTE_ARRAY
        : Columns.isString(meaning) || Columns.isAlwaysNull(column);
  }
}
