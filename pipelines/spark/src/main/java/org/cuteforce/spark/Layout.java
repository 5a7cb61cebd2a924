package org.cuteforce.spark;

import java.util.Locale;
import java.util.stream.Stream;
import org.cuteforce.io.Packing;

/** The kinds of file that the job reads. It writes the last two. */
enum Layout {
  TEXT,
  JSONL,
  PARQUET;

  /** Judges by a name's ending, before that of any compression. */
  static Layout of(String name) {
    String plain = Packing.unpackedName(name.replaceFirst("/+$", "")).toLowerCase(Locale.ROOT);
    if (plain.endsWith(".parquet")) {
      return PARQUET;
    }
    return Stream.of(".jsonl", ".ndjson", ".json").anyMatch(plain::endsWith) ? JSONL : TEXT;
  }
}
