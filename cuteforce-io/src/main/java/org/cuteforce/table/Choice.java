package org.cuteforce.table;

import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.cuteforce.io.internal.file.UserFiles;
import org.cuteforce.text.internal.Excerpt;

/**
 * The columns that a user wants of a table. A name matches in any case. Immutable.
 *
 * @param text the column to parse; empty for the one named <i>text</i>, or else the only one
 * @param kept the columns to copy
 * @param option how the user names the column to parse, such as {@code --text-column NAME}
 */
public record Choice(String text, List<String> kept, String option) {
  private static final String USUAL = "text";
  private static final int MOST_LISTED = 40;

  /** Copies the list. */
  public Choice {
    kept = List.copyOf(kept);
  }

  String wanted() {
    return text.isEmpty() ? USUAL : text;
  }

  /** Returns whether one of some cells names the column to parse. */
  public boolean isAmong(List<String> cells) {
    return find(cells) >= 0;
  }

  /** Returns the place of the column to parse, or -1. */
  int find(List<String> header) {
    return find(wanted(), header);
  }

  /** Returns the place of a column, or -1. */
  static int find(String name, List<String> header) {
    int found = -1;
    for (int i = header.size() - 1; i >= 0; i--) {
      found = plain(header.get(i)).equalsIgnoreCase(plain(name)) ? i : found;
    }
    return header.contains(name) ? header.indexOf(name) : found;
  }

  /** Returns the place of the column to parse, and then that of each one to copy. */
  int[] places(List<String> header, String file) throws IOException {
    List<String> named = header.stream().filter(name -> !plain(name).isEmpty()).toList();
    int[] places = new int[1 + kept.size()];
    places[0] = text.isEmpty() && named.size() == 1 ? header.indexOf(named.get(0)) : find(header);
    if (places[0] < 0) {
      throw missing(file, wanted(), named, "; choose one with " + option);
    } else if (Collections.frequency(header, header.get(places[0])) > 1) {
      throw new IOException(file + ": two columns are named '" + wanted() + "'; rename one");
    }
    for (int i = 1; i < places.length; i++) {
      places[i] = find(kept.get(i - 1), header);
      if (places[i] < 0) {
        String name = kept.get(i - 1);
        throw missing(file, name, named, name.contains(",") ? "; name each one by itself" : "");
      }
    }
    return places;
  }

  /** Returns a row, given its cell at each of the {@link #places}. */
  Row row(long number, int[] places, IntFunction<String> cells) {
    Map<String, String> copies = new LinkedHashMap<>();
    for (int i = 1; i < places.length; i++) {
      copies.put(kept.get(i - 1), cells.apply(places[i]));
    }
    return new Row(number, cells.apply(places[0]), Collections.unmodifiableMap(copies));
  }

  private static IOException missing(String file, String name, List<String> all, String advice) {
    return new IOException(
        "%s: no column is named '%s'; there are %s%s%s"
            .formatted(
                file,
                name,
                all.stream()
                    .limit(MOST_LISTED)
                    .map(one -> "'" + Excerpt.of(plain(one)) + "'")
                    .collect(Collectors.joining(", ")),
                all.size() > MOST_LISTED ? " and more" : "",
                advice));
  }

  private static String plain(String name) {
    return UserFiles.withPlainSpaces(name).replace('\n', ' ').strip();
  }
}
