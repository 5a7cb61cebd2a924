package org.cuteforce.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes a file so that a reader, also after a crash, finds the old one or the whole new one. */
public final class AtomicFile {
  /** What a file is to hold. */
  @FunctionalInterface
  public interface Content {
    /** Writes it to a stream, which it may close. */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /** Creates or replaces a file. If that fails, nothing has changed. */
  public static void write(Path file, Content content) throws IOException {
    Path draft = draftOf(file);
    try {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
        content.writeTo(out);
      }
      publish(draft, file);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Finds out now, and not after long work, whether a file's folder can be written. */
  public static void check(Path file) throws IOException {
    Files.delete(Files.createFile(draftOf(file)));
  }

  /** Gives a complete file its name, on the same disk, once its bytes have reached that. */
  public static void publish(Path draft, Path file) throws IOException {
    try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
      written.force(true);
    }
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }

  private static Path draftOf(Path file) {
    return file.resolveSibling(file.getFileName() + "." + UUID.randomUUID() + ".part");
  }
}
