package org.cuteforce.ud.internal;

import java.util.Map;
import java.util.Set;

/**
 * What the guidelines of Universal Dependencies allow in English. A relation is given without its
 * subtype, and one that the guidelines do not know is allowed anywhere.
 */
final class Validity {
  private static final Set<String> AUXILIARIES =
      words("be can could dare do get have may might must need ought shall should will would");
  private static final Set<String> NOMINALS = words("NOUN PROPN PRON");
  private static final Set<String> NOMINAL_RELATIONS =
      words("nsubj obj iobj obl vocative dislocated expl nmod");
  private static final Set<String> RIGHTWARD = words("conj fixed flat appos");

  /** The tags that a relation takes, where it does not take all. */
  private static final Map<String, Set<String>> TAGS =
      Map.of(
          "det", words("DET PRON"),
          "nummod", words("NUM NOUN SYM"),
          "advmod", words("ADV ADJ CCONJ DET PART SYM"),
          "expl", words("PRON DET PART"),
          "aux", words("AUX"),
          "cop", words("AUX"),
          "case", words("ADP ADV CCONJ INTJ NOUN PART SCONJ SYM VERB X"),
          "mark", words("ADP ADV CCONJ PART SCONJ SYM VERB X"),
          "cc", words("ADP ADV CCONJ PART SCONJ SYM X"),
          // The parts of a misspelt word would need a lemma and features of their own kind.
          "goeswith", Set.of());

  /** The children that a function word may have. */
  private static final Map<String, Set<String>> CHILDREN =
      Map.of(
          "case", words("advmod obl fixed reparandum conj cc punct"),
          "mark", words("advmod obl fixed reparandum conj cc punct"),
          "aux", words("fixed reparandum conj cc punct"),
          "cop", words("fixed reparandum conj cc punct"),
          "det",
              words("det case advmod obl fixed flat compound reparandum discourse conj cc punct"),
          "cc", words("fixed reparandum conj punct"),
          "fixed", words("reparandum conj punct"),
          "punct", Set.of());

  /** What a fixed expression may count as, by the tag of its first word. */
  private static final Map<String, Set<String>> EXTERNAL_TAGS =
      Map.of(
          "ADJ", words("ADP ADV SCONJ"),
          "ADP", words("ADP ADV CCONJ SCONJ"),
          "ADV", words("ADP ADV CCONJ SCONJ"),
          "DET", words("ADV PRON"),
          "NOUN", words("ADV"),
          "PART", words("CCONJ"),
          "PRON", words("ADV PRON"),
          "SCONJ", words("ADP SCONJ"),
          "VERB", words("ADP CCONJ"));

  private Validity() {}

  private static Set<String> words(String list) {
    return Set.of(list.split(" "));
  }

  /** Returns whether a word of some tag can bear a relation. */
  static boolean fits(String upos, String relation) {
    if (upos.equals("PUNCT") || relation.equals("punct")) {
      return upos.equals("PUNCT") && relation.equals("punct");
    }
    Set<String> tags = TAGS.get(relation);
    return tags == null ? !(upos.equals("PROPN") && relation.equals("fixed")) : tags.contains(upos);
  }

  /** Returns the tag that a fixed expression counts as, or else that of its first word. */
  static String externalTag(String upos, String relation) {
    String wanted =
        switch (relation) {
          case "advmod" -> "ADV";
          case "case" -> "ADP";
          case "mark" -> "SCONJ";
          case "cc" -> "CCONJ";
          default -> "PRON";
        };
    return EXTERNAL_TAGS.getOrDefault(upos, Set.of()).contains(wanted) ? wanted : "";
  }

  /** Returns whether a word that bears one relation can have a child that bears another. */
  static boolean governs(String relation, String child) {
    Set<String> children = CHILDREN.get(relation);
    return children == null || children.contains(child);
  }

  /** Returns whether a relation always has its head on the left. */
  static boolean isRightward(String relation) {
    return RIGHTWARD.contains(relation);
  }

  /** Returns whether a word heads a nominal, unless it has a subject or a copula. */
  static boolean isNominal(String upos, String relation) {
    return NOMINALS.contains(upos) && NOMINAL_RELATIONS.contains(relation);
  }

  static boolean isAuxiliary(String lemma) {
    return AUXILIARIES.contains(lemma);
  }
}
