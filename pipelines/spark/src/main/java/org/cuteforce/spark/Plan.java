package org.cuteforce.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.function.Consumer;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;

/**
 * What the three kinds of input share. It stays on the driver.
 *
 * @param partitions how many tasks parse
 */
record Plan(SparkSession spark, Corpus corpus, RowParser parser, int partitions) {
  private static final int MAX_READERS = 10_000;

  /** A batch is full when it has this much text. */
  static final int BATCH_CHARS = 1 << 13;

  /** Opens a file. */
  interface Bytes {
    InputStream open() throws IOException;
  }

  /**
   * Cuts a file into batches, on an executor. They are plain classes, because Kryo cannot carry
   * records. The last one notes why the rest of the file cannot be read, if so.
   */
  interface Splitter<T> extends Serializable {
    void split(String name, Bytes bytes, Consumer<T> batches);
  }

  /**
   * Cuts the files into batches. A file's encoding and its sentences show only from its start, so
   * one task reads it, which is far quicker than parsing, and has its batches in order.
   */
  <T> JavaRDD<T> read(Splitter<T> splitter) {
    Broadcast<SerializableConfiguration> hadoop = hadoop();
    return files()
        .flatMap(
            file ->
                Feed.<T>of(
                    batches -> {
                      String name = Location.display(new Path(file));
                      splitter.split(
                          name, () -> Corpus.open(file, hadoop.value().value()), batches);
                    }));
  }

  /** Returns the names of the files, for tasks that read them. */
  JavaRDD<String> files() {
    int readers = Math.min(MAX_READERS, Math.min(corpus.files().size(), partitions));
    return context().parallelize(corpus.files(), readers);
  }

  /** Sends the file systems' settings to the executors. */
  Broadcast<SerializableConfiguration> hadoop() {
    return context().broadcast(new SerializableConfiguration(context().hadoopConfiguration()));
  }

  JavaSparkContext context() {
    return JavaSparkContext.fromSparkContext(spark.sparkContext());
  }

  /** Returns the value of one of Spark's settings. */
  String setting(String name) {
    return spark.conf().get(name);
  }
}
