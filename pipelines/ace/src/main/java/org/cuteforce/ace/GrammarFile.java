package org.cuteforce.ace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.cuteforce.engine.SettingsException;

/** Tells what the option {@code -g} names. */
final class GrammarFile {
  private static final int HEAD_BYTES = 1 << 16;
  private static final Pattern CONFIGURATION = Pattern.compile("grammar-top\\s*:=");
  private static final Pattern TRANSFER =
      Pattern.compile("(?m)^[ \\t]*transfer\\s*:=\\s*(yes|true)");

  private GrammarFile() {}

  /**
   * Returns whether a path is a grammar's folder or configuration, and not an image.
   *
   * @throws SettingsException if it configures a transfer grammar
   */
  static boolean isSource(Path grammar) throws IOException {
    if (Files.isDirectory(grammar)) {
      return true;
    }
    String head;
    try (InputStream in = Files.newInputStream(grammar)) {
      head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
    }
    boolean source =
        grammar.toString().endsWith(".tdl")
            || (head.indexOf('\0') < 0 && CONFIGURATION.matcher(head).find());
    if (source && TRANSFER.matcher(head).find()) {
      throw new SettingsException(grammar + ": " + OtherOptions.unsupported("transfer"));
    }
    return source;
  }
}
