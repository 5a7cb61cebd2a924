package org.cuteforce.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;

/**
 * How outputs are named, and which names their file system takes for one.
 *
 * @param root the real path of the output folder
 * @param reserved the files at its top that belong to no document
 * @param foldsCase whether {@code a} and {@code A} name one file
 * @param foldsAccents whether composed and decomposed letters do
 */
record Layout(
    Path root, String extension, Set<String> reserved, boolean foldsCase, boolean foldsAccents) {
  /** Tries out the file system, in a folder whose files are thrown away. */
  static Layout probe(Path root, Path scratch, String extension, Set<String> reserved)
      throws IOException {
    return new Layout(
        root,
        extension,
        reserved,
        confuses(scratch, "probe", "PROBE"),
        confuses(scratch, "\u00e9", "e\u0301"));
  }

  private static boolean confuses(Path scratch, String one, String other) throws IOException {
    try {
      Path file = Files.createFile(scratch.resolve(one));
      boolean confused = Files.exists(scratch.resolve(other));
      Files.delete(file);
      return confused;
    } catch (InvalidPathException e) {
      return false; // The locale has no such letters, so no document's name has them either.
    }
  }

  /** The input keeps its own extension, or {@code a.txt} and {@code a.md} would meet. */
  String outputOf(String input) {
    return input + "." + extension;
  }

  boolean foldsNames() {
    return foldsCase || foldsAccents;
  }

  String fold(String name) {
    String folded = foldsAccents ? Normalizer.normalize(name, Normalizer.Form.NFD) : name;
    return foldsCase ? folded.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT) : folded;
  }

  boolean isReserved(String name) {
    return reserved.stream().map(this::fold).anyMatch(fold(name)::equals);
  }
}
