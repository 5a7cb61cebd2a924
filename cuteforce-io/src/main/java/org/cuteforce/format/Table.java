package org.cuteforce.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.format.internal.Characters;
import org.cuteforce.format.internal.CodePointOffsets;
import org.cuteforce.layer.Layer;
import org.cuteforce.layer.Place;
import org.cuteforce.stage.Sheet;

/**
 * A layer as rows under named columns: the one definition for a file, for Spark and for Python.
 * Offsets count code points in the input. Immutable.
 *
 * @param <T> what a row describes
 */
public final class Table<T> {
  /** A spreadsheet runs a cell that starts with one of these. */
  private static final String FORMULA = "=+-@";

  private static final Pattern NUMBER = Pattern.compile("[-+][0-9.,]+");

  /** What a kept column's name starts with, if the table has one of that name already. */
  static final String RENAMED = "input_";

  /**
   * A column.
   *
   * @param type {@code String}, {@code Boolean}, {@code Long} or {@code Double}
   */
  public record Column(String name, Class<?> type) {}

  /** A sentence, as the cells of its rows see it. */
  record Context(Analysis analysis, CodePointOffsets offsets) {}

  record Field<T>(Column column, BiFunction<Context, T, ?> value) {}

  private final Layer<List<T>> layer;
  private final List<Layer<?>> layers;
  private final List<Field<T>> fields;

  /** How many of the columns are its own. The others were kept of the input. */
  private final int own;

  /** Takes the layer of its rows, its columns, and the other layers that those read. */
  Table(Layer<List<T>> layer, List<Field<T>> fields, Layer<?>... others) {
    this(layer, Stream.concat(Stream.of(layer), Stream.of(others)).toList(), fields, fields.size());
  }

  private Table(Layer<List<T>> layer, List<Layer<?>> layers, List<Field<T>> fields, int own) {
    this.layer = layer;
    this.layers = layers;
    this.fields = List.copyOf(fields);
    this.own = own;
  }

  /** Returns this table with some columns of the input after its own. */
  Table<T> keeping(List<String> kept) {
    List<Field<T>> all = new ArrayList<>(fields);
    for (String name : kept) {
      boolean isTaken = columns().stream().anyMatch(column -> column.name().equalsIgnoreCase(name));
      all.add(
          new Field<>(
              new Column(isTaken ? RENAMED + name : name, String.class),
              (context, row) -> Sheet.of(context.analysis()).kept().getOrDefault(name, "")));
    }
    return new Table<>(layer, layers, all, own);
  }

  /** Returns the layer that it shows. */
  public Layer<List<T>> layer() {
    return layer;
  }

  /** Returns the columns, in order. */
  public List<Column> columns() {
    return fields.stream().map(Field::column).toList();
  }

  /** Hands over each row of a sentence, with a value for each column. */
  public void forEachRow(Analysis analysis, Consumer<List<Object>> action) {
    Context context = new Context(analysis, new CodePointOffsets(analysis.sentence()));
    for (T item : analysis.get(layer)) {
      List<Object> row = new ArrayList<>(fields.size());
      for (Field<T> field : fields) {
        row.add(field.value().apply(context, item));
      }
      action.accept(row);
    }
  }

  /**
   * Appends each row of a sentence as a line of tab-separated cells, none of which a spreadsheet
   * would run.
   *
   * @param afterLine may empty {@code out}, since each line repeats the sentence
   */
  public void write(Analysis analysis, StringBuilder out, Runnable afterLine) {
    String[] texts = new String[fields.size()];
    String[] cells = new String[fields.size()];
    forEachRow(
        analysis,
        row -> {
          for (int i = 0; i < texts.length; i++) {
            if (row.get(i) instanceof String text) {
              // Most long cells are those of the row before.
              cells[i] = text.equals(texts[i]) ? cells[i] : i < own ? cell(text) : copy(text);
              texts[i] = text;
              out.append(cells[i]);
            } else if (row.get(i) instanceof Long number) {
              out.append(number.longValue());
            } else if (row.get(i) instanceof Double share) {
              out.append(text(share));
            } else {
              out.append(row.get(i));
            }
            out.append(i + 1 < texts.length ? '\t' : '\n');
          }
          afterLine.run();
        });
  }

  /** Java takes long to print a fraction, and nearly all are hundredths. */
  private static String text(double share) {
    int hundredths = (int) Math.round(100 * share);
    if (hundredths < 1 || hundredths > 99 || hundredths / 100.0 != share) {
      return Double.toString(share);
    }
    return (hundredths < 10 ? "0.0" : "0.") + (hundredths % 10 == 0 ? hundredths / 10 : hundredths);
  }

  static String cell(String text) {
    // A lone hyphen, which names standard input, is no formula.
    if (text.isEmpty() || text.equals(Place.UNNAMED) || isPlain(text)) {
      return text;
    }
    StringBuilder shown = new StringBuilder(text.length());
    Characters.appendDisplayed(text, 0, text.length(), ' ', shown);
    String plain = shown.toString().strip();
    String safe = !plain.isEmpty() && FORMULA.indexOf(plain.charAt(0)) >= 0 ? "'" + plain : plain;
    return safe.indexOf('"') < 0 ? safe : '"' + safe.replace("\"", "\"\"") + '"';
  }

  /** Returns whether a text is printable ASCII that needs no change, as most are. */
  private static boolean isPlain(String text) {
    char last = ' ';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || c == '&' || (c == ' ' && last == ' ')) {
        return false;
      }
      last = c;
    }
    return last != ' ' && FORMULA.indexOf(text.charAt(0)) < 0;
  }

  /** Returns a cell that reads back as it was, unless a spreadsheet would run that. */
  private static String copy(String text) {
    String bare = text.stripLeading();
    boolean runs =
        bare.length() > 1
            && FORMULA.indexOf(bare.charAt(0)) >= 0
            && !NUMBER.matcher(bare).matches();
    StringBuilder safe = new StringBuilder(runs ? "'" : "");
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean parts = "\"\t\n\r".indexOf(c) >= 0;
      quoted |= parts;
      safe.append(c == '"' ? "\"" : "").append(parts ? c : Characters.printable(c));
    }
    return quoted ? "\"" + safe + '"' : safe.toString();
  }

  Notation notation() {
    String header =
        columns().stream()
            .map(column -> copy(column.name()))
            .collect(Collectors.joining("\t", "", "\n"));
    return Notation.of((sheet, out) -> write(sheet, out, () -> {}), layers.toArray(Layer<?>[]::new))
        .in(out -> new Headed(header, out));
  }
}
