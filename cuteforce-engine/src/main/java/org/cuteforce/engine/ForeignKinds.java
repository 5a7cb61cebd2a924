package org.cuteforce.engine;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.cuteforce.io.internal.Bytes;

/** The kinds of file that are text, but no prose, and that no reader here understands. */
final class ForeignKinds {
  private static final Map<String, String> BY_EXTENSION =
      Map.of(
          "tex latex ltx sty bib", "LaTeX",
          "ipynb", "a Jupyter notebook",
          "yaml yml toml ini", "a file of settings",
          "ps eps", "PostScript",
          "svg", "a picture",
          "py java js css cpp sql", "source code");

  private ForeignKinds() {}

  /** Returns what a file is by its name or its first bytes, if it is such. It consumes nothing. */
  static Optional<String> of(String name, BufferedInputStream in) throws IOException {
    if (Bytes.startsWith(in, "\\documentclass")) {
      return Optional.of("LaTeX");
    }
    String extension = " " + InputKind.extension(name) + " ";
    for (Map.Entry<String, String> kind : BY_EXTENSION.entrySet()) {
      if ((" " + kind.getKey() + " ").contains(extension)) {
        return Optional.of(kind.getValue());
      }
    }
    return Optional.empty();
  }
}
