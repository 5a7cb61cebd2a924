package org.cuteforce.io;

import java.io.IOException;

/**
 * A mistake in a grammar's sources. The message starts with {@code file:line:column}, and its next
 * two lines show the place with a caret.
 */
public final class GrammarException extends IOException {
  private static final long serialVersionUID = 1;

  /** Creates the exception with its whole message. */
  public GrammarException(String message) {
    super(message);
  }
}
