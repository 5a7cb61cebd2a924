package org.cuteforce.train.lexicon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cuteforce.text.internal.Excerpt;
import org.cuteforce.text.internal.Forms;
import org.cuteforce.train.lexicon.Lexicon.Entry;

/** Reads just enough of one TDL file to know each entry's type and spelling. Not thread-safe. */
final class TdlEntries {
  private static final int END = -1;
  private static final String DELIMITERS = "!\"#$%&'(),./:;<=>[]^|";
  private static final String DOCSTRING = "\"\"\"";

  private final Path file;
  private final String source;
  private int position;

  TdlEntries(Path file, String source) {
    this.file = file;
    this.source = source;
  }

  List<Entry> read() throws IOException {
    List<Entry> entries = new ArrayList<>();
    while (peek() != END) {
      int start = position;
      if (accept(":")) { // a directive, such as :begin or :include
        body("a directive", start);
        continue;
      }
      String name = identifier();
      if (name.isEmpty()) {
        throw error(start, "expected the name of an entry, found '" + source.charAt(start) + "'");
      }
      if (accept(":+")) { // an addendum, which cannot change the type
        body(name, start);
      } else if (accept(":=") || accept(":<")) {
        Entry entry = body(name, start);
        if (entry.type().isEmpty()) {
          throw error(start, name + " has no type");
        }
        entries.add(entry);
      } else {
        throw error(start, "expected ':=' after " + name);
      }
    }
    return entries;
  }

  /** Reads up to the full stop that ends a definition. */
  private Entry body(String name, int start) throws IOException {
    String type = "";
    List<String> orthography = new ArrayList<>();
    boolean inOrthography = false;
    int depth = 0;
    while (depth > 0 || !accept(".")) {
      int c = peek();
      if (c == END || source.startsWith(":=", position)) {
        throw error(
            start, name + (depth > 0 ? " has an unclosed bracket" : " lacks its final '.'"));
      } else if (c == '"') {
        String word = string();
        if (inOrthography) {
          orthography.add(word);
        }
      } else if (c == '^') {
        position = after("$", "a regular expression");
      } else if (c == '#') {
        position++;
        identifier();
      } else if (DELIMITERS.indexOf(c) < 0) {
        String word = identifier();
        type = depth == 0 && type.isEmpty() ? word.intern() : type;
        inOrthography |= depth == 1 && (word.equals("orth") || word.equals("stem"));
      } else {
        depth += c == '[' || c == '<' ? 1 : c == ']' || c == '>' ? -1 : 0;
        if (depth < 0) {
          throw error(position, name + " has a stray '" + (char) c + "'");
        }
        inOrthography &= depth > 1 || (depth == 1 && c != ',');
        position++;
      }
    }
    return new Entry(name, type, orthography);
  }

  /** Skips white space, comments and docstrings, and returns the next character. */
  private int peek() throws IOException {
    while (position < source.length()) {
      char c = source.charAt(position);
      if (Forms.isSpace(c)) {
        position++;
      } else if (c == ';') {
        while (position < source.length() && "\r\n".indexOf(source.charAt(position)) < 0) {
          position++;
        }
      } else if (source.startsWith("#|", position)) {
        int close = source.indexOf("|#", position + 2);
        if (close < 0) {
          throw error(position, "a block comment is not closed");
        }
        position = close + 2;
      } else if (source.startsWith(DOCSTRING, position)) {
        position = after(DOCSTRING, "a docstring");
      } else {
        return c;
      }
    }
    return END;
  }

  private boolean accept(String symbol) throws IOException {
    boolean found = peek() != END && source.startsWith(symbol, position);
    position += found ? symbol.length() : 0;
    return found;
  }

  /** Returns the offset after the unescaped mark that closes what opens at the position. */
  private int after(String close, String what) throws IOException {
    for (int i = position + close.length(); i < source.length(); i++) {
      if (source.charAt(i) == '\\') {
        i++;
      } else if (source.startsWith(close, i)) {
        return i + close.length();
      }
    }
    throw error(position, what + " is not closed");
  }

  private String string() throws IOException {
    int end = after("\"", "a string");
    StringBuilder content = new StringBuilder();
    for (int i = position + 1; i < end - 1; i++) {
      content.append(source.charAt(source.charAt(i) == '\\' ? ++i : i));
    }
    position = end;
    return content.toString();
  }

  private String identifier() {
    int begin = position;
    while (position < source.length()
        && !Forms.isSpace(source.charAt(position))
        && DELIMITERS.indexOf(source.charAt(position)) < 0) {
      position++;
    }
    return source.substring(begin, position).toLowerCase(Locale.ROOT);
  }

  private IOException error(int offset, String cause) {
    long line = source.substring(0, offset + 1).lines().count();
    return new IOException(file + ":" + line + ": " + Excerpt.of(cause));
  }
}
