package org.cuteforce.spark;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.text.TextDecoder;
import org.jspecify.annotations.Nullable;

/** Neighbouring lines of a file, as bytes, so that a damaged line harms no other. */
final class LineBatch implements Serializable {
  private static final long serialVersionUID = 1;

  private final String file;
  private final long first;
  private final ArrayList<byte[]> lines = new ArrayList<>();
  private final ArrayList<String> warnings = new ArrayList<>();
  private @Nullable String error;

  private LineBatch(String file, long first) {
    this.file = file;
    this.first = first;
  }

  static Batches<LineBatch> read(String name, Batches.Bytes bytes, @Nullable Charset encoding) {
    return new Splitter(name, bytes, encoding);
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

  List<String> warnings() {
    return warnings;
  }

  /** Returns why the file cannot be read past these lines, if so. */
  @Nullable String error() {
    return error;
  }

  private static final class Splitter extends Batches<LineBatch> {
    private final String name;
    private final @Nullable Charset encoding;
    private final List<String> warnings = new ArrayList<>();
    private @Nullable BufferedReader reader;
    private Charset carrier = StandardCharsets.UTF_8;
    private long count;

    Splitter(String name, Bytes bytes, @Nullable Charset encoding) {
      super(bytes);
      this.name = name;
      this.encoding = encoding;
    }

    @Override
    LineBatch start() {
      return new LineBatch(name, count + 1);
    }

    @Override
    boolean fill(LineBatch batch, InputStream stream) throws IOException {
      reader = reader == null ? new BufferedReader(open(stream)) : reader;
      int size = 0;
      for (String line; size < CHARS && (line = reader.readLine()) != null; count++) {
        batch.lines.add(line.getBytes(carrier));
        size += line.length() + 1;
      }
      batch.warnings.addAll(warnings);
      warnings.clear();
      return size >= CHARS;
    }

    /** JSON starts with ASCII, so UTF-16 and UTF-32 show a zero in the first four bytes. */
    private Reader open(InputStream stream) throws IOException {
      InputStream in = new BufferedInputStream(stream);
      in.mark(4);
      String start = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
      in.reset();
      if (encoding != null || start.indexOf(0) >= 0) {
        return TextDecoder.open(in, name, encoding, warnings::add);
      }
      // Latin-1 turns each byte into a character, and back.
      carrier = StandardCharsets.ISO_8859_1;
      return new InputStreamReader(in, carrier);
    }

    @Override
    void fail(LineBatch batch, IOException problem) {
      batch.error = Corpus.describe(name, problem);
    }
  }
}
