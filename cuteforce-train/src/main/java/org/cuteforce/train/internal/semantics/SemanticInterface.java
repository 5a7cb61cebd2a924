package org.cuteforce.train.internal.semantics;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cuteforce.io.internal.file.UserFiles;
import org.cuteforce.mrs.internal.compose.Predicates;

/** Reads the open-class predicates of a grammar's SEM-I. */
final class SemanticInterface {
  private static final int MAX_CHARACTERS = 64_000_000;
  private static final Pattern SYNOPSIS =
      Pattern.compile("(?m)^\\s*(_[^_\\s]+_[nva]_\\S+)\\s*:(.*)$");
  private static final Pattern ROLE = Pattern.compile("(\\[ )?ARG[1-4]");

  private SemanticInterface() {}

  /** Reads a file, which need not exist. The irregular forms are triples of form, rule and stem. */
  static Predicates read(Path file, List<String> irregulars) throws IOException {
    SortedMap<String, Integer> frames = new TreeMap<>();
    Matcher line = SYNOPSIS.matcher(Files.exists(file) ? UserFiles.read(file, MAX_CHARACTERS) : "");
    while (line.find()) {
      int frame = line.group(2).split("}", 2)[0].contains("IND +") ? Predicates.COUNTABLE : 0;
      int arity = 0;
      for (Matcher role = ROLE.matcher(line.group(2)); role.find() && arity < 4; arity++) {
        frame |= role.group(1) == null ? 0 : 1 << arity;
      }
      frames.merge(
          line.group(1), frame | 1 << arity, (a, b) -> ((a | b) & ~Predicates.COUNTABLE) | (a & b));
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
