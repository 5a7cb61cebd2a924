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
 * next attempt clears away what a killed one left. Not thread-safe.
 */
final class DraftFolder implements Closeable {
  private static final String LOCK = ".lock";

  private final Path target;
  private final Path folder;
  private final FileChannel lock;
  private boolean published;

  /** Starts a draft for a real path that is free, or an empty folder. */
  DraftFolder(Path target) throws IOException {
    this.target = target;
    folder = target.resolveSibling("." + target.getFileName() + ".draft");
    if (Files.isSymbolicLink(folder)
        || (Files.isDirectory(folder) && !hasLock() && !entries().isEmpty())) {
      throw new IOException(folder + " is in the way");
    }
    Files.createDirectories(folder);
    lock =
        FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (lock.tryLock() == null) {
        throw new OverlappingFileLockException();
      }
      clear();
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
    Files.move(folder, target, StandardCopyOption.ATOMIC_MOVE);
    published = true;
    Files.delete(target.resolve(LOCK));
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      if (!published && lock.isOpen()) {
        clear();
        Files.delete(folder.resolve(LOCK));
        Files.delete(folder);
      }
    }
  }

  private boolean hasLock() {
    return Files.exists(folder.resolve(LOCK), LinkOption.NOFOLLOW_LINKS);
  }

  private void clear() throws IOException {
    for (Path file : entries()) {
      Files.delete(file);
    }
  }

  /** Leaves out the lock, which closing any other channel to it would release. */
  private List<Path> entries() throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.filter(entry -> !entry.endsWith(LOCK)).toList();
    }
  }
}
