package org.cuteforce.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.MessageType;

/** Writes and reads Parquet without Spark, which has no type for much of it. */
final class Tables {
  private Tables() {}

  /** Writes rows of one type, in row groups of three. */
  static Path write(Path file, List<? extends Group> rows, Map<String, String> notes)
      throws IOException {
    Files.createDirectories(file.getParent());
    try (ParquetWriter<Group> out =
        ExampleParquetWriter.builder(new LocalOutputFile(file))
            .withType((MessageType) rows.get(0).getType())
            .withExtraMetaData(notes)
            .withRowGroupRowCountLimit(3)
            .build()) {
      for (Group row : rows) {
        out.write(row);
      }
    }
    return file;
  }

  static List<Path> parts(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".parquet")).sorted().toList();
    }
  }

  static List<Group> read(Path folder) throws IOException {
    List<Group> rows = new ArrayList<>();
    for (Path part : parts(folder)) {
      try (ParquetFileReader in = ParquetFileReader.open(new LocalInputFile(part))) {
        MessageType type = in.getFileMetaData().getSchema();
        for (BlockMetaData block : in.getRowGroups()) {
          RecordReader<Group> records =
              new ColumnIOFactory()
                  .getColumnIO(type)
                  .getRecordReader(in.readNextRowGroup(), new GroupRecordConverter(type));
          Stream.generate(records::read).limit(block.getRowCount()).forEach(rows::add);
        }
      }
    }
    return rows;
  }
}
