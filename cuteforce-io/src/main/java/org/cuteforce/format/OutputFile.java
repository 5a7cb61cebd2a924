package org.cuteforce.format;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** A file of one format, which takes the output of sentences in UTF-8. Not thread-safe. */
public class OutputFile extends FilterOutputStream {
  OutputFile(OutputStream out) {
    super(out);
  }

  /**
   * Says that the next sentences, if there are any, are those of another document. Most formats do
   * not show that. Sentences before the first call are a document without a name.
   */
  public void begin(String document) throws IOException {}

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    out.write(bytes, offset, length);
  }
}
