package org.cuteforce.large.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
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
  private static final int RANGE_NOT_SATISFIABLE = 416;
  private static final int MEGABYTE = 1_000_000;

  /** Returns whether a file is this one. */
  boolean matches(Path file) throws IOException {
    if (!Files.isRegularFile(file) || Files.size(file) != size) {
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
  void fetch(Hub hub, String source, Path folder) throws IOException {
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
      Retries retries = new Retries(hub.pause(), bar::setExtraMessage);
      for (long most = out.size(); out.size() < size; most = Math.max(most, out.size())) {
        try {
          resume(hub.get(source, out.size()), out, bar, retries);
        } catch (IOException e) {
          if (out.size() > most) {
            retries.afterProgress();
          } else {
            retries.afterBreak(e);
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

  private void resume(HttpURLConnection answer, FileChannel out, ProgressBar bar, Retries retries)
      throws IOException {
    try {
      int status = answer.getResponseCode();
      if (status == RANGE_NOT_SATISFIABLE && out.size() > 0) {
        out.truncate(0);
        throw new IOException("the hub cannot resume " + name);
      } else if (status == HttpURLConnection.HTTP_OK) {
        copy(answer, out.truncate(0), bar);
      } else if (status == HttpURLConnection.HTTP_PARTIAL) {
        copy(answer, out.position(out.size()), bar);
      } else {
        retries.afterAnswer(status, answer);
      }
    } finally {
      answer.disconnect();
    }
  }

  private void copy(HttpURLConnection answer, FileChannel out, ProgressBar bar) throws IOException {
    try (InputStream in = answer.getInputStream()) {
      while (out.position() < size) {
        ByteBuffer bytes =
            ByteBuffer.wrap(in.readNBytes((int) Math.min(1 << 16, size - out.position())));
        if (!bytes.hasRemaining()) {
          throw new IOException(name + " ended after " + out.position() + " bytes");
        }
        while (bytes.hasRemaining()) {
          out.write(bytes);
        }
        bar.stepTo(out.position());
      }
    }
  }
}
