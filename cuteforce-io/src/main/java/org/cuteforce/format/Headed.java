package org.cuteforce.format;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Puts a header before what is written to it, or in the place of nothing. Not thread-safe. */
final class Headed extends FilterOutputStream {
  private String header;

  Headed(String header, OutputStream out) {
    super(out);
    this.header = header;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    begin();
    out.write(bytes, offset, length);
  }

  private void begin() throws IOException {
    if (!header.isEmpty()) {
      out.write(header.getBytes(StandardCharsets.UTF_8));
      header = "";
    }
  }

  @Override
  public void close() throws IOException {
    try {
      begin();
    } finally {
      super.close();
    }
  }
}
