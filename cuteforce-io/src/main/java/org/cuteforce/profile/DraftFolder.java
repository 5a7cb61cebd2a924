package org.cuteforce.profile;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;

/**
 * A hidden folder that takes the place of its target once it is complete. Its name is fixed, so the
 * next attempt clears away what a killed one left. The lock lies beside it, since Windows does not
 * rename a folder in which a file is open. Not thread-safe.
 */
final class DraftFolder implements Closeable {
  /** An empty file that tells a draft from a user's folder of the same name. */
  private static final String MARK = ".lock";

  private final Path target;
  private final Path folder;
  private final Path lockFile;
  private final FileChannel lock;
  private boolean published;

  /** Starts a draft for a real path that is free, or an empty folder. */
  DraftFolder(Path target) throws IOException {
    this.target = target;
    folder = target.resolveSibling("." + target.getFileName() + ".draft");
    lockFile = target.resolveSibling(folder.getFileName() + ".lock");
    if (Files.isSymbolicLink(folder)
        || (Files.isDirectory(folder) && !isMarked() && !entries().isEmpty())) {
      throw new IOException(folder + " is in the way");
    }
    Files.createDirectories(folder);
    lock =
        FileChannel.open(
            lockFile,
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE,
            LinkOption.NOFOLLOW_LINKS);
    try {
      if (lock.tryLock() == null) {
        throw new OverlappingFileLockException();
      }
      clear();
      Files.write(
          folder.resolve(MARK), new byte[0], StandardOpenOption.CREATE, LinkOption.NOFOLLOW_LINKS);
    } catch (IOException | OverlappingFileLockException e) {
      lock.close();
      throw e instanceof IOException failure
          ? failure
          : new IOException("another run is writing it", e);
    }
  }

  Path resolve(String name) {
    return folder.resolve(name);
  }

  /** Moves the folder to its target, after its files have reached the disk. */
  void publish() throws IOException {
    for (Path file : entries()) {
      try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
    }
    if (Files.isDirectory(target, LinkOption.NOFOLLOW_LINKS)) {
      Files.delete(target); // Windows replaces no folder, not even an empty one.
    }
    Files.move(folder, target, StandardCopyOption.ATOMIC_MOVE);
    published = true;
    Files.delete(target.resolve(MARK));
  }

  @Override
  public void close() throws IOException {
    if (!lock.isOpen()) {
      return;
    }
    try (lock) {
      if (!published) {
        clear();
        Files.delete(folder.resolve(MARK));
        Files.delete(folder);
      }
      // A channel's file may be deleted on Windows too; it goes when the channel closes.
      Files.deleteIfExists(lockFile);
    }
  }

  private boolean isMarked() {
    return Files.exists(folder.resolve(MARK), LinkOption.NOFOLLOW_LINKS);
  }

  private void clear() throws IOException {
    for (Path file : entries()) {
      Files.delete(file);
    }
  }

  private List<Path> entries() throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(entry -> !entry.endsWith(MARK)).toList();
    }
  }
}
