package org.cuteforce.batch;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the documents in a folder tree. It follows links, and leaves out hidden names and
 * the outputs of any batch. It holds one open listing for each level, and no list of documents. Not
 * thread-safe.
 */
final class Corpus implements Closeable {
  /**
   * A folder that is being listed.
   *
   * @param prefix what the names of its documents start with
   * @param claims who has each folded name of an output; filled only where names are folded
   */
  private record Level(
      Path folder,
      Path real,
      String prefix,
      DirectoryStream<Path> listing,
      Iterator<Path> entries,
      Map<String, Path> claims) {}

  private final Deque<Level> levels = new ArrayDeque<>();
  private final Predicate<Path> included;
  private final Layout layout;

  /** Starts at the top. Only the files whose last name {@code included} accepts are documents. */
  Corpus(Path root, Predicate<Path> included, Layout layout) throws IOException {
    this.included = included;
    this.layout = layout;
    descend(root, root.toRealPath(), "");
  }

  /** Returns the next document, or null after the last. */
  @Nullable Document next() throws IOException {
    while (!levels.isEmpty()) {
      Level level = levels.getFirst();
      try {
        if (!level.entries.hasNext()) {
          levels.pop().listing.close();
          continue;
        }
      } catch (DirectoryIteratorException e) {
        throw Reasons.about(level.folder, e.getCause() == null ? e : e.getCause());
      }
      Path entry = level.entries.next();
      String last = String.valueOf(entry.getFileName());
      Document document = last.startsWith(".") ? null : visit(level, entry, last);
      if (document != null) {
        return document;
      }
    }
    return null;
  }

  private @Nullable Document visit(Level level, Path entry, String last) {
    String name = level.prefix + last;
    try {
      if (Files.isDirectory(entry)) {
        return visitFolder(level, entry, last);
      } else if (!included.test(entry.getFileName())) {
        return null;
      }
      return new Document(entry, name, obstacleToFile(level, entry, last));
    } catch (IOException e) {
      return new Document(entry, name, Reasons.of(e));
    }
  }

  private @Nullable Document visitFolder(Level level, Path folder, String last) throws IOException {
    Path real = folder.toRealPath();
    // A link to a folder above adds no document that the walk does not meet anyway.
    if (OutputFolder.isOne(real) || levels.stream().anyMatch(above -> above.real.equals(real))) {
      return null;
    }
    String obstacle = obstacleToEither(level, folder, last, last);
    if (obstacle != null) {
      return new Document(folder, level.prefix + last, obstacle);
    }
    descend(folder, real, level.prefix + last + "/");
    return null;
  }

  private @Nullable String obstacleToFile(Level level, Path file, String last) throws IOException {
    if (!Files.exists(file) && Files.isSymbolicLink(file)) {
      return "a link to nothing";
    } else if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
      return "not a regular file";
    }
    String output = layout.outputOf(last);
    String obstacle = obstacleToEither(level, file, last, output);
    if (obstacle == null && Files.isDirectory(file.resolveSibling(output))) {
      return "its output would have the name of the folder " + output + "; rename one";
    }
    return obstacle;
  }

  private @Nullable String obstacleToEither(Level level, Path entry, String last, String output)
      throws IOException {
    if (!isSpelled(entry, last)) {
      return "its name is not valid in this locale's encoding; rename it, or set LC_ALL=C.UTF-8";
    } else if (Files.isSymbolicLink(entry) && entry.toRealPath().startsWith(layout.root())) {
      return "a link into the output folder";
    } else if (level.prefix.isEmpty() && layout.isReserved(output)) {
      return "the output folder needs its name for another file; rename it";
    }
    Path rival = layout.foldsNames() ? level.claims.putIfAbsent(layout.fold(output), entry) : null;
    return rival == null
        ? null
        : "the output's file system cannot tell it from " + rival.getFileName() + "; rename one";
  }

  /** Bytes that the locale cannot decode all turn into one character, so such names would meet. */
  private static boolean isSpelled(Path entry, String last) {
    try {
      return entry.resolveSibling(last).equals(entry);
    } catch (InvalidPathException e) {
      return false;
    }
  }

  @SuppressWarnings("StreamResourceLeak") // A listing is closed when its level is left.
  private void descend(Path folder, Path real, String prefix) throws IOException {
    DirectoryStream<Path> listing = Files.newDirectoryStream(folder);
    Iterator<Path> entries = listing.iterator();
    if (layout.foldsNames()) {
      // Of two rivals, the same one must win in every run.
      List<Path> sorted = new ArrayList<>();
      try (listing) {
        entries.forEachRemaining(sorted::add);
      } catch (DirectoryIteratorException e) {
        throw new IOException(e.getMessage(), e);
      }
      Collections.sort(sorted);
      entries = sorted.iterator();
    }
    levels.push(new Level(folder, real, prefix, listing, entries, new HashMap<>()));
  }

  @Override
  public void close() throws IOException {
    while (!levels.isEmpty()) {
      levels.pop().listing.close();
    }
  }
}
