package org.cuteforce.overlay.internal.atn;

import java.util.regex.Pattern;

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

  Pattern glob() {
    return Pattern.compile(Pattern.quote(value).replace("*", "\\E.*\\Q"));
  }
}
