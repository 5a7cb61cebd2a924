package org.cuteforce.large.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/**
 * A file on a model hub.
 *
 * @param size in bytes
 * @param sha256 in hexadecimal
 */
record Download(String name, long size, String sha256) {
  private static final int TIMEOUT_MILLIS = 60_000;

  /** How many requests in a row may bring nothing new. */
  private static final int TRIES = 3;

  private static final int MEGABYTE = 1_000_000;

  /** Returns whether a file is this one. */
  boolean matches(Path file) throws IOException {
    if (Files.size(file) != size) {
      return false;
    }
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest()).equals(sha256);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }

  /**
   * Fetches the file into a folder. It gets its name only once its checksum holds, and until then
   * another try goes on where the last one ended.
   */
  void fetch(URI source, Path folder) throws IOException {
    Path draft = folder.resolve(name + ".part");
    try (FileChannel out =
            FileChannel.open(draft, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        ProgressBar bar =
            new ProgressBarBuilder()
                .setTaskName(name)
                .setInitialMax(size)
                .setUnit("MB", MEGABYTE)
                .setStyle(ProgressBarStyle.ASCII)
                .build()) {
      long most = out.size();
      for (int failures = 0; out.size() < size; ) {
        try {
          resume(source, out, bar);
        } catch (IOException e) {
          failures = out.size() > most ? 0 : failures + 1;
          most = Math.max(most, out.size());
          if (failures == TRIES) {
            throw e;
          }
        }
      }
    }
    if (!matches(draft)) {
      Files.delete(draft);
      throw new IOException(source + " does not have the recorded checksum");
    }
    Files.move(draft, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
  }

  private void resume(URI source, FileChannel out, ProgressBar bar) throws IOException {
    HttpURLConnection connection = (HttpURLConnection) source.toURL().openConnection();
    connection.setConnectTimeout(TIMEOUT_MILLIS);
    connection.setReadTimeout(TIMEOUT_MILLIS);
    if (out.size() > 0) {
      connection.setRequestProperty("Range", "bytes=" + out.size() + "-");
    }
    try (InputStream in = connection.getInputStream()) {
      if (connection.getResponseCode() != HttpURLConnection.HTTP_PARTIAL) {
        out.truncate(0);
      }
      out.position(out.size());
      while (out.position() < size) {
        ByteBuffer bytes =
            ByteBuffer.wrap(in.readNBytes((int) Math.min(1 << 16, size - out.position())));
        if (!bytes.hasRemaining()) {
          throw new IOException(source + " ended after " + out.position() + " bytes");
        }
        while (bytes.hasRemaining()) {
          out.write(bytes);
        }
        bar.stepTo(out.position());
      }
    } finally {
      connection.disconnect();
    }
  }
}
