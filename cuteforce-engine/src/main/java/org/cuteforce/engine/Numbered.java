package org.cuteforce.engine;

import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/**
 * Gives each sentence of CoNLL-U that lacks a {@code sent_id} its number as one. Not thread-safe.
 */
final class Numbered extends FilterOutputStream {
  private static final Pattern HAS_ID = Pattern.compile("(?m)^#\\s*sent_id\\s*=");

  private final ByteArrayOutputStream comments = new ByteArrayOutputStream();
  private long sentences;
  private boolean inComments = true;
  private boolean atLineStart = true;

  Numbered(OutputStream out) {
    super(out);
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    ByteArrayOutputStream ready = new ByteArrayOutputStream(length + length / 16);
    for (int start = offset, end; start < offset + length; start = end) {
      end = start + 1;
      while (end < offset + length && bytes[end - 1] != '\n') {
        end++;
      }
      if (inComments && atLineStart && bytes[start] != '#') {
        release(ready);
      }
      (inComments ? comments : ready).write(bytes, start, end - start);
      inComments |= atLineStart && bytes[start] == '\n';
      atLineStart = bytes[end - 1] == '\n';
    }
    ready.writeTo(out);
  }

  private void release(ByteArrayOutputStream ready) {
    String text = comments.toString(StandardCharsets.UTF_8);
    int place = Math.max(0, text.lastIndexOf("\n# text") + 1);
    sentences++;
    String whole =
        HAS_ID.matcher(text).find()
            ? text
            : text.substring(0, place) + "# sent_id = " + sentences + "\n" + text.substring(place);
    ready.writeBytes(whole.getBytes(StandardCharsets.UTF_8));
    comments.reset();
    inComments = false;
  }
}
