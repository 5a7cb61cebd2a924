package org.cuteforce.overlay.internal.notation;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuteforce.overlay.internal.notation.Compiler.Text;
import org.cuteforce.overlay.internal.notation.Symbol.Line;

/**
 * A line of fields between white space, as strategies and lattices have them. A {@code #} that
 * stands alone, or starts the line, starts a comment.
 */
public final class Fields {
  private static final Pattern FIELD = Pattern.compile("[^\\h\\v\\uFEFF]+");
  private static final Pattern DECIMAL =
      Pattern.compile("([0-9]+[.,]?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?");

  private final Line line;
  private final Matcher matcher;
  private boolean found;
  private int column;

  /** Starts at the first field of a line. */
  public Fields(Line line) {
    this.line = line;
    matcher = FIELD.matcher(line.text());
    found = matcher.find() && !matcher.group().startsWith("#");
  }

  /** Returns the lines of a file that have a field. */
  public static Stream<Fields> of(Text file) {
    List<String> lines = file.content().lines().toList();
    return IntStream.range(0, lines.size())
        .mapToObj(i -> new Fields(new Line(file.name(), i + 1, lines.get(i))))
        .filter(Fields::hasNext);
  }

  public boolean hasNext() {
    return found;
  }

  /** Returns whether a keyword comes next, and moves over it if so. */
  public boolean skip(String keyword) {
    return found && matcher.group().equals(keyword) && !next(keyword).isEmpty();
  }

  /** Takes a field, which {@code wanted} describes in an error. */
  public String next(String wanted) {
    if (!found) {
      column = line.text().length();
      throw mistake("expected " + wanted + ", but found the end of the line");
    }
    String field = matcher.group();
    column = matcher.start();
    found = matcher.find() && !matcher.group().equals("#");
    return field;
  }

  /** Takes a whole number from 0 to a maximum. */
  public int number(String wanted, int max) {
    String field = next(wanted);
    if (!field.matches("[0-9]{1,9}") || Integer.parseInt(field) > max) {
      throw mistake(wanted + " is a whole number from 0 to " + max);
    }
    return Integer.parseInt(field);
  }

  /** Reads a number from 0 to 1 in the latest field, with a decimal point or comma. */
  public double fraction(String text) {
    boolean decimal = text.length() < 100 && DECIMAL.matcher(text).matches();
    double value = decimal ? Double.parseDouble(text.replace(',', '.')) : -1;
    if (value < 0 || value > 1) {
      throw mistake("expected a number from 0 to 1");
    }
    return value;
  }

  /** Takes the name of one of some values. */
  public <T> T choice(T[] values, Function<T, String> name) {
    String wanted = String.join(" or ", Stream.of(values).map(name).toList());
    String field = next(wanted);
    return Stream.of(values)
        .filter(value -> name.apply(value).equals(field))
        .findFirst()
        .orElseThrow(() -> mistake("expected " + wanted));
  }

  /** Takes the number after {@code version}, and refuses one after the latest. */
  public void version(int latest) {
    int version = number("a version", Integer.MAX_VALUE);
    if (version < 1 || version > latest) {
      throw mistake("this release reads version " + latest + ", not " + version);
    }
  }

  /** Checks that nothing is left. */
  public void finish() {
    if (found) {
      throw mistake("expected the end of the line, but found '" + next("") + "'");
    }
  }

  /** Returns the error to throw for a mistake in the latest field. */
  public Mistake mistake(String cause) {
    return new Symbol(Symbol.Kind.NAME, "", line, column).mistake(cause);
  }
}
