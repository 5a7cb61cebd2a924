package org.cuteforce.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.jspecify.annotations.Nullable;

/**
 * The files of the input.
 *
 * @param files qualified names, each once
 * @param bytes their size on disk
 */
record Corpus(Layout layout, List<String> files, long bytes) {
  /** Seconds of parsing, and output that is some tens of times as large. */
  private static final long BYTES_PER_PARTITION = 8 << 20;

  /** Finds the files under some files, folders or patterns, none of which may meet the output. */
  static Corpus list(
      List<String> names, @Nullable Layout chosen, Location output, Configuration hadoop)
      throws IOException {
    SortedMap<String, Long> sizes = new TreeMap<>();
    for (String name : names) {
      Location root = Location.of(name, hadoop);
      List<FileStatus> matches = match(root);
      if (matches.isEmpty()) {
        throw new FileNotFoundException(name + ": no such file or folder");
      }
      for (FileStatus match : matches) {
        Location input = new Location(root.system(), match.getPath());
        if (input.contains(output) || output.contains(input)) {
          throw new UsageException(
              "the input " + input + " and the output " + output + " must lie apart");
        }
        walk(root.system(), match, sizes);
      }
    }
    if (sizes.isEmpty()) {
      throw new FileNotFoundException(String.join(", ", names) + ": no files to read");
    }
    List<String> files = List.copyOf(sizes.keySet());
    long bytes = sizes.values().stream().mapToLong(Long::longValue).sum();
    return new Corpus(chosen == null ? guess(files) : chosen, files, bytes);
  }

  /** Returns enough partitions to keep every core busy and every task short. */
  int partitions(int cores) {
    return (int) Math.min(1_000_000, Math.max(2L * cores, bytes / BYTES_PER_PARTITION));
  }

  /** Opens a file, and unpacks it if its name ends like {@code .gz} or {@code .bz2}. */
  static InputStream open(String file, Configuration hadoop) throws IOException {
    Location location = Location.of(file, hadoop);
    CompressionCodec codec = new CompressionCodecFactory(hadoop).getCodec(location.path());
    InputStream in = location.system().open(location.path());
    try {
      return codec == null ? in : codec.createInputStream(in);
    } catch (IOException | RuntimeException problem) {
      in.close();
      throw new IOException("cannot unpack it: " + problem.getMessage(), problem);
    }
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
    FileStatus[] matches = root.system().globStatus(root.path(), path -> !isHidden(path));
    return matches == null ? List.of() : List.of(matches);
  }

  private static void walk(FileSystem system, FileStatus entry, Map<String, Long> sizes)
      throws IOException {
    if (!entry.isDirectory()) {
      sizes.put(entry.getPath().toString(), entry.getLen());
      return;
    }
    for (FileStatus child : system.listStatus(entry.getPath(), path -> !isHidden(path))) {
      walk(system, child, sizes);
    }
  }

  /** Hadoop hides every name with an underscore in front, which would lose people's texts. */
  private static boolean isHidden(Path path) {
    return path.getName()
        .matches(
            "(?s)\\..*|_SUCCESS|_temporary|_(spark_|common_)?metadata|_(started|committed)_.*");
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
