package org.cuteforce.spark;

import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.parquet.hadoop.ParquetOutputFormat;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** The folder that the job writes. */
record Output(Location folder, Layout layout, boolean overwrite) {
  /** Refuses to replace anything unasked, and even when asked anything but Spark's own files. */
  void check() throws IOException {
    if (!folder.system().exists(folder.path())) {
      return;
    }
    if (!folder.system().getFileStatus(folder.path()).isDirectory()) {
      throw new IOException(folder + ": exists, and is not a folder");
    }
    for (FileStatus entry : folder.system().listStatus(folder.path())) {
      String name = entry.getPath().getName();
      if (!name.matches("\\.?(part-(\\d+-|r-\\d+).*|_SUCCESS(\\.crc)?|_temporary)")) {
        throw new IOException(
            folder + ": holds " + name + ", which no job wrote; choose a new folder");
      }
    }
    if (!overwrite) {
      throw new IOException(
          folder + ": exists; choose a new folder, or replace it with --overwrite");
    }
  }

  void write(Plan plan, JavaRDD<Row> rows, StructType type) {
    Dataset<Row> table = plan.spark().createDataFrame(rows, type);
    if (layout == Layout.PARQUET) {
      writer(table).parquet(folder.path().toString());
    } else {
      writer(table).option("ignoreNullFields", false).json(folder.path().toString());
    }
  }

  void writeLines(Plan plan, JavaRDD<String> lines) {
    writer(plan.spark().createDataset(lines.rdd(), Encoders.STRING()))
        .text(folder.path().toString());
  }

  /** Takes a job that {@link ParquetOutput} has configured. */
  void writeParquet(Plan plan, JavaRDD<ParquetRow> rows, Configuration job) throws IOException {
    String codec = plan.setting("spark.sql.parquet.compression.codec");
    job.set(ParquetOutputFormat.COMPRESSION, codec.equals("none") ? "uncompressed" : codec);
    job.set(ParquetOutputFormat.JOB_SUMMARY_LEVEL, "none");
    if (overwrite) {
      folder.system().delete(folder.path(), true);
    }
    rows.mapToPair(row -> new Tuple2<@Nullable Void, ParquetRow>(null, row))
        .saveAsNewAPIHadoopFile(
            folder.path().toString(), Void.class, ParquetRow.class, ParquetOutputFormat.class, job);
  }

  private <T> DataFrameWriter<T> writer(Dataset<T> rows) {
    return rows.write().mode(overwrite ? SaveMode.Overwrite : SaveMode.ErrorIfExists);
  }
}
