package org.cuteforce.overlay.internal.input;

import java.util.List;

/** One reading of a word. A hyphenated compound is one word of several tokens. */
public final class Word extends Reference {
  private static final long[] NO_CLASSES = {};

  public final Lexeme lexeme;

  /** The Penn tag of this reading. */
  public final String tag;

  /** How much the taggers believe in this reading, from 0 to 1. */
  public final double weight;

  /** The lexical types that agree with the tag, the best first. */
  public final List<String> types;

  /** The type of the chunk that the word lies in, or the empty string. */
  public String chunk = "";

  /** The {@link Fact}s that hold, as a bit set. */
  public long facts;

  /** The grammar's word classes that this reading is in, as a bit set. */
  public long[] classes = NO_CLASSES;

  /** The frames that this word takes as a head, as a bit set. */
  public long expects;

  /** The frames that a phrase with this head can fill, as a bit set. */
  public long offers;

  /**
   * What all readings of a word share.
   *
   * @param firstToken the first of its tokens
   * @param lastToken the last of its tokens, which is the head of a compound
   * @param form the spelling of the last token, in lower case and with plain quotes
   * @param lemma the form without inflection, as far as the lexicon knows it
   */
  public record Lexeme(int firstToken, int lastToken, String form, String lemma) {}

  /** Creates a reading between two positions. */
  public Word(int from, int to, Lexeme lexeme, String tag, double weight, List<String> types) {
    super(from, to);
    this.lexeme = lexeme;
    this.tag = tag;
    this.weight = weight;
    this.types = types;
  }

  static Word standIn(int position, Fact which) {
    Word word = new Word(position, position, new Lexeme(-1, -1, "", ""), "", 1, List.of());
    word.facts = which.bit();
    return word;
  }

  @Override
  public Word head() {
    return this;
  }

  public boolean has(Fact fact) {
    return (facts & fact.bit()) != 0;
  }

  public boolean isIn(int wordClass) {
    return (classes[wordClass >>> 6] >>> wordClass & 1) != 0;
  }
}
