package org.cuteforce.mrs;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The brackets, symbols, strings and links of one MRS in SimpleMRS. Not thread-safe. */
final class MrsScanner {
  static final int END = -1;

  /** A span of characters; or of chart vertices, an edge or a list of tokens. */
  private static final Pattern LINK =
      Pattern.compile("<(?:(-?\\d+):(-?\\d+)|-?\\d+#-?\\d+|@\\d+|\\d[\\d ]*+)>");

  private final String source;
  private final Matcher link;
  private int position;

  /** A span of characters, or {@link Predication#NO_OFFSET} twice. */
  record Span(int begin, int end) {
    static final Span NONE = new Span(Predication.NO_OFFSET, Predication.NO_OFFSET);
  }

  MrsScanner(String source) {
    this.source = source;
    this.link = LINK.matcher(source);
    this.position = source.startsWith("\uFEFF") ? 1 : 0;
  }

  /** Skips white space, and returns the next character or {@link #END}. */
  int peek() {
    while (position < source.length() && source.charAt(position) <= ' ') {
      position++;
    }
    return position < source.length() ? source.charAt(position) : END;
  }

  /** Returns where the next thing begins. */
  int position() {
    peek();
    return position;
  }

  boolean accept(char bracket) {
    boolean found = peek() == bracket;
    position += found ? 1 : 0;
    return found;
  }

  void expect(char bracket) {
    if (!accept(bracket)) {
      throw expected("'" + bracket + "'");
    }
  }

  String symbol(String what) {
    int begin = position();
    int end = symbolEnd();
    if (end == begin) {
      throw expected(what);
    }
    position = end;
    return source.substring(begin, end);
  }

  private int symbolEnd() {
    int end = position();
    while (end < source.length() && !endsSymbol(source.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean endsSymbol(char c) {
    return c <= ' ' || c == ':' || c == '<' || c == '>' || c == '[' || c == ']' || c == '"';
  }

  boolean atFeature() {
    int end = symbolEnd();
    return end > position && source.startsWith(":", end);
  }

  /** Reads a name and its colon, and returns the name in upper case. */
  String feature(String what) {
    if (!atFeature()) {
      throw expected(what);
    }
    String name = symbol(what).toUpperCase(Locale.ROOT);
    position++;
    return name;
  }

  /** Reads a symbol or a string. */
  String value(String what) {
    return peek() == '"' ? string() : symbol(what);
  }

  /** Reads a predicate. ACE leaves it unquoted even if it holds brackets, as unknown words may. */
  String predicate() {
    if (peek() == '"') {
      return string();
    }
    if (peek() == END || peek() == ']') {
      throw expected("a predicate");
    }
    accept('\'');
    int begin = position;
    while (position < source.length() && source.charAt(position) > ' ' && !atLastLink()) {
      position++;
    }
    if (position == begin) {
      throw expected("a predicate");
    }
    return source.substring(begin, position);
  }

  private boolean atLastLink() {
    return atLink() && (link.end() == source.length() || source.charAt(link.end()) <= ' ');
  }

  private boolean atLink() {
    return source.startsWith("<", position) && link.region(position, source.length()).lookingAt();
  }

  /** Reads the link and the surface string that may come next. */
  Span anchor() {
    Span span = Span.NONE;
    if (peek() == '<' && atLink()) {
      span = link.group(1) == null ? span : span(link.group(1), link.group(2));
      position = link.end();
    }
    if (peek() == '"') {
      string();
    }
    return span;
  }

  private Span span(String from, String to) {
    int begin = number(from, position);
    int end = number(to, position);
    return begin < 0 || end < begin ? Span.NONE : new Span(begin, end);
  }

  int number(String digits, int at) {
    try {
      return Integer.parseInt(digits);
    } catch (NumberFormatException e) {
      throw error("the number " + digits + " is too large", at);
    }
  }

  /** Reads a string. ACE escapes nothing, so a quote only closes it where a symbol would end. */
  private String string() {
    StringBuilder content = new StringBuilder();
    for (int i = position + 1; i < source.length(); i++) {
      char c = source.charAt(i);
      char next = i + 1 < source.length() ? source.charAt(i + 1) : ' ';
      if (c == '"' && (next <= ' ' || next == '<' || next == ']')) {
        position = i + 1;
        return content.toString();
      }
      content.append(c == '\\' && (next == '"' || next == '\\') ? source.charAt(++i) : c);
    }
    throw error("a string is not closed", position);
  }

  MrsSyntaxException expected(String what) {
    if (peek() == END) {
      return error("expected " + what + ", found the end", position);
    }
    int end = Math.max(symbolEnd(), position + 1);
    return error(
        "expected " + what + ", found '" + source.substring(position, end) + "'", position);
  }

  MrsSyntaxException error(String cause, int at) {
    return new MrsSyntaxException(cause, source, at);
  }
}
