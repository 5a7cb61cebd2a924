package org.cuteforce.lemma.internal;

import java.util.Locale;

/**
 * Ways from a form to its lemma, as in {@code l3y}: in lower case, without three letters, and with
 * a y.
 */
public final class Edits {
  /** Leaves any form as it is. */
  public static final String NOTHING = "k0";

  public static final String CAPITALIZE = "c0";

  private static final int MAX_CUT = 'z' - '0';

  private Edits() {}

  /**
   * Returns the shortest edit. Its first letter says to keep the case, to lower it, or to
   * capitalize.
   */
  public static String between(String form, String lemma) {
    String best = NOTHING;
    int least = Integer.MAX_VALUE;
    for (char casing : new char[] {'l', 'k', 'c'}) {
      String cased = cased(form, casing);
      int same = 0;
      while (same < Math.min(cased.length(), lemma.length())
          && cased.charAt(same) == lemma.charAt(same)) {
        same++;
      }
      int cut = cased.length() - same;
      if (cut < least && cut <= MAX_CUT) {
        least = cut;
        best = "" + casing + (char) ('0' + cut) + lemma.substring(same);
      }
    }
    return best;
  }

  /** Returns the lemma, which is the form itself if the edit would leave nothing of it. */
  public static String apply(String edit, String form) {
    String cased = cased(form, edit.charAt(0));
    int kept = cased.length() - (edit.charAt(1) - '0');
    if (kept < 0
        || (kept == 0 && edit.length() == 2)
        || (kept > 0 && Character.isHighSurrogate(cased.charAt(kept - 1)))) {
      return form;
    }
    return kept == cased.length() && edit.length() == 2
        ? cased
        : cased.substring(0, kept) + edit.substring(2);
  }

  private static String cased(String form, char casing) {
    if (casing == 'k' || form.isEmpty()) {
      return form;
    }
    String lower = form.toLowerCase(Locale.ROOT);
    return casing == 'l' ? lower : Character.toUpperCase(lower.charAt(0)) + lower.substring(1);
  }
}
