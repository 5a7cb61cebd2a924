package org.cuteforce.grammar.internal.semantics;

/** A mistake in a VPM file. The message names the file and the line, and has a caret. */
public final class VpmException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** How much of a long line is shown on each side of the caret. */
  private static final int CONTEXT = 100;

  VpmException(String file, int lineNumber, String line, int offset, String cause) {
    super(message(file, lineNumber, line, offset, cause));
  }

  private static String message(String file, int number, String line, int offset, String cause) {
    String place = file + ":" + number + ":" + (line.codePointCount(0, offset) + 1) + ": ";
    int from = Math.max(0, offset - CONTEXT);
    String shown = line.substring(from, Math.min(line.length(), offset + CONTEXT));
    String caret = " ".repeat(line.codePointCount(from, offset)) + "^";
    return place + cause + "\n  " + shown.replaceAll("\\p{Cc}", " ") + "\n  " + caret;
  }
}
