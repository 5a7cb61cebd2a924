package org.cuteforce.train.internal.semantics;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cuteforce.io.internal.file.UserFiles;
import org.cuteforce.mrs.internal.compose.Predicates;
import org.cuteforce.mrs.internal.compose.Synopses;
import org.cuteforce.mrs.internal.compose.Values;

/** A grammar's SEM-I: its predicates, each with the roles and sorts that it may have. */
final class SemanticInterface {
  private static final int MAX_CHARACTERS = 64_000_000;
  private static final Pattern SYNOPSIS =
      Pattern.compile("(?m)^[ \\t]*([^;\\s]\\S*)[ \\t]*:(.*\\bARG0 .*)$");
  private static final Pattern OPEN_CLASS = Pattern.compile("_[^_]+_[nva]_.+");
  private static final Pattern ROLE = Pattern.compile("(\\[ )?ARG[1-4]");
  private static final Pattern SORTED_ROLE = Pattern.compile("(ARG[0-4]?) ([uipexh])\\b");

  private final List<Synopsis> lines;

  private record Synopsis(String predicate, String roles) {}

  private SemanticInterface(List<Synopsis> lines) {
    this.lines = lines;
  }

  /** Reads the files {@code *.smi} of a folder, which need not exist. */
  static SemanticInterface read(Path folder) throws IOException {
    List<Synopsis> lines = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*.smi")) {
        for (Path file : files) {
          SYNOPSIS
              .matcher(UserFiles.read(file, MAX_CHARACTERS))
              .results()
              .forEach(line -> lines.add(new Synopsis(line.group(1), line.group(2))));
        }
      }
    }
    return new SemanticInterface(lines);
  }

  Synopses synopses() {
    Map<String, int[]> table = new HashMap<>();
    for (Synopsis line : lines) {
      int synopsis =
          SORTED_ROLE
              .matcher(line.roles)
              .results()
              .mapToInt(role -> Synopses.role(role.group(1), Values.SORTS.indexOf(role.group(2))))
              .reduce(0, (a, b) -> a | b);
      table.merge(
          line.predicate,
          new int[] {synopsis},
          (a, b) ->
              IntStream.concat(IntStream.of(a), IntStream.of(b)).distinct().sorted().toArray());
    }
    return new Synopses(table);
  }

  /** Returns those of the open classes. The irregular forms are triples of form, rule and stem. */
  Predicates predicates(List<String> irregulars) {
    SortedMap<String, Integer> frames = new TreeMap<>();
    for (Synopsis line : lines) {
      if (!OPEN_CLASS.matcher(line.predicate).matches()) {
        continue;
      }
      int frame = line.roles.split("}", 2)[0].contains("IND +") ? Predicates.COUNTABLE : 0;
      int arity = 0;
      for (Matcher role = ROLE.matcher(line.roles); role.find() && arity < 4; arity++) {
        frame |= role.group(1) == null ? 0 : 1 << arity;
      }
      frames.merge(
          line.predicate,
          frame | 1 << arity,
          (a, b) -> ((a | b) & ~Predicates.COUNTABLE) | (a & b));
    }
    short[] packed = new short[frames.size()];
    int next = 0;
    for (int frame : frames.values()) {
      packed[next++] = (short) frame;
    }
    SortedMap<String, String> stems = new TreeMap<>();
    for (int i = 0; i < irregulars.size(); i += 3) {
      stems.putIfAbsent(
          irregulars.get(i).toLowerCase(Locale.ROOT),
          irregulars.get(i + 2).toLowerCase(Locale.ROOT));
    }
    return new Predicates(
        frames.keySet().toArray(new String[0]),
        packed,
        stems.keySet().toArray(new String[0]),
        stems.values().toArray(new String[0]));
  }
}
