package org.cuteforce.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Cuts a text into derivations. One may take several lines, and ends where its brackets close. */
final class DerivationFile {
  private static final int MAX_LENGTH = 16_000_000;

  private static final Pattern BLANK = Pattern.compile("[\\h\\v]*+");

  /** A root that is not indented starts anew, so one lost bracket spoils only one derivation. */
  private static final Pattern START = Pattern.compile("\\((?![\\d\"])");

  private final BufferedReader in;
  private final String name;
  private final StringBuilder derivation = new StringBuilder();
  private long firstLine;
  private long line;
  private boolean afterCarriageReturn;
  private int depth;
  private boolean quoted;

  DerivationFile(Reader text, String name) {
    in = new BufferedReader(text);
    this.name = name;
  }

  /** Hands on the place and the text of each derivation. */
  void forEach(BiConsumer<String, String> action) throws IOException {
    for (String next = readLine(); next != null; next = readLine()) {
      if (START.matcher(next).lookingAt()) {
        end(action);
      }
      if (!BLANK.matcher(next).matches()) {
        add(next);
      }
      if (depth <= 0) {
        end(action);
      }
    }
    end(action);
  }

  private @Nullable String readLine() throws IOException {
    line++;
    StringBuilder text = new StringBuilder();
    int c = in.read();
    c = afterCarriageReturn && c == '\n' ? in.read() : c;
    for (; c >= 0 && c != '\n' && c != '\r'; c = in.read()) {
      if (derivation.length() + text.append((char) c).length() > MAX_LENGTH) {
        throw new IOException(
            name + ":" + line + ": a derivation may have 16,000,000 characters at most");
      }
    }
    afterCarriageReturn = c == '\r';
    return c < 0 && text.isEmpty() ? null : text.toString();
  }

  /** Takes a line, and counts its brackets outside strings. */
  private void add(String text) {
    firstLine = derivation.isEmpty() ? line : firstLine;
    derivation.append(text).append('\n');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      i += quoted && c == '\\' ? 1 : 0;
      quoted ^= c == '"';
      depth += quoted ? 0 : c == '(' ? 1 : c == ')' ? -1 : 0;
    }
  }

  private void end(BiConsumer<String, String> action) {
    if (!derivation.isEmpty()) {
      action.accept(name + ":" + firstLine, derivation.toString());
    }
    derivation.setLength(0);
    depth = 0;
    quoted = false;
  }
}
