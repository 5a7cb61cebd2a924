package org.cuteforce.profile;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.cuteforce.profile.Profile.Item;
import org.cuteforce.text.internal.Forms;
import org.jspecify.annotations.Nullable;

/** A cursor over the result table that gives one derivation for each item. Not thread-safe. */
final class Trees implements Closeable {
  private final Map<String, Item> itemOfParse = new HashMap<>();
  private final Map<String, String> preferredResult = new HashMap<>();
  private final Set<String> rejected = new HashSet<>();
  private final Set<String> given = new HashSet<>();
  private final Table results;
  private final boolean hasMrs;
  private boolean started;
  private boolean hasRow;

  Trees(Path profile, Schema schema, Map<String, Item> items) throws IOException {
    try (Table parses = new Table(profile, schema, "parse", "parse-id", "i-id")) {
      while (parses.next()) {
        Item item = items.get(parses.key(1));
        if (item == null) {
          throw parses.error("item " + parses.key(1) + " is not in the item table");
        }
        itemOfParse.put(parses.key(0), item);
      }
    }
    readRejections(profile, schema, readPreferences(profile, schema));
    hasMrs = schema.has("result", "mrs");
    results =
        hasMrs
            ? new Table(profile, schema, "result", "parse-id", "result-id", "derivation", "mrs")
            : new Table(profile, schema, "result", "parse-id", "result-id", "derivation");
  }

  /**
   * Notes, for each parse, the first result that its latest treebanking prefers, and returns the
   * version of that.
   */
  private Map<String, Long> readPreferences(Path profile, Schema schema) throws IOException {
    Map<String, Long> latest = new HashMap<>();
    try (Table rows =
        new Table(profile, schema, "preference", "parse-id", "t-version", "result-id")) {
      while (rows.next()) {
        String parse = rows.key(0);
        long version = version(rows);
        if (version > latest.getOrDefault(parse, Long.MIN_VALUE)) {
          latest.put(parse, version);
          preferredResult.put(parse, rows.key(2));
        }
      }
    }
    return latest;
  }

  /** Notes the parses whose latest treebanking left no tree active, and prefers none. */
  private void readRejections(Path profile, Schema schema, Map<String, Long> preferred)
      throws IOException {
    if (!schema.has("tree", "t-active") || !schema.has("tree", "t-version")) {
      return;
    }
    Map<String, Long> latest = new HashMap<>();
    try (Table rows = new Table(profile, schema, "tree", "parse-id", "t-version", "t-active")) {
      while (rows.next()) {
        String parse = rows.key(0);
        long version = version(rows);
        if (version >= latest.getOrDefault(parse, Long.MIN_VALUE)) {
          latest.put(parse, version);
          if (rows.key(2).equals("0") && version > preferred.getOrDefault(parse, Long.MIN_VALUE)) {
            rejected.add(parse);
          } else {
            rejected.remove(parse);
          }
        }
      }
    }
  }

  private static long version(Table rows) throws IOException {
    String cell = rows.key(1);
    try {
      return cell.isEmpty() ? -1 : Long.parseLong(cell);
    } catch (NumberFormatException e) {
      throw rows.error("t-version is not a number: " + cell);
    }
  }

  /** Returns the next item that has a derivation, or null after the last. */
  @Nullable Item next() throws IOException {
    if (!started) {
      started = true;
      hasRow = results.next();
    }
    while (hasRow) {
      String parse = results.key(0);
      Item item = itemOfParse.get(parse);
      if (item == null) {
        throw results.error("parse " + parse + " is not in the parse table");
      }
      Item chosen = chooseAmongResultsOf(parse, item);
      if (chosen.derivation() != null && !rejected.contains(parse) && given.add(item.id())) {
        return chosen;
      }
    }
    return null;
  }

  /** Reads the rows of one parse, which processors write next to each other. */
  private Item chooseAmongResultsOf(String parse, Item item) throws IOException {
    String preferred = preferredResult.get(parse);
    Item chosen = item;
    do {
      if (chosen.derivation() == null || results.key(1).equals(preferred)) {
        String derivation = results.cell(2);
        if (!Forms.strip(derivation).isEmpty()) {
          String mrs = hasMrs ? results.cell(3) : "";
          chosen =
              new Item(item.id(), item.text(), derivation, Forms.strip(mrs).isEmpty() ? null : mrs);
        }
      }
      hasRow = results.next();
    } while (hasRow && results.key(0).equals(parse));
    return chosen;
  }

  @Override
  public void close() throws IOException {
    results.close();
  }
}
