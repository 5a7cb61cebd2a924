package org.cuteforce.grammar.internal.tdl;

import java.io.IOException;
import java.util.Locale;

/** The words and marks of TDL. All but the raw methods skip the spacing before them. */
final class Scanner {
  static final int END = -1;

  private static final String DOCSTRING = "\"\"\"";
  private static final String RESERVED = "!\"#$%&'(),./:;<=>[]^|";

  /** With no limit, each of many comments that are left open would be read to the file's end. */
  private static final int MAX_COMMENT_DEPTH = 100;

  final Source source;
  private final String text;
  private int position;

  Scanner(Source source) {
    this.source = source;
    text = source.text();
  }

  /** Returns the offset of what comes next. */
  int offset() throws IOException {
    skipSpacing();
    return position;
  }

  int peek() throws IOException {
    skipSpacing();
    return rawPeek();
  }

  int rawPeek() {
    return position < text.length() ? text.charAt(position) : END;
  }

  boolean at(String mark) throws IOException {
    return text.startsWith(mark, offset());
  }

  boolean take(String mark) throws IOException {
    boolean found = text.regionMatches(true, offset(), mark, 0, mark.length());
    position += found ? mark.length() : 0;
    return found;
  }

  void expect(String mark, String wanted) throws IOException {
    if (!take(mark)) {
      throw expected(wanted);
    }
  }

  IOException expected(String wanted) throws IOException {
    if (peek() == END) {
      return source.error(
          text.stripTrailing().length(), "expected " + wanted + ", but the file ends");
    }
    return source.error(position, "expected " + wanted);
  }

  /** Reads an identifier, in lower case. */
  String identifier(String wanted) throws IOException {
    int start = offset();
    while (position < text.length() && isIdentifier(text.charAt(position))) {
      position++;
    }
    if (position == start) {
      throw expected(wanted);
    }
    return text.substring(start, position).toLowerCase(Locale.ROOT);
  }

  private static boolean isIdentifier(char c) {
    return (c >= 'a' && c <= 'z') || (!isSpace(c) && RESERVED.indexOf(c) < 0);
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c > '~' && Character.isSpaceChar(c));
  }

  /** Reads a string in double quotes, and resolves its escapes. */
  String string() throws IOException {
    int start = offset();
    expect("\"", "a string in double quotes");
    return unescape(until("\"", start, "string"));
  }

  static String unescape(String raw) {
    return raw.indexOf('\\') < 0 ? raw : raw.replaceAll("(?s)\\\\(.)", "$1");
  }

  /** Skips documentation strings, and returns whether there were any. */
  boolean skipDocstrings() throws IOException {
    boolean any = false;
    for (int start = offset(); take(DOCSTRING); start = offset()) {
      until(DOCSTRING, start, "documentation string");
      any = true;
    }
    return any;
  }

  /** Returns the raw text up to a mark that no backslash escapes, and moves past the mark. */
  String until(String mark, int opening, String what) throws IOException {
    int start = position;
    while (!text.startsWith(mark, position)) {
      if (position >= text.length()) {
        throw source.error(opening, "this " + what + " is never closed");
      }
      position += text.charAt(position) == '\\' ? 2 : 1;
    }
    position += mark.length();
    return text.substring(start, position - mark.length());
  }

  /** Returns the raw text up to white space or one of some characters, unless escaped. */
  String rawWord(String stops) {
    skipSpace();
    int start = position;
    while (position < text.length()
        && !isSpace(text.charAt(position))
        && stops.indexOf(text.charAt(position)) < 0) {
      position = Math.min(text.length(), position + (text.charAt(position) == '\\' ? 2 : 1));
    }
    return text.substring(start, position);
  }

  /** Skips white space, but no comment. */
  void skipSpace() {
    while (position < text.length() && isSpace(text.charAt(position))) {
      position++;
    }
  }

  private void skipSpacing() throws IOException {
    while (true) {
      skipSpace();
      if (rawPeek() == ';') {
        int end = text.indexOf('\n', position);
        position = end < 0 ? text.length() : end;
      } else if (rawPeek() == '#' && text.startsWith("#|", position)) {
        skipBlockComment();
      } else {
        return;
      }
    }
  }

  /** Comments nest, as in ACE. Where that leaves one open, the first end counts, as in the LKB. */
  private void skipBlockComment() throws IOException {
    int opening = position;
    int depth = 0;
    for (int i = opening; i < text.length() && depth <= MAX_COMMENT_DEPTH; i++) {
      if (text.startsWith("#|", i)) {
        depth++;
        i++;
      } else if (text.startsWith("|#", i)) {
        i++;
        if (--depth == 0) {
          position = i + 1;
          return;
        }
      }
    }
    position += 2;
    until("|#", opening, "comment");
  }
}
