package org.cuteforce.io;

import java.io.IOException;

/**
 * A mistake in a file of networks, a strategy or a lattice. The message has the file, the line and
 * the cause, and then the line's text with a caret.
 */
public final class NotationException extends IOException {
  private static final long serialVersionUID = 1L;

  private final int line;

  /** Creates the exception for a line, which counts from 1. */
  public NotationException(String message, int line) {
    super(message);
    this.line = line;
  }

  /** Returns the line of the mistake, counting from 1. */
  public int line() {
    return line;
  }
}
