package org.cuteforce.spark;

import java.io.IOException;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetOutputFormat;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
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

  void write(Plan plan, JavaRDD<Row> rows, StructType type) throws IOException {
    DataFrameWriter<Row> writer = plan.spark().createDataFrame(rows, type).write();
    fill(
        layout == Layout.PARQUET
            ? writer::parquet
            : writer.option("ignoreNullFields", false)::json);
  }

  void writeLines(Plan plan, JavaRDD<String> lines) throws IOException {
    fill(plan.spark().createDataset(lines.rdd(), Encoders.STRING()).write()::text);
  }

  /** Takes a job that {@link ParquetOutput} has configured. */
  void writeParquet(Plan plan, JavaRDD<ParquetRow> rows, Configuration job) throws IOException {
    String codec = plan.setting("spark.sql.parquet.compression.codec");
    job.set(ParquetOutputFormat.COMPRESSION, codec.equals("none") ? "uncompressed" : codec);
    job.set(ParquetOutputFormat.JOB_SUMMARY_LEVEL, "none");
    fill(
        path ->
            rows.mapToPair(row -> new Tuple2<@Nullable Void, ParquetRow>(null, row))
                .saveAsNewAPIHadoopFile(
                    path, Void.class, ParquetRow.class, ParquetOutputFormat.class, job));
  }

  /** Runs a job that writes a new folder. An old output goes only once the new one is complete. */
  private void fill(Consumer<String> job) throws IOException {
    FileSystem system = folder.system();
    if (!overwrite || !system.exists(folder.path())) {
      job.accept(folder.path().toString());
      return;
    }
    String name = ".cuteforce-" + UUID.randomUUID();
    Path draft = new Path(folder.path().getParent(), name + ".new");
    Path old = new Path(folder.path().getParent(), name + ".old");
    boolean complete = false;
    try {
      job.accept(draft.toString());
      complete = true;
    } finally {
      if (!complete) {
        system.delete(draft, true);
      }
    }
    if (!system.rename(folder.path(), old) || !system.rename(draft, folder.path())) {
      throw new IOException(
          "%s: cannot be replaced; the new output is in %s, and the old one in its place or in %s"
              .formatted(folder, Location.display(draft), Location.display(old)));
    }
    system.delete(old, true);
  }
}
