package org.cuteforce.overlay.internal.atn;

/** One thing that puts a word into a class, such as its tag being {@code NN}. */
public record Trait(Kind kind, String value) {
  /** What the value is compared with. */
  public enum Kind {
    TAG,
    FORM,
    LEMMA,
    CHUNK,
    /** The name of a {@code Fact}. */
    FACT,
    /** The best lexical type; a star in the value stands for anything. */
    TYPE,
    /** Any of the lexical types that the supertagger kept. */
    ANY_TYPE
  }

  /** Returns whether a lexical type fits the value. A regular expression would backtrack. */
  boolean matches(String type) {
    String[] pieces = value.split("\\*", -1);
    int last = pieces.length - 1;
    if (last == 0 || !type.startsWith(pieces[0])) {
      return type.equals(value);
    }
    int position = pieces[0].length();
    for (int i = 1; i < last; i++) {
      int found = type.indexOf(pieces[i], position);
      if (found < 0) {
        return false;
      }
      position = found + pieces[i].length();
    }
    return type.substring(position).endsWith(pieces[last]);
  }
}
