package org.cuteforce.batch;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Iterator;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files of an output folder, by their paths from its top. Nothing about them is held in memory.
 *
 * <p>A stamp is written before its output is moved into place. So a file without a stamp is the
 * user's and is never replaced, and a file that does not match its stamp is made again. That holds
 * wherever a run stops. Thread-safe, for distinct names.
 */
final class Outputs {
  private final OutputFolder folder;
  private final String settings;
  private final AtomicLong drafts = new AtomicLong();

  Outputs(OutputFolder folder, String settings) {
    this.folder = folder;
    this.settings = settings;
  }

  /** Returns whether an output is whole, and was made from this input with these settings. */
  boolean isUpToDate(String name, Path input) throws IOException {
    Stamp stamp = read(stampOf(name));
    return stamp != null
        && stamp.settings().equals(settings)
        && stamp.input().equals(Fingerprint.ofFile(input))
        && holds(folder.root().resolve(name), stamp.output());
  }

  Draft newDraft() throws IOException {
    return new Draft(folder.drafts().resolve(Long.toString(drafts.incrementAndGet())));
  }

  /** Moves a draft into place, at once or not at all. */
  void publish(Draft draft, String name, String source, String inputDigest) throws IOException {
    Stamp stamp = new Stamp(settings, inputDigest, draft.finish(), source);
    Path target = folder.root().resolve(name);
    Path stampFile = stampOf(name);
    requireNoLink(name);
    if (Files.exists(target, NOFOLLOW_LINKS)
        && !Files.exists(stampFile)
        && !holds(target, stamp.output())) {
      throw new IOException(folder.shown().resolve(name) + " is in the way, and no batch wrote it");
    }
    try {
      makeParent(stampFile);
      Files.write(stampFile, stamp.encode());
    } catch (IOException e) {
      throw new DiskException(e);
    }
    try {
      makeParent(target);
      Files.move(draft.file(), target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      if (!Files.isRegularFile(target)) {
        Files.delete(stampFile);
      }
      throw new IOException(
          "cannot write " + folder.shown().resolve(name) + ": " + Reasons.of(e), e);
    }
  }

  /** Removes an output that its input no longer bears out, unless someone has changed it. */
  void withdraw(String name) throws IOException {
    Path stampFile = stampOf(name);
    Stamp stamp = read(stampFile);
    if (stamp != null && holds(folder.root().resolve(name), stamp.output())) {
      requireNoLink(name);
      Files.delete(folder.root().resolve(name));
      Files.delete(stampFile);
    }
  }

  /** Returns how many outputs there are, in all formats. */
  long count() throws IOException {
    long[] count = {0};
    forEachStamp(file -> count[0]++);
    return count[0];
  }

  /** Passes on the name of the input of each output. */
  void forEachSource(Consumer<String> action) throws IOException {
    forEachStamp(
        file -> {
          Stamp stamp = read(file);
          if (stamp != null && !stamp.source().isEmpty()) {
            action.accept(stamp.source());
          }
        });
  }

  private interface FileAction {
    void accept(Path file) throws IOException;
  }

  private void forEachStamp(FileAction action) throws IOException {
    if (!Files.isDirectory(folder.stamps())) {
      return;
    }
    try (Stream<Path> found = Files.find(folder.stamps(), 2, (p, a) -> a.isRegularFile())) {
      for (Iterator<Path> files = found.iterator(); files.hasNext(); ) {
        action.accept(files.next());
      }
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Through a link, an output could land among the inputs, or on another output. */
  private void requireNoLink(String name) throws IOException {
    for (int slash = name.indexOf('/'); slash >= 0; slash = name.indexOf('/', slash + 1)) {
      String above = name.substring(0, slash);
      if (Files.isSymbolicLink(folder.root().resolve(above))) {
        throw new IOException(
            folder.shown().resolve(above) + " is a link, and no output is written through one");
      }
    }
  }

  /** Named by a digest, so that no two layouts of the outputs can clash among the stamps. */
  private Path stampOf(String name) {
    String digest = Fingerprint.ofText(name);
    return folder.stamps().resolve(digest.substring(0, 2)).resolve(digest.substring(2, 32));
  }

  private static @Nullable Stamp read(Path stampFile) throws IOException {
    return Files.exists(stampFile) ? Stamp.decode(Files.readAllBytes(stampFile)) : null;
  }

  private static boolean holds(Path file, String digest) throws IOException {
    return Files.isRegularFile(file, NOFOLLOW_LINKS) && Fingerprint.ofFile(file).equals(digest);
  }

  private static void makeParent(Path file) throws IOException {
    Path parent = file.getParent();
    if (parent != null && !Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
  }
}
