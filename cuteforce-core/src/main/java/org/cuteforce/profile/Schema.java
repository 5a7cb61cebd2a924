package org.cuteforce.profile;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A profile's {@code relations} file, which names the columns of its tables. Immutable. */
final class Schema {
  static final String FILE_NAME = "relations";

  private final Path file;
  private final Map<String, List<String>> tables = new HashMap<>();

  Schema(Path profile) throws IOException {
    file = profile.resolve(FILE_NAME);
    String content = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    List<String> columns = null;
    int number = 0;
    for (String raw : content.replace("\uFEFF", "").lines().toList()) {
      number++;
      int comment = raw.indexOf('#');
      String line = (comment < 0 ? raw : raw.substring(0, comment)).strip();
      if (line.endsWith(":")) {
        columns = new ArrayList<>();
        tables.put(line.substring(0, line.length() - 1), columns);
      } else if (!line.isEmpty()) {
        if (columns == null) {
          throw new IOException(file + ":" + number + ": expected the name of a table and ':'");
        }
        columns.add(line.split("\\s", 2)[0]);
      }
    }
  }

  /** Returns whether a table has a column. */
  boolean has(String table, String column) {
    return tables.getOrDefault(table, List.of()).contains(column);
  }

  /** Returns the index of a column. */
  int indexOf(String table, String column) throws IOException {
    int index = tables.getOrDefault(table, List.of()).indexOf(column);
    if (index < 0) {
      throw new IOException(file + ": no table " + table + " with a column " + column);
    }
    return index;
  }
}
