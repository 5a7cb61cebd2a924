package org.cuteforce.batch;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cuteforce.io.AtomicFile;

/**
 * One run's hold on an output folder, and the state that is kept there:
 *
 * <pre>
 * .cuteforce/version   the version of this layout, and the input folder
 * .cuteforce/lock      locked by the run; the system lets go of it however the run ends
 * .cuteforce/drafts/   outputs that are being written
 * .cuteforce/stamps/   a {@link Stamp} for each output
 * </pre>
 */
final class OutputFolder implements Closeable {
  private static final String STATE = ".cuteforce";
  private static final String LOCK = "lock";
  private static final int VERSION = 1;
  private static final String HEADING = "cuteforce batch state ";
  private static final Pattern HEADER = Pattern.compile("(?s)" + HEADING + "([0-9]{1,9})\n(.*)");

  private final Path shown;
  private final Path root;
  private final Path state;
  private final FileChannel lock;

  private OutputFolder(Path shown) throws IOException {
    this.shown = shown;
    root = shown.toRealPath();
    state = root.resolve(STATE);
    lock =
        FileChannel.open(state.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  }

  /** Returns whether a batch has written to a folder. */
  static boolean isOne(Path folder) {
    return Files.exists(folder.resolve(STATE).resolve(LOCK));
  }

  /** Makes or reopens the folder for the outputs of {@code in}, and clears away old drafts. */
  static OutputFolder open(Path in, Path out) throws IOException {
    Path source = in.toRealPath();
    if (Files.exists(out)) {
      requireApart(source, out);
    }
    OutputFolder folder;
    try {
      Files.createDirectories(out.resolve(STATE));
      folder = new OutputFolder(out);
    } catch (IOException e) {
      throw Reasons.about(out, new DiskException(e));
    }
    try {
      folder.claim(source);
      return folder;
    } catch (IOException e) {
      folder.close();
      throw Reasons.about(out, e);
    }
  }

  private static void requireApart(Path source, Path out) throws IOException {
    Path real = out.toRealPath();
    if (!Files.isDirectory(real)) {
      throw new IOException(out + ": not a folder");
    } else if (source.startsWith(real)) {
      throw new IOException(out + ": holds the input; name a folder of its own for the outputs");
    } else if (real.startsWith(source) && !Files.isDirectory(real.resolve(STATE))) {
      try (Stream<Path> entries = Files.list(real)) {
        if (entries.findAny().isPresent()) {
          throw new IOException(out + ": holds part of the input; name a new folder");
        }
      }
    }
  }

  private void claim(Path source) throws IOException {
    if (!tryLock()) {
      throw new IOException("another batch is writing to it");
    }
    Path version = state.resolve("version");
    if (Files.exists(version)) {
      check(new String(Files.readAllBytes(version), StandardCharsets.UTF_8), source);
    }
    Files.createDirectories(drafts());
    try (DirectoryStream<Path> left = Files.newDirectoryStream(drafts())) {
      for (Path draft : left) {
        Files.delete(draft);
      }
    }
    Path draft = drafts().resolve("version");
    Files.writeString(draft, HEADING + VERSION + "\n" + source + "\n");
    AtomicFile.publish(draft, version);
  }

  private boolean tryLock() throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  private static void check(String header, Path source) throws IOException {
    Matcher parts = HEADER.matcher(header);
    if (parts.matches() && Integer.parseInt(parts.group(1)) > VERSION) {
      throw new IOException("a newer CuteForce wrote it; use that one, or name another folder");
    } else if (!parts.matches() || !header.endsWith("\n") || parts.group(2).isEmpty()) {
      throw new IOException(STATE + "/version is damaged; delete that file to go on");
    }
    String earlier = parts.group(2).substring(0, parts.group(2).length() - 1);
    if (isAnotherFolder(earlier, source)) {
      throw new IOException("holds the outputs of " + earlier + "; name another folder");
    }
  }

  /** A corpus that is no longer there was moved, and keeps its outputs. */
  private static boolean isAnotherFolder(String earlier, Path source) throws IOException {
    try {
      return Files.isDirectory(Path.of(earlier)) && !Files.isSameFile(Path.of(earlier), source);
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /** Returns the folder as the user named it. */
  Path shown() {
    return shown;
  }

  Path root() {
    return root;
  }

  Path drafts() {
    return state.resolve("drafts");
  }

  Path stamps() {
    return state.resolve("stamps");
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
