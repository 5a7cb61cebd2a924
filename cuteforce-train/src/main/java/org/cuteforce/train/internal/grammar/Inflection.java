package org.cuteforce.train.internal.grammar;

import java.util.List;

/** The regular spelling changes of English, by the ERG's inflectional rules. */
enum Inflection {
  NONE,
  S,
  PAST,
  PARTICIPLE,
  ING;

  private static final String VOWELS = "aeiou";

  /** Returns the change that a chain of lexical rules makes. */
  static Inflection of(List<String> rules) {
    for (String rule : rules) {
      if (rule.startsWith("n_pl_olr") || rule.startsWith("v_3s")) {
        return S;
      } else if (rule.startsWith("v_pst")) {
        return PAST;
      } else if (rule.startsWith("v_psp") || rule.startsWith("v_pas")) {
        return PARTICIPLE;
      } else if (rule.startsWith("v_prp")) {
        return ING;
      }
    }
    return NONE;
  }

  /** Returns the spellings of a stem. Stress decides on doubling, so both ways are returned. */
  List<String> spell(String stem) {
    if (this == NONE || stem.length() < 2) {
      return List.of(stem);
    }
    char last = stem.charAt(stem.length() - 1);
    String body = stem.substring(0, stem.length() - 1);
    boolean afterVowel = VOWELS.indexOf(body.charAt(body.length() - 1)) >= 0;
    if (this == S) {
      if (last == 'y' && !afterVowel) {
        return List.of(body + "ies");
      }
      boolean sibilant = "sxz".indexOf(last) >= 0 || stem.endsWith("ch") || stem.endsWith("sh");
      return last == 'o'
          ? List.of(stem + "s", stem + "es")
          : List.of(stem + (sibilant ? "es" : "s"));
    }
    String suffix = this == ING ? "ing" : "ed";
    if (last == 'e') {
      return List.of(this == ING && stem.endsWith("ee") ? stem + suffix : body + suffix);
    } else if (last == 'y' && !afterVowel && this != ING) {
      return List.of(body + "ied");
    }
    boolean doubles = afterVowel && "bdglmnprt".indexOf(last) >= 0;
    return doubles ? List.of(stem + suffix, stem + last + suffix) : List.of(stem + suffix);
  }
}
