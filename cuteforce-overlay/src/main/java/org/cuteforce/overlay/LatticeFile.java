package org.cuteforce.overlay;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cuteforce.io.NotationException;
import org.cuteforce.overlay.Lattice.Hypothesis;
import org.cuteforce.overlay.internal.notation.Fields;
import org.cuteforce.overlay.internal.notation.Symbol.Line;
import org.cuteforce.overlay.internal.notation.TextFiles;

/** Reads the text form of lattices. */
final class LatticeFile {
  private static final int VERSION = 1;
  private static final int MAX_LINE = 10_000;

  private LatticeFile() {}

  /** Hands on each lattice as soon as it ends. */
  static void read(Reader text, String name, Consumer<Lattice> consumer) throws IOException {
    BufferedReader in = new BufferedReader(text);
    List<Hypothesis> open = new ArrayList<>();
    Line first = new Line(name, 1, "");
    StringBuilder content = new StringBuilder();
    boolean more = true;
    for (int number = 1; more; number++) {
      more = readLine(in, content);
      Line line = new Line(name, number, content.toString());
      if (content.length() > MAX_LINE) {
        String cause = ": a line may have " + MAX_LINE + " characters at most";
        throw new NotationException(name + ":" + number + cause, number);
      }
      first = open.isEmpty() ? line : first;
      open.addAll(TextFiles.checked(() -> hypotheses(new Fields(line))));
      boolean blank = line.text().matches("[\\h\\v]*");
      if (!open.isEmpty() && (blank || !more || open.size() > Lattice.MAX_HYPOTHESES)) {
        Fields start = new Fields(first);
        consumer.accept(TextFiles.checked(() -> make(open, start)));
        open.clear();
      }
    }
  }

  /** Returns whether a line end followed. It stops soon after the line has become too long. */
  private static boolean readLine(BufferedReader in, StringBuilder content) throws IOException {
    content.setLength(0);
    int c = in.read();
    while (c >= 0 && c != '\n' && c != '\r' && content.length() <= MAX_LINE) {
      content.append((char) c);
      c = in.read();
    }
    if (c == '\r') {
      in.mark(1);
      if (in.read() != '\n') {
        in.reset();
      }
    }
    return c >= 0;
  }

  private static List<Hypothesis> hypotheses(Fields line) {
    if (line.skip("version")) {
      line.version(VERSION);
      line.finish();
    }
    if (!line.hasNext()) {
      return List.of();
    }
    int from = line.number("the first vertex", 999_999_999);
    int to = line.number("the second vertex", 999_999_999);
    String word = line.next("a word");
    double score = line.fraction(line.next("a score from 0 to 1"));
    line.finish();
    try {
      return List.of(new Hypothesis(from, to, word, score));
    } catch (IllegalArgumentException e) {
      throw line.mistake(String.valueOf(e.getMessage()));
    }
  }

  private static Lattice make(List<Hypothesis> hypotheses, Fields start) {
    try {
      return new Lattice(hypotheses);
    } catch (IllegalArgumentException e) {
      throw start.mistake("in the lattice that starts here, " + e.getMessage());
    }
  }
}
