package org.cuteforce.spark;

import java.net.URI;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF3;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;

/** Parses a column of Parquet files, and adds the result as another. */
final class ParquetTable {
  private ParquetTable() {}

  /** Takes the input as the user named it, so that folders like {@code year=2020} are columns. */
  static void parse(
      Plan plan, List<String> inputs, String textColumn, String resultColumn, Output output) {
    Dataset<Row> table =
        plan.spark().read().option("mergeSchema", true).parquet(inputs.toArray(String[]::new));
    DataType type = check(table.schema(), textColumn, resultColumn);
    requireAllFiles(plan.corpus(), table);
    String encoding = type instanceof StringType ? StandardCharsets.UTF_8.name() : plan.encoding();
    RowParser parser = plan.parser();
    UDF3<String, Long, byte[], Row> parse =
        (uri, index, text) -> {
          String file = Location.display(new Path(URI.create(uri)));
          long row = index + 1;
          return text == null
              ? parser.failure(file, row, file + ":" + row + ": '" + textColumn + "' is null", null)
              : parser.document(
                  file, row, text, encoding == null ? null : Charset.forName(encoding));
        };
    Column metadata = table.metadataColumn("_metadata");
    Column origin = column(resultColumn);
    // Nondeterministic, so that Spark neither repeats the call nor moves it before the shuffle.
    Column result =
        functions
            .udf(parse, parser.documentType())
            .asNondeterministic()
            .apply(
                origin.getField("file_path"),
                origin.getField("row_index"),
                column(textColumn).cast(DataTypes.BinaryType));
    output.write(
        table
            .withColumn(
                resultColumn,
                functions.struct(
                    metadata.getField("file_path").as("file_path"),
                    metadata.getField("row_index").as("row_index")))
            .repartition(plan.partitions())
            .withColumn(resultColumn, result));
  }

  private static DataType check(StructType schema, String textColumn, String resultColumn) {
    List<String> names = List.of(schema.fieldNames());
    if (!names.contains(textColumn)) {
      throw new UsageException(
          "the input has no column '%s'; choose with --text-column from %s"
              .formatted(textColumn, String.join(", ", names)));
    } else if (names.contains(resultColumn)) {
      throw new UsageException(
          "the input has a column '" + resultColumn + "'; name another with --result-column");
    }
    DataType type = schema.apply(textColumn).dataType();
    if (!(type instanceof StringType || type instanceof BinaryType)) {
      throw new UsageException(
          "the column '%s' holds %s, not text; name another with --text-column"
              .formatted(textColumn, type.simpleString()));
    }
    return type;
  }

  /** Spark silently skips subfolders that are not partitions, and names that it takes as hidden. */
  private static void requireAllFiles(Corpus corpus, Dataset<Row> table) {
    Set<Path> read =
        Stream.of(table.inputFiles()).map(URI::create).map(Path::new).collect(Collectors.toSet());
    for (String file : corpus.files()) {
      Path path = new Path(file);
      if (!read.contains(path) && Layout.of(file) == Layout.PARQUET) {
        throw new UsageException(
            Location.display(path)
                + ": Spark would skip it; name its folder as an input, and use no '_' in front");
      }
    }
  }

  /** Quotes a name, in which a dot would otherwise select a field. */
  private static Column column(String name) {
    return functions.col("`" + name.replace("`", "``") + "`");
  }
}
