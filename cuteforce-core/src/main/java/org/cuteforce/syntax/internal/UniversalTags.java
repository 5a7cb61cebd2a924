package org.cuteforce.syntax.internal;

/** Maps Penn tags to universal ones. */
public final class UniversalTags {
  /** How the lexical types of <i>be</i>, and of auxiliary <i>have</i> and <i>do</i>, begin. */
  private static final String[] AUXILIARY_TYPES = {
    "v_prd_a",
    "v_prd_be",
    "v_prd_is",
    "v_prd_w",
    "v_np_am",
    "v_np_are",
    "v_np_be",
    "v_np_is",
    "v_np_was",
    "v_vp_ha",
    "v_vp_do",
    "v_vp_did"
  };

  private UniversalTags() {}

  /** Returns the universal tag. Where the Penn tag stands for two, the lexical type decides. */
  public static String of(String pennTag, String lexicalType) {
    return switch (pennTag) {
      case "NN", "NNS" -> "NOUN";
      case "NNP", "NNPS" -> "PROPN";
      case "VB", "VBD", "VBG", "VBN", "VBP", "VBZ" -> isAuxiliary(lexicalType) ? "AUX" : "VERB";
      case "MD" -> "AUX";
      case "JJ", "JJR", "JJS", "AFX" -> "ADJ";
      case "RB", "RBR", "RBS", "WRB" -> "ADV";
      case "IN" ->
          lexicalType.startsWith("cm_") || lexicalType.startsWith("p_cp") ? "SCONJ" : "ADP";
      case "RP" -> "ADP";
      case "TO" -> lexicalType.startsWith("p_np") ? "ADP" : "PART";
      case "POS" -> "PART";
      case "DT", "PDT", "WDT" -> lexicalType.startsWith("n_") ? "PRON" : "DET";
      case "PRP", "PRP$", "WP", "WP$", "EX" -> "PRON";
      case "CC" -> "CCONJ";
      case "CD" -> "NUM";
      case "UH" -> "INTJ";
      case "$", "#", "SYM" -> "SYM";
      case ".", ",", ":", "``", "''", "-LRB-", "-RRB-", "HYPH", "NFP" -> "PUNCT";
      default -> "X";
    };
  }

  public static boolean isAuxiliary(String type) {
    if (type.startsWith("v_")) {
      for (String prefix : AUXILIARY_TYPES) {
        if (type.startsWith(prefix)) {
          return true;
        }
      }
    }
    return false;
  }
}
