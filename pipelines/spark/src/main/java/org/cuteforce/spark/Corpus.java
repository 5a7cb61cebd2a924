package org.cuteforce.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * The files of the input.
 *
 * @param found by their qualified names
 */
record Corpus(Layout layout, SortedMap<String, Walk.Found> found) {
  /** Seconds of parsing, and output that is some tens of times as large. */
  private static final long BYTES_PER_PARTITION = 8 << 20;

  /** Finds the files under some files, folders or patterns, none of which may meet the output. */
  static Corpus list(
      List<String> names, @Nullable Layout chosen, Location output, Configuration hadoop)
      throws IOException {
    Walk walk = new Walk(output);
    for (String name : names) {
      Location root = Location.of(name, hadoop);
      List<FileStatus> matches = match(root);
      if (matches.isEmpty()) {
        throw new FileNotFoundException(name + ": no such file or folder");
      }
      for (FileStatus match : matches) {
        walk.add(root.system(), match);
      }
    }
    SortedMap<String, Walk.Found> found = walk.finish();
    if (chosen == Layout.PARQUET) {
      found.keySet().removeIf(file -> file.matches("(?s).*/_[^/]*") && Layout.of(file) != chosen);
    }
    if (found.isEmpty()) {
      throw new FileNotFoundException(String.join(", ", names) + ": no files to read");
    }
    return new Corpus(chosen == null ? guess(List.copyOf(found.keySet())) : chosen, found);
  }

  /** Returns the qualified names, in order. */
  List<String> files() {
    return List.copyOf(found.keySet());
  }

  /** Returns enough partitions to keep every core busy and every task short. */
  int partitions(int cores) {
    long bytes = found.values().stream().mapToLong(Walk.Found::bytes).sum();
    return (int) Math.min(1_000_000, Math.max(2L * cores, bytes / BYTES_PER_PARTITION));
  }

  static InputStream open(String file, Configuration hadoop) throws IOException {
    Location location = Location.of(file, hadoop);
    return location.system().open(location.path());
  }

  /** Says what went wrong with a file, and names it once. */
  static String describe(String name, IOException problem) {
    String message = Objects.toString(problem.getMessage(), problem.toString());
    return message.startsWith(name) ? message : name + ": " + message;
  }

  /** A name that exists is no pattern, whatever brackets it has. */
  private static List<FileStatus> match(Location root) throws IOException {
    if (root.system().exists(root.path())) {
      return List.of(root.system().getFileStatus(root.path()));
    }
    FileStatus[] matches = root.system().globStatus(root.path(), Walk::isVisible);
    return matches == null ? List.of() : List.of(matches);
  }

  private static Layout guess(List<String> files) {
    Layout first = Layout.of(files.get(0));
    for (String file : files) {
      if (Layout.of(file) != first) {
        throw new UsageException(
            "%s and %s look like different kinds of file; name one kind, or choose with --from"
                .formatted(
                    Location.display(new Path(files.get(0))), Location.display(new Path(file))));
      }
    }
    return first;
  }
}
