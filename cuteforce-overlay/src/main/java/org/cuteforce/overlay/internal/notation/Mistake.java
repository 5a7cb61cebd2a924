package org.cuteforce.overlay.internal.notation;

import org.cuteforce.text.internal.Excerpt;

/** A mistake in the notation, at a symbol. */
public final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** How much of a long line is shown on each side of the caret. */
  private static final int REACH = 100;

  private final int line;

  Mistake(Symbol at, String cause) {
    super(describe(at, cause));
    line = at.line().number();
  }

  /** Returns the line, counting from 1. */
  public int line() {
    return line;
  }

  private static String describe(Symbol at, String cause) {
    String text = at.line().text();
    int begin = Math.max(0, at.column() - REACH);
    String shown = text.substring(begin, Math.min(text.length(), at.column() + REACH));
    return "%s:%d:%d: %s\n%s\n%s^"
        .formatted(
            at.line().file(),
            at.line().number(),
            at.column() + 1,
            Excerpt.of(cause),
            shown.replaceAll("\\p{Cc}", " "),
            " ".repeat(at.column() - begin));
  }
}
