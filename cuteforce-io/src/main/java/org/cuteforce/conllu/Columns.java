package org.cuteforce.conllu;

import static org.cuteforce.ud.ConlluBlock.ID;
import static org.cuteforce.ud.ConlluBlock.MISC;

import java.util.Arrays;
import java.util.List;

/** The columns of a file, which in CoNLL-U Plus may be any, in any order. */
record Columns(List<String> names) {
  static final Columns STANDARD =
      new Columns(
          List.of(
              "ID", "FORM", "LEMMA", "UPOS", "XPOS", "FEATS", "HEAD", "DEPREL", "DEPS", "MISC"));

  /**
   * Returns the ten columns of a row. What other columns say is added to the last.
   *
   * @param number the word's, if the row has none
   */
  String[] standard(String[] cells, int number) {
    if (equals(STANDARD)) {
      return cells;
    }
    String[] row = new String[STANDARD.names.size()];
    Arrays.fill(row, "_");
    row[ID] = String.valueOf(number);
    StringBuilder more = new StringBuilder();
    for (int i = 0; i < cells.length; i++) {
      int column = STANDARD.names.indexOf(names.get(i));
      if (column >= 0) {
        row[column] = cells[i];
      } else if (!cells[i].matches("[_*]?")) {
        more.append('|').append(names.get(i)).append('=').append(cells[i].replace("|", "\\p"));
      }
    }
    if (!more.isEmpty()) {
      row[MISC] = row[MISC].matches("_?") ? more.substring(1) : row[MISC] + more;
    }
    return row;
  }
}
