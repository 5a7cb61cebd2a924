package org.cuteforce.overlay;

import java.io.IOException;

/** A mistake in a file of networks. The message has the file, the line, the cause and a caret. */
public final class NotationException extends IOException {
  private static final long serialVersionUID = 1L;

  private final int line;

  NotationException(String message, int line, Throwable cause) {
    super(message, cause);
    this.line = line;
  }

  /** Returns the line of the mistake, counting from 1. */
  public int line() {
    return line;
  }
}
