package org.cuteforce.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveException;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.ArchiveStreamFactory;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;

/** Streams the files in a zip or tar archive. Nothing is written to the disk. Stateless. */
public final class Archive {

  /** Takes one file, whose stream lasts until it returns. */
  public interface Visitor {
    /** Takes the file's path inside the archive, and its bytes. */
    void visit(String path, InputStream bytes) throws IOException;
  }

  private Archive() {}

  /** Hands over each file, in the archive's order. Messages about damage start with the name. */
  public static void forEach(InputStream bytes, String name, Visitor visitor) throws IOException {
    BufferedInputStream in = new BufferedInputStream(Packing.unpack(bytes, name));
    try (ArchiveInputStream<?> archive = open(in)) {
      for (ArchiveEntry entry = next(archive, name); entry != null; entry = next(archive, name)) {
        boolean isLink =
            entry instanceof TarArchiveEntry tar && (tar.isLink() || tar.isSymbolicLink());
        if (!entry.isDirectory() && !isLink) {
          visitor.visit(
              entry.getName().replaceFirst("^\\./", ""), CloseShieldInputStream.wrap(archive));
        }
      }
    } catch (ArchiveException e) {
      throw new IOException(name + ": no zip or tar archive, or a damaged one", e);
    }
  }

  /** A zip that was written to a pipe tells the size of a file only after it. */
  private static ArchiveInputStream<?> open(BufferedInputStream in) throws ArchiveException {
    return ArchiveStreamFactory.detect(in).equals(ArchiveStreamFactory.ZIP)
        ? new ZipArchiveInputStream(in, StandardCharsets.UTF_8.name(), true, true)
        : new ArchiveStreamFactory().createArchiveInputStream(in);
  }

  private static @Nullable ArchiveEntry next(ArchiveInputStream<?> archive, String name)
      throws IOException {
    try {
      return archive.getNextEntry();
    } catch (IOException e) {
      throw new IOException(
          name + ": the archive is damaged: " + Objects.toString(e.getMessage(), "it is cut short"),
          e);
    }
  }
}
