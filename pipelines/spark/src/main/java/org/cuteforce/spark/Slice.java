package org.cuteforce.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.BiFunction;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.IOUtils;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.MessageType;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/**
 * Neighbouring rows of a Parquet file. Several tasks may read one row group, each for its own rows:
 * that costs little beside parsing, and no row has to travel.
 */
final class Slice implements Serializable {
  private static final long serialVersionUID = 1;

  private final String file;
  private final long from;
  private final long to;
  private final ArrayList<@Nullable Object> partition;

  private Slice(String file, long from, long to, List<@Nullable Object> partition) {
    this.file = file;
    this.from = from;
    this.to = to;
    this.partition = new ArrayList<>(partition);
  }

  /** Returns the slices of each task, so that all get about as many bytes. */
  static List<List<Slice>> deal(List<ParquetFile> files, Partitions partitions, int tasks) {
    List<List<Slice>> dealt = new ArrayList<>();
    while (dealt.size() < tasks) {
      dealt.add(new ArrayList<>());
    }
    double share = (double) files.stream().mapToLong(ParquetFile::bytes).sum() / tasks;
    long before = 0;
    for (ParquetFile file : files) {
      long from = 0;
      for (int task = Math.min(tasks - 1, (int) (before / share)); from < file.rows(); task++) {
        double part = task == tasks - 1 ? 1 : ((task + 1) * share - before) / file.bytes();
        long to = Math.min(file.rows(), Math.round(part * file.rows()));
        if (to > from) {
          dealt.get(task).add(new Slice(file.name(), from, to, partitions.of(file.name())));
          from = to;
        }
      }
      before += file.bytes();
    }
    return dealt;
  }

  String file() {
    return file;
  }

  /** Returns the values that the file's folders stand for. */
  List<@Nullable Object> partition() {
    return partition;
  }

  /** Streams what a function makes of each row and its number in the file, which is from 1. */
  <T> Iterator<T> read(Configuration hadoop, BiFunction<Group, Long, T> function)
      throws IOException {
    Rows rows = new Rows(Location.of(file, hadoop), hadoop);
    return new Iterator<>() {
      private long done = from;

      @Override
      public boolean hasNext() {
        return done < to;
      }

      @Override
      public T next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        Group row = rows.skipTo(done++);
        T result = function.apply(row, done);
        if (done == to) {
          rows.close();
        }
        return result;
      }
    };
  }

  /** A cursor that only moves forward. */
  private static final class Rows {
    private final Location location;
    private final ParquetFileReader reader;
    private @Nullable RecordReader<Group> records;
    private int nextGroup;
    private long position;
    private long endOfGroup;

    Rows(Location location, Configuration hadoop) throws IOException {
      this.location = location;
      reader = ParquetFile.open(location, hadoop);
      TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> close());
    }

    Group skipTo(long row) {
      try {
        while (row >= endOfGroup) {
          records = null;
          position = endOfGroup;
          endOfGroup += reader.getRowGroups().get(nextGroup++).getRowCount();
        }
        if (records == null) {
          MessageType type = reader.getFileMetaData().getSchema();
          records =
              new ColumnIOFactory(reader.getFileMetaData().getCreatedBy())
                  .getColumnIO(type)
                  .getRecordReader(
                      reader.readRowGroup(nextGroup - 1), new GroupRecordConverter(type));
        }
        while (position++ < row) {
          records.read();
        }
        return records.read();
      } catch (IOException | RuntimeException problem) {
        throw new UncheckedIOException(ParquetFile.damaged(location, problem));
      }
    }

    void close() {
      records = null;
      IOUtils.closeStream(reader);
    }
  }
}
