package org.cuteforce.spark;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * Finds the files below some inputs, each once, however many links lead to it. Links are followed
 * last, so that a file keeps its own name where it can. Not thread-safe.
 */
final class Walk {
  /**
   * A file.
   *
   * @param folders the names of those between it and its input, from the top down
   */
  record Found(long bytes, List<String> folders) {}

  /** What is yet to be visited. {@code names} lead from its input down to it. */
  private record Entry(Location location, FileStatus status, List<String> names) {}

  private final Location output;
  private final Deque<Entry> pending = new ArrayDeque<>();

  Walk(Location output) {
    this.output = output;
  }

  /** Hadoop hides every name with an underscore in front, which would lose people's texts. */
  static boolean isVisible(Path path) {
    return !path.getName()
        .matches(
            "(?s)\\..*|_SUCCESS|_temporary|_(spark_|common_)?metadata|_(started|committed)_.*");
  }

  /** Adds an input. */
  void add(FileSystem system, FileStatus status) throws IOException {
    Location input = new Location(system, status.getPath());
    if (input.contains(output)) {
      throw meetsOutput(input);
    }
    pending.addLast(new Entry(input, status, List.of()));
  }

  /** Returns the files by their qualified names. */
  SortedMap<String, Found> finish() throws IOException {
    SortedMap<String, Found> files = new TreeMap<>();
    Set<String> seen = new HashSet<>();
    for (Entry entry = pending.poll(); entry != null; entry = pending.poll()) {
      if (output.contains(entry.location())) {
        throw meetsOutput(entry.location());
      } else if (!seen.add(entry.location().real())) {
        continue;
      }
      if (entry.status().isDirectory()) {
        descend(entry);
      } else {
        List<String> folders = entry.names().subList(0, Math.max(0, entry.names().size() - 1));
        files.put(entry.status().getPath().toString(), new Found(entry.status().getLen(), folders));
      }
    }
    return files;
  }

  private void descend(Entry folder) throws IOException {
    folder.location().requireSpelledNames();
    FileSystem system = folder.location().system();
    FileStatus[] children = system.listStatus(folder.status().getPath(), Walk::isVisible);
    Arrays.sort(children);
    for (FileStatus status : children) {
      List<String> names = new ArrayList<>(folder.names());
      names.add(status.getPath().getName());
      Entry child = new Entry(new Location(system, status.getPath()), status, names);
      if (child.location().isLink()) {
        pending.addLast(child);
      } else {
        pending.addFirst(child);
      }
    }
  }

  private UsageException meetsOutput(Location input) {
    return new UsageException(
        "the input " + input + " and the output " + output + " must lie apart");
  }
}
