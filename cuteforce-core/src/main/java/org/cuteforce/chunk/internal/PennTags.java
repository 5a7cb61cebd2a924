package org.cuteforce.chunk.internal;

import org.cuteforce.lexicon.internal.Word;

/** Translates the Penn tags of today's treebanks and taggers into those of CoNLL-2000. */
final class PennTags {
  private PennTags() {}

  /** Returns the tag that CoNLL-2000 would give a word. An unknown tag stays as it is. */
  static String older(String tag, Word word) {
    return switch (tag) {
      case "-LRB-", "-LSB-", "-LCB-" -> "(";
      case "-RRB-", "-RSB-", "-RCB-" -> ")";
      case "HYPH", "NFP" -> ":";
      case "ADD" -> "NNP";
      case "AFX" -> "JJ";
      case "GW", "XX" -> "NN";
      case "," -> word.form.equals(",") ? tag : ":";
      case "IN" -> word.form.equalsIgnoreCase("to") ? "TO" : tag;
      default -> tag;
    };
  }

  /** Returns the tag of a hyphenated word, from those of its ends and of the token after it. */
  static String ofCompound(String first, String last, String next) {
    if (last.startsWith("NNP") || (last.equals("CD") && first.equals("CD"))) {
      return last;
    } else if (last.equals("CD") && first.startsWith("NNP")) {
      return first;
    }
    boolean modifies = next.startsWith("NN") || next.startsWith("JJ");
    return switch (last) {
      case "NNS", "VBZ" -> last;
      case "NN", "VB", "VBD", "VBP" -> modifies ? "JJ" : last;
      case "RP", "IN" -> modifies ? "JJ" : "NN";
      default -> "JJ";
    };
  }

  /** Whether this is a quote or a bracket, whose many spellings all mean what the tag says. */
  static boolean isPaired(String tag) {
    return switch (tag) {
      case "(", ")", "``", "''" -> true;
      default -> false;
    };
  }

  /** Whether simple noun phrases are made of words with this tag. */
  static boolean isNominal(String tag) {
    return switch (tag) {
      case "NN", "NNS", "NNP", "NNPS", "PRP", "PRP$", "EX", "POS" -> true;
      case "DT", "PDT", "CD", "$", "#", "JJ", "JJR", "JJS" -> true;
      default -> false;
    };
  }
}
