package org.cuteforce.text.internal;

import java.util.Arrays;

/**
 * The text between two white spaces, or a word that is broken over two lines, as a row of
 * <i>glyphs</i>: one plain {@code char} for each thing that a reader sees, with its span in the
 * text. A letter with its accents, an entity, an emoji sequence and a formula are one glyph each,
 * and markup is none. Rules that read only glyphs cannot tell one spelling of a text from another.
 *
 * <p>Scratch memory: one instance is loaded with word after word.
 */
public final class Word {
  /** The glyph before the first and after the last. */
  public static final char EDGE = ' ';

  /** The glyph of an opaque element, an emoji, or another symbol that is always a token. */
  public static final char ATOM = Characters.OBJECT;

  /** What may follow a sentence's last period. */
  public static final String CLOSERS = "\"')]}";

  private static final char SMALL_LETTER = 'ä';
  private static final char CAPITAL_LETTER = 'Ä';
  private static final int JOINER = 0x200D;

  private char[] glyphs = new char[16];
  private int[] spans = new int[32];
  private int length;
  private boolean hasAt;

  /** Where invisible characters start that wait for a glyph to join, or -1. */
  private int orphans;

  /** Loads the word that starts at {@code from}, and returns its end. */
  public int load(CharSequence text, int from, int limit) {
    length = 0;
    hasAt = false;
    orphans = -1;
    int i = from;
    while (i < limit) {
      char c = text.charAt(i);
      int resumed = Hyphenation.isHyphen(c) ? Hyphenation.resumption(text, from, i, limit) : i;
      if (resumed > i && length > 0) {
        i = resumed;
      } else if (c > '&'
          && c <= '~'
          && c != '`'
          && (i + 1 == limit || text.charAt(i + 1) != Gml.CLOSE)) {
        add(c, i, i + 1);
        i++;
      } else if (Forms.isSpace(c) || Entities.spaceEnd(text, i, limit) > i) {
        break;
      } else {
        i = loadUnusual(text, i, limit);
      }
    }
    return i;
  }

  private int loadUnusual(CharSequence text, int at, int limit) {
    int end = Gml.isEscape(text, at, limit) ? at + 3 : Gml.opaqueEnd(text, at, limit);
    if (end > at) {
      add(ATOM, at, end);
      return end;
    }
    end = Gml.markEnd(text, at, limit);
    if (end > at) {
      orphans = -1;
      return end;
    }
    end = Entities.end(text, at, limit);
    boolean entity = end > at;
    int c = entity ? Entities.decode(text, at, end) : Character.codePointAt(text, at);
    end = entity ? end : Math.min(limit, at + Character.charCount(c));
    if (Characters.isInvisible(c)) {
      addInvisible(at, end, entity);
    } else if (length > 0 && end(length - 1) == at && continuesGlyph(text, at, c)) {
      modify(c, end);
    } else {
      add(glyph(c), at, end);
    }
    return end;
  }

  private void addInvisible(int begin, int end, boolean entity) {
    if (length > 0 && end(length - 1) == begin) {
      spans[2 * length - 1] = end;
    } else if (entity) {
      add(EDGE, begin, end);
    } else if (orphans < 0) {
      orphans = begin;
    }
  }

  private boolean continuesGlyph(CharSequence text, int at, int c) {
    if (Characters.isCombining(c)) {
      return true;
    }
    if (glyphs[length - 1] != ATOM || text.charAt(begin(length - 1)) == Gml.OPEN) {
      return false;
    }
    int before = Character.codePointBefore(text, at);
    boolean skinTone = c >= 0x1F3FB && c <= 0x1F3FF;
    boolean endsFlag = isFlagHalf(c) && isFlagHalf(before) && at - begin(length - 1) == 2;
    return skinTone || endsFlag || (before == JOINER && glyph(c) == ATOM);
  }

  /** Makes the last glyph what it would be if it were composed with the mark. */
  private void modify(int mark, int end) {
    int last = length - 1;
    spans[2 * last + 1] = end;
    if (isLetter(last)) {
      glyphs[last] = isUpper(last) ? CAPITAL_LETTER : SMALL_LETTER;
    } else if (mark == 0x338 || mark == 0x20E3) {
      // A stroke makes a negated relation, and a keycap an emoji.
      glyphs[last] = ATOM;
    }
  }

  private static boolean isFlagHalf(int c) {
    return c >= 0x1F1E6 && c <= 0x1F1FF;
  }

  private static char glyph(int codePoint) {
    int c = Characters.fold(codePoint);
    if (c <= '~' || c == Characters.DASH || c == '…' || c == '•') {
      return (char) c;
    }
    return switch (Character.getType(c)) {
      case Character.UPPERCASE_LETTER, Character.TITLECASE_LETTER -> CAPITAL_LETTER;
      case Character.LOWERCASE_LETTER, Character.OTHER_LETTER, Character.MODIFIER_LETTER ->
          SMALL_LETTER;
      case Character.DECIMAL_DIGIT_NUMBER, Character.OTHER_NUMBER -> '0';
      case Character.CURRENCY_SYMBOL -> '¤';
      // A byte that could not be decoded was most likely a letter.
      default -> c == 0xFFFD ? SMALL_LETTER : c == '。' ? '。' : ATOM;
    };
  }

  private void add(char glyph, int begin, int end) {
    if (length == glyphs.length) {
      glyphs = Arrays.copyOf(glyphs, 2 * length);
      spans = Arrays.copyOf(spans, 4 * length);
    }
    glyphs[length] = glyph;
    spans[2 * length] = orphans < 0 ? begin : orphans;
    spans[2 * length + 1] = end;
    length++;
    orphans = -1;
    hasAt |= glyph == '@';
  }

  public int length() {
    return length;
  }

  public boolean hasAtSign() {
    return hasAt;
  }

  /** The glyph at an index; {@link #EDGE} outside the word, and for an invisible entity alone. */
  public char at(int i) {
    return i >= 0 && i < length ? glyphs[i] : EDGE;
  }

  /** Where a glyph starts in the text. */
  public int begin(int i) {
    return spans[2 * i];
  }

  /** Where a glyph ends in the text. */
  public int end(int i) {
    return spans[2 * i + 1];
  }

  public boolean is(int i, String anyOf) {
    return anyOf.indexOf(at(i)) >= 0;
  }

  public boolean isUpper(int i) {
    char c = at(i);
    return (c >= 'A' && c <= 'Z') || c == CAPITAL_LETTER;
  }

  public boolean isLower(int i) {
    char c = at(i);
    return (c >= 'a' && c <= 'z') || c == SMALL_LETTER;
  }

  public boolean isLetter(int i) {
    return isLower(i) || isUpper(i);
  }

  public boolean isDigit(int i) {
    char c = at(i);
    return c >= '0' && c <= '9';
  }

  public boolean isAlphanumeric(int i) {
    return isLetter(i) || isDigit(i);
  }

  public int skipLetters(int from) {
    int i = from;
    while (isLetter(i)) {
      i++;
    }
    return i;
  }

  public int skipDigits(int from) {
    int i = from;
    while (isDigit(i)) {
      i++;
    }
    return i;
  }

  public int skipAlphanumerics(int from) {
    int i = from;
    while (isAlphanumeric(i)) {
      i++;
    }
    return i;
  }

  /** The first index from {@code from} whose glyph is not among those given. */
  public int skip(int from, String anyOf) {
    int i = from;
    while (i < length && is(i, anyOf)) {
      i++;
    }
    return i;
  }

  /** Whether the glyphs at {@code from} spell the given lower-case text, in any case. */
  public boolean startsWith(int from, String lowerCase) {
    for (int i = 0; i < lowerCase.length(); i++) {
      char c = at(from + i);
      if ((c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c) != lowerCase.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** The key of some glyphs in {@link WordFacts}. */
  public long factsKey(int from, int to) {
    long key = WordFacts.START;
    for (int i = from; i < to; i++) {
      key = WordFacts.extend(key, at(i));
    }
    return key;
  }

  /** The key of some glyphs in a {@link WordSet}. */
  public long key(int from, int to) {
    if (to - from > WordSet.MAX_LETTERS) {
      return WordSet.NO_KEY;
    }
    long key = 0;
    for (int i = from; i < to; i++) {
      char c = at(i);
      if (c > 'z' || (c != '.' && !isLetter(i))) {
        return WordSet.NO_KEY;
      }
      key = WordSet.extend(key, c);
    }
    return key;
  }
}
