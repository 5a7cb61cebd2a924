package org.cuteforce.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Puts a header before what is written to it, or in the place of nothing. Not thread-safe. */
final class Headed extends OutputFile {
  private String header;

  Headed(String header, OutputStream out) {
    super(out);
    this.header = header;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    writeHeader();
    out.write(bytes, offset, length);
  }

  private void writeHeader() throws IOException {
    if (!header.isEmpty()) {
      out.write(header.getBytes(StandardCharsets.UTF_8));
      header = "";
    }
  }

  @Override
  public void close() throws IOException {
    try {
      writeHeader();
    } finally {
      super.close();
    }
  }
}
