package org.cuteforce.ud;

import java.util.List;
import java.util.Optional;
import org.cuteforce.text.Sentence;

/**
 * One sentence of a CoNLL-U file. Immutable.
 *
 * @param comments its comment lines, each with its {@code #}
 * @param rows the ten columns of each word and each multiword token, in order; no empty nodes
 * @param sentence the text that the rows spell, with a token for each word
 * @param line where it starts in its file
 */
public record ConlluBlock(
    List<String> comments, List<List<String>> rows, Sentence sentence, long line) {

  /** The index of the column ID. */
  public static final int ID = 0;

  /** The index of the column FORM. */
  public static final int FORM = 1;

  /** The index of the column XPOS. */
  public static final int XPOS = 4;

  /** The index of the column MISC. */
  public static final int MISC = 9;

  /** Copies the lists. */
  public ConlluBlock {
    comments = List.copyOf(comments);
    rows = rows.stream().<List<String>>map(List::copyOf).toList();
  }

  /** Returns the rows of the words. */
  public List<List<String>> words() {
    return rows.stream().filter(row -> !isRange(row)).toList();
  }

  /** Returns whether a row is that of a multiword token. */
  public static boolean isRange(List<String> row) {
    return row.get(ID).contains("-");
  }

  /** Returns the Penn tags, if every word has one. */
  public Optional<List<String>> tags() {
    List<String> tags = words().stream().map(row -> row.get(XPOS)).toList();
    return tags.contains("_") ? Optional.empty() : Optional.of(tags);
  }

  /** Returns whether one of its comments begins with a word, such as {@code newdoc}. */
  public boolean hasComment(String word) {
    return comments.stream().anyMatch(comment -> comment.substring(1).strip().startsWith(word));
  }
}
