package org.cuteforce.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.apache.parquet.format.Util;
import org.apache.parquet.format.converter.ParquetMetadataConverter;
import org.apache.parquet.hadoop.metadata.FileMetaData;
import org.apache.parquet.hadoop.metadata.ParquetMetadata;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/**
 * Parquet's columns in a form that can travel: the footer of an empty file. Their notation as text
 * cannot hold a name with a space.
 */
final class Schema implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] footer;
  private transient @Nullable MessageType type;

  Schema(MessageType type) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ParquetMetadata empty = new ParquetMetadata(new FileMetaData(type, Map.of(), ""), List.of());
    Util.writeFileMetaData(new ParquetMetadataConverter().toParquetMetadata(1, empty), bytes);
    footer = bytes.toByteArray();
  }

  private Schema(byte[] footer) {
    this.footer = footer;
  }

  static Schema decode(String encoded) {
    return new Schema(Base64.getDecoder().decode(encoded));
  }

  String encode() {
    return Base64.getEncoder().encodeToString(footer);
  }

  MessageType type() {
    if (type == null) {
      try {
        type =
            new ParquetMetadataConverter()
                .fromParquetMetadata(Util.readFileMetaData(new ByteArrayInputStream(footer)))
                .getFileMetaData()
                .getSchema();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return type;
  }
}
