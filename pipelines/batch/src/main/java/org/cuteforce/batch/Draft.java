package org.cuteforce.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import org.jspecify.annotations.Nullable;

/**
 * An output that is being written under another name. It remembers whether the disk failed it,
 * which serializers hide in exceptions of their own. Closing it does nothing. Not thread-safe.
 */
final class Draft extends OutputStream {
  private final Path file;
  private final MessageDigest digest = Fingerprint.newDigest();
  private final OutputStream out;
  private @Nullable IOException failure;

  Draft(Path file) throws IOException {
    this.file = file;
    try {
      out = Files.newOutputStream(file);
    } catch (IOException e) {
      throw new DiskException(e);
    }
  }

  Path file() {
    return file;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    digest.update(bytes, offset, length);
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      failure = e;
      throw e;
    }
  }

  /** Throws if a write has failed, whatever became of its exception. */
  void requireIntact() throws DiskException {
    if (failure != null) {
      throw new DiskException(failure);
    }
  }

  /** Ends the writing, and returns the digest of the contents. */
  String finish() throws DiskException {
    requireIntact();
    try {
      out.close();
    } catch (IOException e) {
      throw new DiskException(e);
    }
    return Fingerprint.finish(digest);
  }

  /** Removes the file, unless it has been moved to its place. */
  void discard() throws IOException {
    try {
      out.close();
    } finally {
      Files.deleteIfExists(file);
    }
  }
}
