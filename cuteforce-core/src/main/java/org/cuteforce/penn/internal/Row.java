package org.cuteforce.penn.internal;

import java.util.List;
import java.util.Objects;
import org.cuteforce.syntax.Constituent;
import org.cuteforce.text.Sentence;
import org.jspecify.annotations.Nullable;

/**
 * Sister constituents. Two rows join in constant time, which keeps flattening linear whichever way
 * a tree branches. Immutable.
 */
final class Row {
  static final Row EMPTY = new Row(null, null, null, 0);

  private final @Nullable Constituent only;
  private final @Nullable Row left;
  private final @Nullable Row right;
  private final int size;

  private Row(@Nullable Constituent only, @Nullable Row left, @Nullable Row right, int size) {
    this.only = only;
    this.left = left;
    this.right = right;
    this.size = size;
  }

  static Row of(Constituent constituent) {
    return new Row(constituent, null, null, 1);
  }

  /** Returns a range of tokens, each under its tag. */
  static Row ofTokens(Sentence sentence, List<String> tags, int begin, int end) {
    Row row = EMPTY;
    for (int token = begin; token < end; token++) {
      row = row.then(of(Constituent.word(tags.get(token), token, sentence.form(token))));
    }
    return row;
  }

  int size() {
    return size;
  }

  Row then(Row next) {
    if (size == 0 || next.size == 0) {
      return size == 0 ? next : this;
    }
    return new Row(null, this, next, size + next.size);
  }

  /** Returns this row as one phrase, unless it is empty or is such a phrase already. */
  Row under(String label) {
    if (size == 0 || (only != null && !only.isToken() && only.label().equals(label))) {
      return this;
    }
    return of(Constituent.phrase(label, toList()));
  }

  /** Returns the last constituent. There must be one. */
  Constituent last() {
    Row row = this;
    while (row.right != null) {
      row = row.right;
    }
    return Objects.requireNonNull(row.only);
  }

  /** Returns the index of the first constituent with a label, or -1. */
  int indexOf(String label) {
    List<Constituent> all = toList();
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).label().equals(label)) {
        return i;
      }
    }
    return -1;
  }

  Row slice(int begin, int end) {
    Row row = EMPTY;
    for (Constituent constituent : toList().subList(begin, end)) {
      row = row.then(of(constituent));
    }
    return row;
  }

  List<Constituent> toList() {
    if (only != null) {
      return List.of(only);
    }
    Constituent[] all = new Constituent[size];
    copyTo(all, 0);
    return List.of(all);
  }

  /** Recurses only into the smaller side, so the depth is logarithmic. */
  private void copyTo(Constituent[] all, int offset) {
    Row row = this;
    int at = offset;
    while (row.left != null && row.right != null) {
      if (row.left.size <= row.right.size) {
        row.left.copyTo(all, at);
        at += row.left.size;
        row = row.right;
      } else {
        row.right.copyTo(all, at + row.left.size);
        row = row.left;
      }
    }
    if (row.only != null) {
      all[at] = row.only;
    }
  }
}
