package org.cuteforce.train.internal.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cuteforce.io.internal.file.Lines;
import org.cuteforce.io.internal.file.UserFiles;

/** A sentence with the statements that people found in it, as the benchmark CaRB has them. */
public record Carb(String text, List<Tuple> tuples) {
  private static final int MAX_LINE = 1_000_000;
  private static final Pattern SPACE = Pattern.compile("(?U)\\s+");

  /**
   * The words of a statement.
   *
   * @param rest those of all further arguments
   */
  public record Tuple(List<String> relation, List<String> subject, List<String> rest) {
    public static Tuple of(String relation, String subject, List<String> rest) {
      return new Tuple(words(relation), words(subject), words(String.join(" ", rest)));
    }

    /** Returns this with its subject and its further arguments changed over. */
    public Tuple turned() {
      return new Tuple(relation, /* subject= */ rest, /* rest= */ subject);
    }

    private static List<String> words(String text) {
      return SPACE.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
    }
  }

  /** Reads files with a sentence, a relation and its arguments on each line, between tabs. */
  public static List<Carb> read(List<Path> files) throws IOException {
    Map<String, List<Tuple>> sentences = new LinkedHashMap<>();
    for (Path file : files) {
      try (Lines lines = UserFiles.lines(file, MAX_LINE)) {
        int number = 1;
        for (String line = lines.next(); line != null; line = lines.next(), number++) {
          String[] cells = line.strip().split("\t", -1);
          if (cells.length > 1) {
            // "C: " marks a statement's context, which is no argument.
            List<String> arguments =
                Stream.concat(
                        Stream.of(cells).skip(2).filter(cell -> !cell.contains("C: ")),
                        Stream.of(""))
                    .toList();
            sentences
                .computeIfAbsent(cells[0].strip(), text -> new ArrayList<>())
                .add(Tuple.of(cells[1], arguments.get(0), arguments.subList(1, arguments.size())));
          } else if (!line.isBlank()) {
            throw new IOException(file + ":" + number + ": no tab and relation after the sentence");
          }
        }
      }
    }
    return sentences.entrySet().stream()
        .map(one -> new Carb(one.getKey(), one.getValue()))
        .toList();
  }
}
