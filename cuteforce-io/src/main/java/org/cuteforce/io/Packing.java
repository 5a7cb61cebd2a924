package org.cuteforce.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.io.input.ProxyInputStream;
import org.cuteforce.io.internal.Bytes;
import org.jspecify.annotations.Nullable;

/** The ways in which a file may be compressed. Its bytes tell which it is, whatever its name. */
public enum Packing {
  /** What {@code gzip} writes. */
  GZIP("gz", "\037\213"),
  /** What {@code bzip2} writes. */
  BZIP2("bzip2", "BZh"),
  /** What {@code xz} writes. */
  XZ("xz", "\3757zXZ");

  private final String algorithm;
  private final String signature;

  Packing(String algorithm, String signature) {
    this.algorithm = algorithm;
    this.signature = signature;
  }

  /** Returns the name that a file would have if it were unpacked. */
  public static String unpackedName(String name) {
    return name.replaceFirst("(?i)\\.(gz|bz2|bzip2|xz)$", "");
  }

  /**
   * Returns a stream's bytes, unpacked if they are packed, also in several parts. It waits for no
   * byte that plain text lacks. Messages about damage start with the name.
   */
  public static InputStream unpack(InputStream bytes, String name) throws IOException {
    BufferedInputStream in = new BufferedInputStream(bytes);
    Packing packing = of(in);
    return packing == null
        ? in
        : Unpacked.of(in, packing, name + ": the " + packing + " data is damaged");
  }

  /** Returns how many bytes a file has when it is unpacked. Only a packed one is read for this. */
  public static long unpackedSize(Path file) throws IOException {
    try (BufferedInputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      return of(in) == null
          ? Files.size(file)
          : unpack(in, file.toString()).transferTo(OutputStream.nullOutputStream());
    }
  }

  /** Returns how a stream is packed, or null if it is not. It consumes nothing. */
  static @Nullable Packing of(BufferedInputStream in) throws IOException {
    for (Packing packing : values()) {
      if (Bytes.startsWith(in, packing.signature)) {
        return packing;
      }
    }
    return null;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** A class of its own, so that plain input loads none of the library. */
  private static final class Unpacked extends ProxyInputStream {
    private final String damaged;
    private long given;

    private Unpacked(InputStream in, String damaged) {
      super(in);
      this.damaged = damaged;
    }

    static InputStream of(InputStream in, Packing packing, String damaged) throws IOException {
      try {
        return new Unpacked(
            new CompressorStreamFactory(true).createCompressorInputStream(packing.algorithm, in),
            damaged);
      } catch (CompressorException e) {
        throw new IOException(
            damaged + ": " + cause(Objects.requireNonNullElse(e.getCause(), e)), e);
      }
    }

    @Override
    protected void afterRead(int count) {
      given += Math.max(0, count);
    }

    @Override
    protected void handleIOException(IOException e) throws IOException {
      throw new IOException(damaged + " after " + given + " unpacked bytes: " + cause(e), e);
    }

    private static String cause(Throwable e) {
      return Objects.toString(e.getMessage(), "it is cut short");
    }
  }

  /** Returns whether a name is that of an archive of several files, which may be compressed. */
  public static boolean isArchive(String name) {
    return unpackedName(name).matches("(?is).*\\.(zip|tar|tgz)");
  }
}
