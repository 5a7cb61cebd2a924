package org.cuteforce.overlay;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.io.NotationException;
import org.cuteforce.overlay.internal.atn.Atn;
import org.cuteforce.overlay.internal.notation.Compiler;
import org.cuteforce.overlay.internal.notation.Compiler.Text;
import org.cuteforce.overlay.internal.notation.TextFiles;

/** Networks and preference tests, compiled. Immutable: load one once, and share it. */
public final class OverlayGrammar {
  private final List<Text> files;
  private final Atn atn;

  private OverlayGrammar(List<Text> files) throws NotationException {
    this.files = List.copyOf(files);
    atn = TextFiles.checked(() -> Compiler.compile(files));
  }

  /** Compiles the built-in grammar of English. */
  public static OverlayGrammar english() {
    try {
      return new OverlayGrammar(TextFiles.english());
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
    return with(TextFiles.read(file));
  }

  /** Like {@link #with(Path)} for a stream, which stays open; {@code location} names it. */
  public OverlayGrammar with(InputStream in, String location) throws IOException {
    return with(TextFiles.read(in, location));
  }

  private OverlayGrammar with(Text file) throws NotationException {
    List<Text> all = new ArrayList<>(files);
    all.add(file);
    return new OverlayGrammar(all);
  }

  Atn atn() {
    return atn;
  }
}
