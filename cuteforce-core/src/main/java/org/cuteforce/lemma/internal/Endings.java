package org.cuteforce.lemma.internal;

import java.util.List;
import java.util.regex.Pattern;

/**
 * English spelling, backwards: takes a regular ending off a word in small letters. The table of
 * lemmas lists the words that this gets wrong, so a change here needs a new table.
 */
final class Endings {
  private static final Pattern TAKES_ES = Pattern.compile("(ss|sh|ch|x|zz|[^aeiou]us)es$");
  private static final Pattern DOUBLED = Pattern.compile(".[aeiou]([bdgmnprt])\\1$");

  /** What a stem ends in once it has lost its silent <i>e</i>. */
  private static final Pattern LOST_E =
      Pattern.compile(
          "([cuv]|[aeiouy][sz]|[lnpr]s|[bcdfgkptz]l|[adlr]g|[^aeo]at|[^aeiou](u[rtdm]|[aio][dkb]|i[nr]))$");

  /** So has a stem of one short syllable, which would else have doubled its last letter. */
  private static final Pattern SHORT = Pattern.compile("[^aeiou]+[aeiouy][^aeiouwxy]");

  private static final List<String> SINGULAR = List.of("ss", "us", "sis", "tis", "xis");

  private Endings() {}

  /** Returns the word without an ending that a word of its tag can have, or else as it is. */
  static String strip(String word, String tag) {
    if (tag.startsWith("VB")) {
      // A verb's ending is surer than the tagger's choice among its forms.
      return word.endsWith("ing")
          ? before(word, "ing")
          : word.endsWith("ed") ? before(word, "ed") : withoutS(word);
    }
    return switch (tag) {
      case "NNS" -> singular(word);
      case "JJR", "RBR", "JJS", "RBS" -> before(word, word.endsWith("r") ? "er" : "est");
      default -> word;
    };
  }

  private static String singular(String word) {
    if (word.endsWith("men") && word.length() > 5) {
      return cut(word, 2) + "an";
    } else if (word.endsWith("yses")) {
      return cut(word, 2) + "is";
    }
    return word.endsWith("'s") && word.length() > 2 ? cut(word, 2) : withoutS(word);
  }

  private static String withoutS(String word) {
    if (word.length() < 3 || !word.endsWith("s") || isSingular(word)) {
      return word;
    } else if (word.endsWith("ies") && word.length() > 4) {
      return cut(word, 3) + "y";
    }
    return cut(word, word.endsWith("es") && endsIn(word, TAKES_ES, 5) ? 2 : 1);
  }

  private static boolean isSingular(String word) {
    for (String ending : SINGULAR) {
      if (word.endsWith(ending)) {
        return true;
      }
    }
    return false;
  }

  /** Looks for a pattern among so many letters at the end, and so not all through the word. */
  private static boolean endsIn(String word, Pattern ending, int letters) {
    return ending.matcher(word).find(Math.max(0, word.length() - letters));
  }

  /** Undoes what an ending that starts with a vowel does to its stem. */
  private static String before(String word, String ending) {
    if (!word.endsWith(ending) || word.length() < ending.length() + 2) {
      return word;
    }
    String stem = cut(word, ending.length());
    if (stem.endsWith("'") || stem.endsWith("-") || endsIn(stem, DOUBLED, 4)) {
      return cut(stem, 1);
    } else if (stem.endsWith("i") && ending.startsWith("e")) {
      return cut(stem, 1) + "y";
    }
    return endsIn(stem, LOST_E, 3) || SHORT.matcher(stem).matches() ? stem + "e" : stem;
  }

  private static String cut(String word, int letters) {
    return word.substring(0, word.length() - letters);
  }
}
