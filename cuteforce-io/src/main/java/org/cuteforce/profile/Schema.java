package org.cuteforce.profile;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.io.internal.file.UserFiles;
import org.cuteforce.text.internal.Excerpt;

/** A profile's {@code relations} file, which names the columns of its tables. Immutable. */
final class Schema {
  static final String FILE_NAME = "relations";

  private static final int MAX_CHARACTERS = 1_000_000;

  /** A column, with its line in the file but for the comment, such as {@code i-id :integer}. */
  record Column(String name, String declaration) {
    static Column of(String declaration) {
      return new Column(declaration.split("\\s", 2)[0], declaration);
    }

    /** Returns what [incr tsdb()] stores for an unknown value. */
    String unknown() {
      return declaration.contains(":integer") ? "-1" : "";
    }
  }

  private final Path file;
  private final String text;
  private final Map<String, List<Column>> tables = new LinkedHashMap<>();

  Schema(Path profile) throws IOException {
    this(profile.resolve(FILE_NAME), UserFiles.read(profile.resolve(FILE_NAME), MAX_CHARACTERS));
  }

  private Schema(Path file, String content) throws IOException {
    this.file = file;
    List<String> lines = content.replace("\uFEFF", "").lines().toList();
    text = String.join("\n", lines) + "\n";
    List<Column> columns = null;
    int number = 0;
    for (String raw : lines) {
      number++;
      int comment = raw.indexOf('#');
      String line =
          UserFiles.withPlainSpaces(comment < 0 ? raw : raw.substring(0, comment)).strip();
      if (line.endsWith(":")) {
        columns = new ArrayList<>();
        tables.put(line.substring(0, line.length() - 1).strip(), columns);
      } else if (!line.isEmpty()) {
        if (columns == null) {
          throw new IOException(file + ":" + number + ": expected the name of a table and ':'");
        }
        columns.add(Column.of(line));
      }
    }
  }

  /** Returns this schema with those columns of another that it lacks, after its own. */
  Schema including(String other) throws IOException {
    Map<String, List<Column>> merged = new LinkedHashMap<>();
    tables.forEach((table, columns) -> merged.put(table, new ArrayList<>(columns)));
    new Schema(file, other)
        .tables.forEach(
            (table, columns) ->
                merged
                    .computeIfAbsent(table, unused -> new ArrayList<>())
                    .addAll(columns.stream().filter(c -> !has(table, c.name())).toList()));
    if (merged.equals(tables)) {
      return this;
    }
    StringBuilder written = new StringBuilder();
    merged.forEach(
        (table, columns) -> {
          written.append(table).append(":\n");
          columns.forEach(column -> written.append("  ").append(column.declaration()).append('\n'));
          written.append('\n');
        });
    return new Schema(file, written.toString());
  }

  /** Returns the contents of the file, with line feeds. */
  String text() {
    return text;
  }

  /** Returns the names of the tables, each of which is safe as the name of a file. */
  List<String> tables() throws IOException {
    for (String table : tables.keySet()) {
      if (!table.matches("[A-Za-z][\\w-]*") || table.equalsIgnoreCase(FILE_NAME)) {
        throw new IOException(file + ": '" + Excerpt.of(table) + "' is not a name for a table");
      }
    }
    return List.copyOf(tables.keySet());
  }

  /** Returns the columns of a table, in order. */
  List<Column> columns(String table) {
    return tables.getOrDefault(table, List.of());
  }

  /** Returns whether a table has a column. */
  boolean has(String table, String column) {
    return names(table).contains(column);
  }

  /** Returns the index of a column. */
  int indexOf(String table, String column) throws IOException {
    int index = names(table).indexOf(column);
    if (index < 0) {
      throw new IOException(file + ": no table " + table + " with a column " + column);
    }
    return index;
  }

  private List<String> names(String table) {
    return columns(table).stream().map(Column::name).toList();
  }
}
