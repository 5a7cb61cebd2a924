package org.cuteforce.overlay;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cuteforce.overlay.internal.atn.Atn;
import org.cuteforce.overlay.internal.notation.Compiler;
import org.cuteforce.overlay.internal.notation.Compiler.Text;
import org.cuteforce.overlay.internal.notation.Mistake;
import org.cuteforce.text.TextDecoder;

/** Networks and preference tests, compiled. Immutable: load one once, and share it. */
public final class OverlayGrammar {
  private static final List<String> ENGLISH =
      List.of(
          "words", "frames", "sentences", "clauses", "verbs", "nouns", "modifiers", "chunks", "preferences");

  private static final int MAX_CHARACTERS = 10_000_000;

  private final List<Text> files;
  private final Atn atn;

  private OverlayGrammar(List<Text> files) throws NotationException {
    this.files = List.copyOf(files);
    try {
      atn = Compiler.compile(files);
    } catch (Mistake mistake) {
      throw new NotationException(String.valueOf(mistake.getMessage()), mistake.line(), mistake);
    }
  }

  /** Compiles the built-in grammar of English. */
  public static OverlayGrammar english() {
    try {
      List<Text> files = new ArrayList<>();
      for (String part : ENGLISH) {
        String name = "english/" + part + ".atn";
        try (InputStream in = OverlayGrammar.class.getResourceAsStream(name)) {
          files.add(read(Objects.requireNonNull(in, name), name));
        }
      }
      return new OverlayGrammar(files);
    } catch (IOException e) {
      throw new UncheckedIOException("the built-in grammar is damaged", e);
    }
  }

  /**
   * Returns this grammar with a file laid over it. The file may add networks, arcs, word classes
   * and tests, and redefine the last two; if it says {@code standalone}, it is a whole grammar.
   *
   * @throws NotationException for a mistake in the file
   */
  public OverlayGrammar with(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": a folder, not a file of networks");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return with(in, file.toString());
    }
  }

  /** Like {@link #with(Path)} for a stream, which stays open; {@code location} names it. */
  public OverlayGrammar with(InputStream in, String location) throws IOException {
    List<Text> all = new ArrayList<>(files);
    all.add(read(in, location));
    return new OverlayGrammar(all);
  }

  Atn atn() {
    return atn;
  }

  private static Text read(InputStream in, String name) throws IOException {
    Reader reader = TextDecoder.open(in, name, null, warning -> {});
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[8192];
    for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
      if (text.append(buffer, 0, count).length() > MAX_CHARACTERS) {
        throw new IOException(name + ": longer than " + MAX_CHARACTERS + " characters");
      }
    }
    return new Text(name, text.toString());
  }
}
