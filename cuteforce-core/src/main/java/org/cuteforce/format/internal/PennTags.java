package org.cuteforce.format.internal;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Phrase;

/**
 * Corrects the tags that contradict the derivation. The parser has seen more of the sentence than
 * the tagger.
 */
final class PennTags {
  private PennTags() {}

  static List<String> of(List<String> given, FlatDerivation tree, TokenAlignment tokens) {
    List<String> tags = new ArrayList<>(given);
    for (int node = 0; node < tree.size(); node++) {
      if (tree.node(node) instanceof LexicalItem item
          && tokens.end(node) == tokens.begin(node) + 1) {
        tags.set(
            tokens.begin(node), fitted(tags.get(tokens.begin(node)), item, isFinite(tree, node)));
      }
    }
    return tags;
  }

  private static String fitted(String tag, LexicalItem item, boolean finite) {
    String type = item.type();
    boolean isOpen =
        tag.startsWith("VB") || tag.equals("NN") || tag.equals("NNS") || tag.equals("JJ");
    if (!isOpen) {
      return tag;
    } else if (type.startsWith("n_") && tag.startsWith("VB")) {
      return item.rules().contains("n_pl_olr") || type.contains("-pl") ? "NNS" : "NN";
    } else if (type.startsWith("aj_") && tag.startsWith("VB") && !tag.matches("VB[NG]")) {
      return "JJ";
    } else if (!type.startsWith("v_")
        || item.rules().stream()
            .anyMatch(
                rule ->
                    rule.startsWith("v_nger")
                        || rule.startsWith("v_j-")
                        || rule.startsWith("v_n-"))) {
      return tag;
    }
    String form = String.join(" ", item.rules()) + " " + type;
    if (form.contains("v_pst_") || form.contains("_pa-unk")) {
      return "VBD";
    } else if (form.contains("v_psp_")
        || form.contains("v_pas")
        || form.contains("_psp-unk")
        || form.contains("_pas-unk")) {
      return "VBN";
    } else if (form.contains("v_3s-fin") || form.contains("_pr-3s-unk")) {
      return "VBZ";
    } else if (form.contains("v_prp") || form.contains("_prp-unk")) {
      return "VBG";
    }
    return form.contains("v_n3s-bse") && !tag.equals("VB") && !tag.equals("VBP")
        ? finite ? "VBP" : "VB"
        : tag;
  }

  /** Returns whether a word heads a phrase with a subject. */
  private static boolean isFinite(FlatDerivation tree, int leaf) {
    int node = leaf;
    while (tree.mother(node) != FlatDerivation.NONE && tree.head(tree.mother(node)) == node) {
      node = tree.mother(node);
      if (((Phrase) tree.node(node)).rule().startsWith("sb-hd")) {
        return true;
      }
    }
    return false;
  }
}
