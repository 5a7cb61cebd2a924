package org.cuteforce.mrs;

import org.cuteforce.text.internal.Excerpt;

/** Says where and why a string is not an MRS. The message shows the line, and a caret below it. */
public final class MrsSyntaxException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** How many characters are shown on either side: an MRS is often one very long line. */
  private static final int CONTEXT = 40;

  MrsSyntaxException(String cause, String source, int position) {
    super(message(cause, source, position));
  }

  private static String message(String cause, String source, int position) {
    int lineStart = source.lastIndexOf('\n', position - 1) + 1;
    long line = 1 + source.chars().limit(lineStart).filter(c -> c == '\n').count();
    String head = source.substring(lineStart, position);
    String tail = source.substring(position).lines().findFirst().orElse("");
    int column = head.codePointCount(0, head.length());
    if (column > CONTEXT) {
      head = "..." + head.substring(head.offsetByCodePoints(0, column - CONTEXT));
    }
    if (tail.codePointCount(0, tail.length()) > CONTEXT) {
      tail = tail.substring(0, tail.offsetByCodePoints(0, CONTEXT)) + "...";
    }
    String place = "bad MRS at line " + line + ", column " + (column + 1) + ": ";
    String caret = " ".repeat(head.codePointCount(0, head.length())) + "^";
    return visible(place + Excerpt.of(cause)) + "\n  " + visible(head + tail) + "\n  " + caret;
  }

  private static String visible(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
