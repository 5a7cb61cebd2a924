package org.cuteforce.grammar;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The toy grammar, compiled once, and copies of its sources to tamper with. */
final class Toy {
  static final Path SOURCES =
      Path.of(System.getProperty("cuteforce.root"), "src-test-resources", "toy");
  static final Grammar GRAMMAR = compile();

  private Toy() {}

  private static Grammar compile() {
    try {
      return Grammar.compile(
          SOURCES,
          warning -> {
            throw new AssertionError(warning);
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path copyTo(Path folder) throws IOException {
    Path copy = folder.resolve("toy");
    try (Stream<Path> files = Files.walk(SOURCES)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(SOURCES.relativize(file)));
      }
    }
    return copy;
  }

  static void edit(Path file, String old, String replacement) throws IOException {
    String text = Files.readString(file);
    if (!text.contains(old)) {
      throw new AssertionError(file + " lacks " + old);
    }
    Files.writeString(file, text.replace(old, replacement));
  }

  /** Spells out a tree such as {@code (sp-hd_n_c the_1/the (n_sg_ilr dog_n1/dog))} in UDF. */
  static String udf(String tree) {
    return tree.replaceAll("\\((\\S+) ", "(0 $1 0 0 0 ")
        .replaceAll("([^\\s(]+)/([^\\s)]+)", "(0 $1 0 0 0 (\"$2\"))")
        .replace('~', ' ');
  }
}
