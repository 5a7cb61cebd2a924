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
          "([cuv]|[aeiouy][sz]|[lnpr]s|[bcdfgkptz]l|[adlr]g|[^aeo]at|[^aeiou](u[rtdm]|[aio][dkb]|i[nr]))$"
              + "|^[^aeiou]+[aeiouy][^aeiouwxy]$");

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
    if (word.length() < 3 || !word.endsWith("s") || SINGULAR.stream().anyMatch(word::endsWith)) {
      return word;
    } else if (word.endsWith("ies") && word.length() > 4) {
      return cut(word, 3) + "y";
    }
    return cut(word, word.endsWith("es") && TAKES_ES.matcher(word).find() ? 2 : 1);
  }

  /** Undoes what an ending that starts with a vowel does to its stem. */
  private static String before(String word, String ending) {
    if (!word.endsWith(ending) || word.length() < ending.length() + 2) {
      return word;
    }
    String stem = cut(word, ending.length());
    if (stem.endsWith("'") || stem.endsWith("-") || DOUBLED.matcher(stem).find()) {
      return cut(stem, 1);
    } else if (stem.endsWith("i") && ending.startsWith("e")) {
      return cut(stem, 1) + "y";
    }
    return LOST_E.matcher(stem).find() ? stem + "e" : stem;
  }

  private static String cut(String word, int letters) {
    return word.substring(0, word.length() - letters);
  }
}
