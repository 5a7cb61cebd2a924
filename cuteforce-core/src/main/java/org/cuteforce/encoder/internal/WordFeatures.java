package org.cuteforce.encoder.internal;

import java.util.Arrays;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.lexicon.internal.Word;

/** What the encoder knows of a word before it reads the sentence. Stored models depend on it. */
public final class WordFeatures {
  /** The feature that is the form itself. */
  public static final int FORM = 0;

  /** How many features, from the first on, follow from the form in lower case. */
  public static final int LEXICAL = 15;

  /** The feature that is the POS tag. */
  public static final int POS = LEXICAL;

  /** The number of features. */
  public static final int COUNT = LEXICAL + 3;

  /** The key of a feature that a word lacks. */
  public static final long NONE = 0;

  private static final int LISTED_TYPES = 4;

  private WordFeatures() {}

  /** Returns the key of one feature. */
  public static long key(int feature, Word word, Dictionary dictionary, Supertags supertags) {
    int listed = dictionary.size(word.record);
    return switch (feature) {
      case FORM -> word.key;
      case 1, 2, 3, 4 -> key(feature, word.suffix(feature));
      case 5, 6 -> key(feature, word.prefix(feature - 3));
      case 7 -> key(feature, word.classes);
      case 8 ->
          key(feature, dictionary.has(word.record, Dictionary.FREQUENT) ? -1 : Math.min(listed, 4));
      case 9 -> listed == 0 ? NONE : key(feature, supertags.type(dictionary.tag(word.record, 0)));
      case 10 ->
          listed == 0 ? NONE : key(feature, supertags.inflection(dictionary.tag(word.record, 0)));
      case POS -> key(feature, word.pos);
      case LEXICAL + 1 -> key(feature, word.pattern);
      case LEXICAL + 2 ->
          key(feature, 2 * Dictionary.genericIndex(word.shape, word.italic, word.glued));
      default -> {
        // The types of the next readings share their rows, since their order says little.
        int rank = LISTED_TYPES - (LEXICAL - 1 - feature);
        yield rank < listed ? key(11, supertags.type(dictionary.tag(word.record, rank))) : NONE;
      }
    };
  }

  private static long key(int feature, int value) {
    return (long) feature << Integer.SIZE | Integer.toUnsignedLong(value);
  }

  /** Returns whether two words have the same features, apart from their tags. */
  static boolean areAlike(Word one, Word other) {
    return one.key == other.key
        && one.pattern == other.pattern
        && one.shape == other.shape
        && one.italic == other.italic
        && one.glued == other.glued
        && Arrays.equals(one.context, other.context);
  }
}
