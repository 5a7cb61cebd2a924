package org.cuteforce.fuzz;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.cuteforce.table.Choice;
import org.cuteforce.table.Row;
import org.cuteforce.table.Rows;
import org.cuteforce.table.TableKind;

/** The rows of a table, whose numbers must rise. */
final class Tables implements Rows {
  private long last;

  private Tables() {}

  static void read(TableKind kind, byte[] input) throws IOException {
    kind.read(
        new StringReader(new String(input, StandardCharsets.UTF_8)),
        Target.NAME,
        new Choice("", List.of("id"), "--text-column"),
        new Tables());
  }

  @Override
  public void add(Row row) {
    if (row.number() <= last || !row.kept().containsKey("id")) {
      throw new AssertionError(row + " follows row " + last);
    }
    last = row.number();
  }

  @Override
  public void reject(String problem) {
    if (!problem.matches("(?s).*\\d.*")) {
      throw new AssertionError("a row is left out without its number: " + problem);
    }
  }
}
