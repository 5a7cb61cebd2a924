package org.cuteforce.facts.internal;

import java.util.regex.Pattern;

/** Guesses the lemma of a word that the grammar lacks, and whose predicate so has its form. */
final class Stems {
  private static final Pattern TAKES_ES = Pattern.compile(".*(ss|sh|ch|x|zz)es");
  private static final Pattern DOUBLED = Pattern.compile(".+[aeiou]([bdgmnprt])\\1");

  /** What a stem ends in once it has lost its silent <i>e</i>. */
  private static final Pattern LOST_E =
      Pattern.compile(
          ".*([cuv]|[aeiouy][sz]|[bcdfgkptz]l|[dr]g|[^aeo]at|[^aeiou]u[rt]|[^aeiou][aio][dk])|[^aeiou]+[aeiou][^aeiouwxy]");

  private Stems() {}

  /** Returns the form without the ending that its Penn tag implies, if it has that. */
  static String of(String form, String tag) {
    int length = form.length();
    if (length < 4) {
      return form;
    } else if (tag.matches("(?i)NNS|VBZ") && form.endsWith("s") && !form.endsWith("ss")) {
      return form.endsWith("ies") && length > 4
          ? form.substring(0, length - 3) + "y"
          : form.substring(0, length - (TAKES_ES.matcher(form).matches() ? 2 : 1));
    } else if (tag.matches("(?i)VB[DN]") && form.endsWith("ed")) {
      return form.endsWith("ied")
          ? form.substring(0, length - 3) + "y"
          : restored(form.substring(0, length - 2));
    }
    return tag.equalsIgnoreCase("VBG") && form.endsWith("ing") && length > 4
        ? restored(form.substring(0, length - 3))
        : form;
  }

  private static String restored(String stem) {
    if (DOUBLED.matcher(stem).matches()) {
      return stem.substring(0, stem.length() - 1);
    }
    return LOST_E.matcher(stem).matches() ? stem + "e" : stem;
  }
}
