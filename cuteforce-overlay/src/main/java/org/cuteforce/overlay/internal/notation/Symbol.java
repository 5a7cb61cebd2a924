package org.cuteforce.overlay.internal.notation;

/**
 * A token of the notation.
 *
 * @param text without the quotes, angle brackets or at sign that show its kind
 * @param column counts from 0
 */
public record Symbol(Kind kind, String text, Line line, int column) {
  /** A line of a file; its number counts from 1. */
  public record Line(String file, int number, String text) {}

  /** The kinds of token. */
  public enum Kind {
    /** A name, a keyword or a number. */
    NAME,
    /** {@code "of in"} */
    FORMS,
    /** {@code 'give take'} */
    LEMMAS,
    /** {@code <NP>} */
    CHUNK,
    /** {@code @v_np*} */
    TYPE,
    /** {@code @?v_np*} */
    ANY_TYPE,
    MARK,
    /** The end of a statement. */
    END
  }

  /** Returns whether this is a given keyword or mark. */
  public boolean is(String keyword) {
    return (kind == Kind.NAME || kind == Kind.MARK) && text.equals(keyword);
  }

  /** Returns the error to throw for a mistake here. */
  public Mistake mistake(String cause) {
    return new Mistake(this, cause);
  }

  boolean isCapitalized() {
    return kind == Kind.NAME && Character.isUpperCase(text.charAt(0));
  }

  /** Returns the symbol as it is written. */
  String spelling() {
    return switch (kind) {
      case NAME, MARK, END -> text;
      case FORMS -> '"' + text + '"';
      case LEMMAS -> "'" + text + "'";
      case CHUNK -> '<' + text + '>';
      case TYPE -> '@' + text;
      case ANY_TYPE -> "@?" + text;
    };
  }
}
