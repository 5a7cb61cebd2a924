package org.cuteforce.batch;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * What one output was made from. It holds digests of contents and no dates, so that a resumed run
 * leaves the same bytes as an unbroken one, and no edit can hide behind a date.
 *
 * @param settings the {@link Fingerprint} of the run
 * @param input the digest of the input
 * @param output the digest of the output
 * @param source the name of the input; empty if there is none
 */
record Stamp(String settings, String input, String output, String source) {
  private static final int LINES = 4;

  /** Returns null for a stamp that was cut short, which vouches for nothing. */
  static @Nullable Stamp decode(byte[] bytes) {
    String[] lines = new String(bytes, StandardCharsets.UTF_8).split("\n", LINES);
    return lines.length < LINES || !lines[3].endsWith("\n")
        ? null
        : new Stamp(lines[0], lines[1], lines[2], lines[3].substring(0, lines[3].length() - 1));
  }

  byte[] encode() {
    return String.join("\n", settings, input, output, source, "").getBytes(StandardCharsets.UTF_8);
  }
}
