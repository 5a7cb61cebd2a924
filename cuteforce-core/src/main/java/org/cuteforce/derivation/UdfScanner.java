package org.cuteforce.derivation;

import java.util.List;
import org.cuteforce.derivation.internal.Udf;
import org.cuteforce.text.internal.Excerpt;
import org.cuteforce.text.internal.Forms;

/** The brackets, symbols and strings of one derivation in UDF. Not thread-safe. */
final class UdfScanner {
  static final int END = -1;

  private final String source;
  private int position;
  private int firstOffset;
  private int lastOffset;
  private boolean sawValidated;

  UdfScanner(String source) {
    this.source = source;
  }

  /** Skips white space, and returns the next character or {@link #END}. */
  int peek() {
    while (position < source.length() && isSpace(source.charAt(position))) {
      position++;
    }
    return position < source.length() ? source.charAt(position) : END;
  }

  void expect(char bracket) {
    if (peek() != bracket) {
      throw expected("'" + bracket + "'");
    }
    position++;
  }

  String symbol(String what) {
    peek();
    int begin = position;
    skipSymbol(what);
    return source.substring(begin, position);
  }

  void skipSymbol(String what) {
    int next = peek();
    if (next == END || !inSymbol((char) next)) {
      throw expected(what);
    }
    while (position < source.length() && inSymbol(source.charAt(position))) {
      position++;
    }
  }

  private static boolean inSymbol(char c) {
    return !isSpace(c) && c != '(' && c != ')' && c != '"';
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || Forms.isSpace(c);
  }

  /** Reads the quoted string that comes next. */
  String string() {
    StringBuilder content = new StringBuilder();
    for (int i = position + 1; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c == '"') {
        position = i + 1;
        return content.toString();
      }
      content.append(c == '\\' && i + 1 < source.length() ? source.charAt(++i) : c);
    }
    throw error("a string is not closed");
  }

  /** Reads the tokens of a terminal, up to its closing bracket, and notes their offsets. */
  void tokens() {
    firstOffset = Integer.MAX_VALUE;
    lastOffset = -1;
    while (peek() != ')') {
      if (peek() == '"') {
        tokenStructure();
      } else {
        skipSymbol("a token or ')'");
      }
    }
  }

  /** Reads the tokens of a terminal, up to its closing bracket, and adds their structures. */
  void tokenStructures(List<String> structures) {
    while (peek() != ')') {
      if (peek() == '"') {
        String structure = string();
        if (structure.endsWith(Udf.VALIDATED_END)) {
          // No grammar knows this feature.
          structure = structure.substring(0, structure.length() - Udf.VALIDATED_END.length()) + "]";
        }
        structures.add(structure);
      } else {
        skipSymbol("a token or ')'");
      }
    }
  }

  /** Returns whether any token so far had the mark of a validated derivation. */
  boolean sawValidated() {
    return sawValidated;
  }

  /** Returns whether the tokens last read had any +FROM or +TO. */
  boolean hasOffsets() {
    return lastOffset >= 0;
  }

  int firstOffset() {
    return firstOffset;
  }

  int lastOffset() {
    return lastOffset;
  }

  // Token structures are nine tenths of a treebank, so they are scanned in place.
  private void tokenStructure() {
    for (int i = position + 1; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c == '\\') {
        i++;
      } else if (c == '"') {
        sawValidated |= source.startsWith(Udf.VALIDATED_END, i - Udf.VALIDATED_END.length());
        position = i + 1;
        return;
      } else if (c == '+') {
        if (source.startsWith("FROM ", i + 1)) {
          noteOffset(i + "+FROM ".length());
        } else if (source.startsWith("TO ", i + 1)) {
          noteOffset(i + "+TO ".length());
        }
      }
    }
    throw error("a string is not closed");
  }

  /** Notes a value such as {@code \"12\"}, which may follow a coreference such as {@code #1=}. */
  private void noteOffset(int value) {
    int i = value;
    if (at(i) == '#') {
      do {
        i++;
      } while (isDigit(at(i)) || at(i) == '=');
    }
    while (at(i) == '\\') {
      i++;
    }
    if (at(i) != '"' || !isDigit(at(i + 1))) {
      return;
    }
    long offset = 0;
    for (i++; isDigit(at(i)); i++) {
      offset = Math.min(Integer.MAX_VALUE, offset * 10 + at(i) - '0');
    }
    firstOffset = Math.min(firstOffset, (int) offset);
    lastOffset = Math.max(lastOffset, (int) offset);
  }

  private int at(int index) {
    return index < source.length() ? source.charAt(index) : END;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  DerivationSyntaxException expected(String what) {
    int next = peek();
    return error(
        "expected " + what + ", found " + (next == END ? "the end" : "'" + (char) next + "'"));
  }

  DerivationSyntaxException error(String cause) {
    return new DerivationSyntaxException(Excerpt.of(cause), position);
  }
}
