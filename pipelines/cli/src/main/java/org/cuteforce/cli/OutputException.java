package org.cuteforce.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Standard output cannot be written. Unlike a bad input, this ends the run. */
final class OutputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private static final int FILE_TYPE = 0xF000;
  private static final int PIPE = 0x1000;

  OutputException(IOException cause) {
    super("cannot write to standard output: " + cause.getMessage(), cause);
  }

  /** Returns whether the reader has merely gone away, as {@code head} does. */
  boolean isClosedPipe() {
    if (String.valueOf(getMessage()).contains("pipe")) {
      return true;
    }
    // The message is in the user's language, so ask what kind of file the output is.
    try {
      return Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") instanceof Integer mode
          && (mode & FILE_TYPE) == PIPE
          && !String.valueOf(getMessage()).contains("space");
    } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
      return false;
    }
  }
}
