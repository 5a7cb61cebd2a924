package org.cuteforce.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;

/** Makes and compares the folder trees of tests. */
final class Folders {
  private Folders() {}

  static Path write(Path folder, String name, String text) throws IOException {
    return write(folder, name, text.getBytes(StandardCharsets.UTF_8));
  }

  static Path write(Path folder, String name, byte[] bytes) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.write(file, bytes);
  }

  /** Returns a digest of each file below a folder, hidden or not, by its name. */
  static Map<String, UUID> contents(Path folder) throws IOException {
    Map<String, UUID> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(
            folder.relativize(file).toString(), UUID.nameUUIDFromBytes(Files.readAllBytes(file)));
      }
    }
    return contents;
  }

  /** Returns the names of the files below a folder, but for the batch's state. */
  static List<String> outputs(Path folder) throws IOException {
    return contents(folder).keySet().stream().filter(name -> !name.startsWith(".")).toList();
  }
}
