package org.cuteforce.spark;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** A file or folder on any file system that Hadoop knows. */
record Location(FileSystem system, Path path) {
  static Location of(String name, Configuration hadoop) throws IOException {
    if (name.isEmpty()) {
      throw new UsageException("an empty name is no file");
    }
    // Hadoop takes whatever stands before a colon for a scheme.
    Path path =
        name.matches("(?s)[A-Za-z][A-Za-z0-9+.-]*:/.*")
            ? new Path(name)
            : new Path(null, null, name);
    FileSystem system = path.getFileSystem(hadoop);
    // Hadoop's checksum files go stale when a person edits a file, and cannot have colons.
    system = system instanceof LocalFileSystem local ? local.getRawFileSystem() : system;
    return new Location(system, system.makeQualified(path));
  }

  /** Returns a path as people write it: a local one without its scheme. */
  static String display(Path path) {
    return "file".equals(path.toUri().getScheme()) ? path.toUri().getPath() : path.toString();
  }

  /** Returns whether the other is this, or lies below it. Local links are followed. */
  boolean contains(Location other) throws IOException {
    String prefix = real().replaceFirst("/?$", "/");
    return (other.real() + "/").startsWith(prefix);
  }

  /** Returns the name that all links to this have in common. */
  String real() throws IOException {
    return system instanceof RawLocalFileSystem local
        ? local.pathToFile(path).getCanonicalPath()
        : path.toString();
  }

  @Override
  public String toString() {
    return display(path);
  }

  long size() throws IOException {
    return system.getFileStatus(path).getLen();
  }

  boolean isLink() {
    return system instanceof RawLocalFileSystem local
        && Files.isSymbolicLink(local.pathToFile(path).toPath());
  }

  /** Refuses a folder with a name in it that Java cannot spell, which Hadoop would pass over. */
  void requireSpelledNames() throws IOException {
    if (!(system instanceof RawLocalFileSystem local)) {
      return;
    }
    try (DirectoryStream<java.nio.file.Path> entries =
        Files.newDirectoryStream(local.pathToFile(path).toPath(), "[!.]*")) {
      for (java.nio.file.Path entry : entries) {
        if (Files.exists(entry) && !entry.toFile().exists()) {
          throw new IOException(
              entry
                  + ": its name is not valid in this locale's encoding; rename it, or set LC_ALL=C.UTF-8 for the driver and the executors");
        }
      }
    }
  }
}
