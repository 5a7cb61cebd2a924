package org.cuteforce.large.internal;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** A file of named tensors of floats, which is mapped and not read. Thread-safe. */
final class Safetensors {
  private final JsonNode header;
  private final ByteBuffer data;

  /** Opens a file whose checksum has been checked. */
  Safetensors(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      ByteBuffer all = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
      byte[] json = new byte[Math.toIntExact(all.order(ByteOrder.LITTLE_ENDIAN).getLong())];
      all.get(json);
      header = new ObjectMapper().readTree(json);
      data = all.slice();
    }
  }

  /** Returns a view of a tensor, row after row. */
  FloatBuffer view(String name) {
    JsonNode range = header.required(name).required("data_offsets");
    int start = range.required(0).intValue();
    return data.slice(start, range.required(1).intValue() - start)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asFloatBuffer();
  }

  /** Returns a copy of a tensor, row after row. */
  float[] get(String name) {
    FloatBuffer view = view(name);
    float[] values = new float[view.remaining()];
    view.get(values);
    return values;
  }
}
