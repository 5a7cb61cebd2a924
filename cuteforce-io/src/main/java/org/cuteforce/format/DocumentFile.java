package org.cuteforce.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.cuteforce.layer.Place;

/** Joins the lines of each document's sentences into one object, as they come. Not thread-safe. */
final class DocumentFile extends OutputFile {
  /** Rises when a field goes or changes its meaning, but not when one is added. */
  private static final int VERSION = 1;

  private boolean open;

  /** Whether a sentence has ended. Only what comes next tells whether a comma follows it. */
  private boolean ended;

  DocumentFile(OutputStream out) {
    super(out);
  }

  @Override
  public void begin(String document) throws IOException {
    end();
    StringBuilder head = new StringBuilder();
    Json json = new Json(head).open('{').field("version", VERSION).field("document", document);
    json.key("sentences").open('[');
    out.write(head.toString().getBytes(StandardCharsets.UTF_8));
    open = true;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (length == 0) {
      return;
    } else if (!open) {
      begin(Place.UNNAMED);
    }
    byte[] joined = new byte[length + 1];
    int size = 0;
    for (int i = offset; i < offset + length; i++) {
      if (ended) {
        joined[size++] = ',';
      }
      ended = bytes[i] == '\n';
      if (!ended) {
        joined[size++] = bytes[i];
      }
    }
    out.write(joined, 0, size);
  }

  private void end() throws IOException {
    if (open) {
      open = false;
      ended = false;
      out.write(new byte[] {']', '}', '\n'});
    }
  }

  @Override
  public void close() throws IOException {
    try {
      end();
    } finally {
      super.close();
    }
  }
}
