package org.cuteforce.grammar.internal.semantics;

/** A mistake in a VPM file. The message names the file and the line, and has a caret. */
public final class VpmException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  VpmException(String file, int lineNumber, String line, int offset, String cause) {
    super(message(file, lineNumber, line, line.codePointCount(0, offset), cause));
  }

  private static String message(String file, int number, String line, int column, String cause) {
    String place = file + ":" + number + ":" + (column + 1) + ": ";
    return place + cause + "\n  " + line.replaceAll("\\p{Cc}", " ") + "\n  " + caret(column);
  }

  private static String caret(int column) {
    return " ".repeat(column) + "^";
  }
}
