package org.cuteforce.batch;

import java.io.IOException;

/** The output folder takes no more bytes. Unlike a bad document, this ends the run. */
final class DiskException extends IOException {
  private static final long serialVersionUID = 1L;

  DiskException(IOException cause) {
    super("cannot be written: " + Reasons.of(cause), cause);
  }
}
