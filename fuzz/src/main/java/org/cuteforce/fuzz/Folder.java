package org.cuteforce.fuzz;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A folder in memory, so that an input which names a file can reach no real one. */
final class Folder {
  final Path path = Jimfs.newFileSystem(Configuration.unix()).getPath("/", Target.NAME);

  Path write(String name, byte[] content) throws IOException {
    return Files.write(Files.createDirectories(path).resolve(name), content);
  }
}
