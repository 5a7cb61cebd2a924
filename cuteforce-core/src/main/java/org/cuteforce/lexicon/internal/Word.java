package org.cuteforce.lexicon.internal;

import java.util.List;
import org.cuteforce.model.internal.Hashing;
import org.cuteforce.text.internal.Forms;
import org.jspecify.annotations.Nullable;

/**
 * A token or a lexical item as the models see it. Its spelling is read once, here, and all that
 * follows works on these integers. The taggers fill in {@link #pos} and {@link #readings}, so a
 * word belongs to one call.
 */
public final class Word implements Cloneable {
  /** What lies before and after a sentence. Never written to. */
  public static final Word NONE = new Word();

  public static final byte[] NO_CONTEXT = {};

  private static final int MAX_PATTERN = 6;

  public final int begin;
  public final int end;

  /** The normalised spelling. */
  public final String form;

  /** Whether no white space separates it from the word before. */
  public final boolean glued;

  public final boolean italic;

  /** Whether it is a GML formula, code or template, whose form is a placeholder. */
  public final boolean opaque;

  public final Shape shape;

  /** The hash of the form in lower case, under which the dictionary lists it. */
  public final long key;

  /** The form in lower case; for a symbol, also whether it is glued, as a closing quote is. */
  public final int id;

  /** The runs of capitals, small letters, digits and symbols, and whether it is italic. */
  public final int pattern;

  /** The last four characters in lower case, one byte each, the last one lowest. */
  private final int ending;

  /** The first four characters, likewise, the first one lowest. */
  private final int beginning;

  /** The word's record in the dictionary. */
  public final int record;

  /** The set of word classes that the dictionary lists. */
  public final int classes;

  /** The supertag that the dictionary thinks likeliest. */
  public final int likeliest;

  /** The POS tag, as a number from 1 on. */
  public int pos;

  /** The best few readings, the best first. */
  public List<Reading> readings = List.of();

  /** The tokens of its sentence, from whose vectors that of a lexical item is made. */
  public List<Word> tokens = List.of();

  /** The word in its context, if the encoder has been there. Never written to. */
  public float @Nullable [] vector;

  /** Whose vector that is. */
  public @Nullable Object encoder;

  /** What a pretrained encoder says of it, if the model has one. Never written to. */
  public byte[] context = NO_CONTEXT;

  private Word() {
    begin = end = id = pattern = ending = beginning = record = classes = likeliest = 0;
    key = 0;
    form = "";
    glued = italic = opaque = false;
    shape = Shape.SYMBOL;
  }

  /** Analyses a span of a text, and looks it up. */
  public Word(String text, int begin, int end, boolean glued, boolean italic, Dictionary known) {
    this.begin = begin;
    this.end = end;
    form = Forms.normalize(text, begin, end);
    opaque = end - begin > 1 && text.charAt(begin) == '⌊' && form.startsWith("<");
    this.glued = glued;
    this.italic = italic;
    long hash = Hashing.START;
    int last = 0;
    int first = 0;
    int runs = italic ? 1 : 0;
    int runCount = 0;
    int previous = 0;
    int capitals = 0;
    int smalls = 0;
    int digits = 0;
    for (int i = 0; i < form.length(); i++) {
      char c = form.charAt(i);
      int kind = kind(c);
      capitals += kind == 'A' ? 1 : 0;
      smalls += kind == 'a' ? 1 : 0;
      digits += kind == '0' ? 1 : 0;
      if (kind != previous && runCount++ < MAX_PATTERN) {
        runs = runs * 61 + kind;
      }
      previous = kind;
      int lower = lower(c);
      hash = Hashing.next(hash, lower);
      int folded = kind == '0' ? '0' : lower & 0xFF;
      last = last << 8 | folded;
      first |= i < Integer.BYTES ? folded << (8 * i) : 0;
    }
    key = hash;
    ending = last;
    beginning = first;
    shape = shape(form.isEmpty() ? 0 : kind(form.charAt(0)), capitals, smalls, digits);
    id = Hashing.fold(hash) + (shape == Shape.SYMBOL && glued ? 1 : 0);
    pattern = runs * 61 + (smalls > 0 ? 0 : Math.min(shape == Shape.UPPER ? 2 : 5, form.length()));
    record = known.find(key);
    classes = known.classes(record);
    likeliest = known.likeliest(record, casing());
  }

  private static int kind(char c) {
    if (c < 128) {
      return c >= 'a' && c <= 'z'
          ? 'a'
          : c >= 'A' && c <= 'Z' ? 'A' : c >= '0' && c <= '9' ? '0' : c;
    }
    if (Character.isLetter(c)) {
      return Character.isUpperCase(c) ? 'A' : 'a';
    }
    int type = Character.getType(c);
    return type == Character.DECIMAL_DIGIT_NUMBER || type == Character.OTHER_NUMBER
        ? '0'
        : type == Character.CURRENCY_SYMBOL ? '$' : '*';
  }

  private static int lower(char c) {
    return c < 128 ? (c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c) : Character.toLowerCase(c);
  }

  private static Shape shape(int first, int capitals, int smalls, int digits) {
    if (capitals + smalls == 0) {
      return digits > 0 ? Shape.NUMBER : Shape.SYMBOL;
    } else if (first == '0') {
      return Shape.MEASURE;
    } else if (smalls == 0) {
      return Shape.UPPER;
    }
    return first == 'A' ? Shape.CAPITALIZED : Shape.LOWER;
  }

  /** Extends a dictionary key by a form. */
  public static long extendKey(long key, String form) {
    long extended = key;
    for (int i = 0; i < form.length(); i++) {
      extended = Hashing.next(extended, lower(form.charAt(i)));
    }
    return extended;
  }

  /** Returns the word at a position, or {@link #NONE} outside the list. */
  public static Word at(List<Word> words, int index) {
    return index >= 0 && index < words.size() ? words.get(index) : NONE;
  }

  /** Returns a word that can be tagged apart from this one. */
  public Word copy() {
    try {
      return (Word) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns the last one to four characters. */
  public int suffix(int length) {
    return ending & (-1 >>> (32 - 8 * length));
  }

  /** Returns the first one to four characters. */
  public int prefix(int length) {
    return beginning & (-1 >>> (32 - 8 * length));
  }

  /** Returns which of the dictionary's counts describe this word at a position in its sentence. */
  public int casing(int position) {
    return position == 0 && shape != Shape.SYMBOL ? Dictionary.POOLED : casing();
  }

  private int casing() {
    return switch (shape) {
      case CAPITALIZED -> Dictionary.MARKED;
      case UPPER -> Dictionary.POOLED;
      case SYMBOL -> glued ? Dictionary.MARKED : Dictionary.PLAIN;
      default -> Dictionary.PLAIN;
    };
  }
}
