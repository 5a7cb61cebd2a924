package org.cuteforce.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopStreams;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.MessageType;

/** What the footer of a Parquet file says. */
final class ParquetFile implements Serializable {
  private static final long serialVersionUID = 1;

  private final String name;
  private final long bytes;
  private final long rows;
  private final Schema schema;
  private final HashMap<String, String> notes;

  private ParquetFile(String name, long bytes, ParquetFileReader reader) throws IOException {
    this.name = name;
    this.bytes = bytes;
    rows = reader.getRecordCount();
    schema = new Schema(reader.getFileMetaData().getSchema());
    notes = new HashMap<>(reader.getFileMetaData().getKeyValueMetaData());
  }

  static ParquetFile inspect(String file, Configuration hadoop) throws IOException {
    Location location = Location.of(file, hadoop);
    try (ParquetFileReader reader = open(location, hadoop)) {
      return new ParquetFile(file, location.size(), reader);
    } catch (IOException | RuntimeException problem) {
      throw damaged(location, problem);
    }
  }

  /** Opens a file on the location's own file system, which has no checksum files to go stale. */
  static ParquetFileReader open(Location location, Configuration hadoop) throws IOException {
    long size = location.size();
    InputFile file =
        new InputFile() {
          @Override
          public long getLength() {
            return size;
          }

          @Override
          public SeekableInputStream newStream() throws IOException {
            return HadoopStreams.wrap(location.system().open(location.path()));
          }

          @Override
          public String toString() {
            return "it";
          }
        };
    return ParquetFileReader.open(
        file,
        HadoopReadOptions.builder(hadoop, location.path())
            .usePageChecksumVerification(true)
            .withUseHadoopVectoredIo(false)
            .build());
  }

  static IOException damaged(Location file, Exception problem) {
    String cause = String.valueOf(problem.getMessage()).lines().findFirst().orElse("");
    return new IOException(file + ": cannot be read as Parquet: " + cause, problem);
  }

  /** Returns the qualified name. */
  String name() {
    return name;
  }

  long bytes() {
    return bytes;
  }

  long rows() {
    return rows;
  }

  MessageType columns() {
    return schema.type();
  }

  /** Returns the footer's keys and values. */
  Map<String, String> notes() {
    return notes;
  }
}
