package org.cuteforce.train.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cuteforce.name.Name;
import org.cuteforce.text.Sentence;

/** A sentence of a file in IOB2, with its names. Immutable. */
public record GoldNames(Sentence sentence, List<Name> names) {
  /** Copies the list. */
  public GoldNames {
    names = List.copyOf(names);
  }

  /** Returns whether a file is named as one in IOB2. */
  public static boolean areIn(Path file) {
    return file.toString().matches("(?is).*\\.iob2(\\.gz)?");
  }

  /**
   * Reads a file, gzipped or not, with our own tokens.
   *
   * @throws IOException with the file, the line and the cause, if the file is malformed
   */
  public static List<GoldNames> read(Path file) throws IOException {
    return Iob2Reader.read(file);
  }
}
