package org.cuteforce.overlay.internal.notation;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.cuteforce.io.NotationException;
import org.cuteforce.io.internal.file.UserFiles;
import org.cuteforce.overlay.internal.atn.Atn;
import org.cuteforce.overlay.internal.notation.Compiler.Text;

/** Reads the built-in grammar, and users' files however an editor saved them. */
public final class TextFiles {
  private static final List<String> ENGLISH =
      List.of(
          "words",
          "frames",
          "sentences",
          "clauses",
          "verbs",
          "nouns",
          "modifiers",
          "chunks",
          "preferences");

  private static final int MAX_CHARACTERS = 10_000_000;

  private TextFiles() {}

  /** Returns the files of the built-in grammar. */
  public static List<Text> english() throws IOException {
    List<Text> files = new ArrayList<>();
    for (String part : ENGLISH) {
      files.add(resource("english/" + part + ".atn"));
    }
    return files;
  }

  /** Reads a file that is built in. */
  public static Text resource(String name) throws IOException {
    try (InputStream in = TextFiles.class.getResourceAsStream("/org/cuteforce/overlay/" + name)) {
      return read(Objects.requireNonNull(in, name), name);
    }
  }

  /** Compiles the built-in grammar with some files laid over it. */
  public static Atn grammar(List<Path> networks) throws IOException {
    List<Text> files = english();
    for (Path file : networks) {
      files.add(read(file));
    }
    return checked(() -> Compiler.compile(files));
  }

  /** Runs a reader, and reports its mistake as users get to see it. */
  public static <T> T checked(Supplier<T> reader) throws NotationException {
    try {
      return reader.get();
    } catch (Mistake mistake) {
      throw new NotationException(String.valueOf(mistake.getMessage()), mistake.line());
    }
  }

  /** Reads a file. */
  public static Text read(Path file) throws IOException {
    return new Text(file.toString(), UserFiles.read(file, MAX_CHARACTERS));
  }

  /** Reads a stream, which stays open. */
  public static Text read(InputStream in, String name) throws IOException {
    return new Text(name, UserFiles.read(in, name, MAX_CHARACTERS));
  }
}
