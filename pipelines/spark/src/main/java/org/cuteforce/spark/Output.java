package org.cuteforce.spark;

import java.io.IOException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;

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
      if (!name.matches("\\.?(part-\\d+-.*|_SUCCESS(\\.crc)?|_temporary)")) {
        throw new IOException(
            folder + ": holds " + name + ", which no job wrote; choose a new folder");
      }
    }
    if (!overwrite) {
      throw new IOException(
          folder + ": exists; choose a new folder, or replace it with --overwrite");
    }
  }

  void write(Dataset<Row> rows) {
    if (layout == Layout.PARQUET) {
      writer(rows).parquet(folder.path().toString());
    } else {
      // By default Spark drops null fields, and cuts times to milliseconds.
      writer(rows)
          .option("ignoreNullFields", false)
          .option("timestampFormat", "yyyy-MM-dd'T'HH:mm:ss.SSSSSSXXX")
          .option("timestampNTZFormat", "yyyy-MM-dd'T'HH:mm:ss.SSSSSS")
          .json(folder.path().toString());
    }
  }

  void writeLines(Dataset<String> lines) {
    writer(lines).text(folder.path().toString());
  }

  private <T> DataFrameWriter<T> writer(Dataset<T> rows) {
    return rows.write().mode(overwrite ? SaveMode.Overwrite : SaveMode.ErrorIfExists);
  }
}
