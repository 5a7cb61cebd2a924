package org.cuteforce.spark;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cuteforce.io.Packing;
import org.cuteforce.io.TextDecoder;
import org.jspecify.annotations.Nullable;

/** Neighbouring lines of a file, as bytes, so that a damaged line harms no other. */
final class LineBatch implements Serializable {
  private static final long serialVersionUID = 1;

  private final String file;
  private final long first;
  private final ArrayList<byte[]> lines = new ArrayList<>();
  private @Nullable String error;

  private LineBatch(String file, long first) {
    this.file = file;
    this.first = first;
  }

  /** Cuts a file into batches. */
  static void split(
      String name, Plan.Bytes bytes, @Nullable Charset encoding, Consumer<LineBatch> batches) {
    LineBatch batch = new LineBatch(name, 1);
    try (InputStream stored = bytes.open()) {
      InputStream in = new BufferedInputStream(Packing.unpack(stored, name));
      boolean decoded = encoding != null || isWide(in);
      // Latin-1 turns each byte into a character, and back.
      Charset carrier = decoded ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1;
      BufferedReader reader =
          new BufferedReader(
              decoded
                  ? new TextDecoder(name, false, SparkJob.ENCODING, unused -> {}).open(in, encoding)
                  : new InputStreamReader(in, carrier));
      int size = 0;
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        if (size >= Plan.BATCH_CHARS) {
          batches.accept(batch);
          batch = new LineBatch(name, batch.first + batch.lines.size());
          size = 0;
        }
        batch.lines.add(line.getBytes(carrier));
        size += line.length() + 1;
      }
    } catch (IOException problem) {
      batch.error = Corpus.describe(name, problem);
    }
    batches.accept(batch);
  }

  /** JSON starts with ASCII, so UTF-16 and UTF-32 show a zero in the first four bytes. */
  private static boolean isWide(InputStream in) throws IOException {
    in.mark(4);
    String start = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
    in.reset();
    return start.indexOf(0) >= 0;
  }

  String file() {
    return file;
  }

  /** Returns the number of the first line, from 1. */
  long first() {
    return first;
  }

  /** Returns the lines, in UTF-8 unless the file's encoding is left to detection. */
  List<byte[]> lines() {
    return lines;
  }

  /** Returns why the file cannot be read past these lines, if so. */
  @Nullable String error() {
    return error;
  }
}
