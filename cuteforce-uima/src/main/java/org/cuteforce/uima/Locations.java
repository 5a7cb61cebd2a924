package org.cuteforce.uima;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the value of a location parameter. */
final class Locations {
  private static final String CLASSPATH = "classpath:";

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

  /** Opens a file, or what follows {@code classpath:}. */
  static InputStream open(String location) throws IOException {
    if (!location.startsWith(CLASSPATH)) {
      return Files.newInputStream(path(location));
    }
    String name = location.substring(CLASSPATH.length()).replaceFirst("^/", "");
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    InputStream in = context == null ? null : context.getResourceAsStream(name);
    in = in == null ? Locations.class.getResourceAsStream("/" + name) : in;
    if (in == null) {
      throw new FileNotFoundException(name + " is not on the class path");
    }
    return in;
  }
}
