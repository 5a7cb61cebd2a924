package org.cuteforce.uima;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;

/** Reads the value of a location parameter. */
final class Locations {
  private Locations() {}

  /** Returns the file that a path or a {@code file:} URL names, and refuses other URLs. */
  static Path path(String location) throws IOException {
    if (location.startsWith("file:/")) {
      return Path.of(URI.create(location.replace(" ", "%20")));
    }
    if (location.contains("://")) {
      throw new IOException(location + ": not a local file, and nothing is downloaded");
    }
    return Path.of(location.replaceFirst("^file:", ""));
  }
}
