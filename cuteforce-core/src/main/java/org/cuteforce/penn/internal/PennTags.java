package org.cuteforce.penn.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.syntax.internal.FlatDerivation;
import org.cuteforce.syntax.internal.TokenAlignment;

/**
 * Corrects the tags that contradict the derivation. The parser has seen more of the sentence than
 * the tagger.
 */
final class PennTags {
  /** What a tag becomes on a word whose lexical type begins in some way. The first match counts. */
  private static final Map<String, List<Correction>> CORRECTIONS =
      byWrongTag(
          new Correction("d_-_poss", "PRP", "PRP$"),
          new Correction("d_", "IN", "DT"),
          new Correction("n_-_cl-poss", "NN VBZ", "POS"),
          new Correction("n_-_pr-her_", "PRP$", "PRP"),
          new Correction("n_-_pr-one", "CD", "PRP"),
          new Correction("n_-_pr-rel", "IN DT", "WDT"),
          new Correction("n_-_pn_", "NN NNS JJ", "NNP"),
          new Correction("n_-_pn-gen", "NN JJ", "NNP"),
          new Correction("n_-_pn-gen", "NNS", "NNPS"),
          new Correction("n_-_ad-time", "JJ", "RB"),
          new Correction("n_pp_ad-dir", "NN JJ", "RB"),
          new Correction("aj_", "NNP", "JJ"),
          new Correction("av_", "JJ IN", "RB"),
          new Correction("av_", "JJR", "RBR"),
          new Correction("av_", "JJS", "RBS"),
          new Correction("pp_", "IN", "RB"),
          new Correction("p_cp_s-post", "RB", "CC"),
          new Correction("cm_", "WDT DT", "IN"),
          new Correction("v_vp_do-f", "VB", "VBP"),
          new Correction("v_", "POS", "VBZ"));

  /** Spaces part the wrong tags. */
  private record Correction(String type, String wrong, String right) {}

  private PennTags() {}

  private static Map<String, List<Correction>> byWrongTag(Correction... all) {
    Map<String, List<Correction>> table = new HashMap<>();
    for (Correction correction : all) {
      for (String tag : correction.wrong.split(" ", -1)) {
        table.putIfAbsent(tag, new ArrayList<>());
        Objects.requireNonNull(table.get(tag)).add(correction);
      }
    }
    return table;
  }

  static List<String> of(List<String> given, FlatDerivation tree, TokenAlignment tokens) {
    List<String> tags = new ArrayList<>(given);
    for (int node = 0; node < tree.size(); node++) {
      if (tree.node(node) instanceof LexicalItem item
          && tokens.end(node) == tokens.begin(node) + 1) {
        tags.set(tokens.begin(node), fitted(tags.get(tokens.begin(node)), item, tree, node));
      }
    }
    return tags;
  }

  private static String fitted(String tag, LexicalItem item, FlatDerivation tree, int leaf) {
    String type = item.type();
    for (Correction correction : CORRECTIONS.getOrDefault(tag, List.of())) {
      if (type.startsWith(correction.type)) {
        return correction.right;
      }
    }
    boolean isOpen =
        tag.startsWith("VB") || tag.equals("NN") || tag.equals("NNS") || tag.equals("JJ");
    if (!isOpen) {
      return tag;
    } else if (type.startsWith("n_") && tag.startsWith("VB")) {
      return item.rules().contains("n_pl_olr") || type.contains("-pl") ? "NNS" : "NN";
    } else if (type.startsWith("aj_") && tag.startsWith("VB") && !tag.matches("VB[NG]")) {
      return "JJ";
    } else if (tag.equals("VBG") && has(item, "v_nger")) {
      return "NN";
    } else if (!type.startsWith("v_")
        || has(item, "v_nger")
        || has(item, "v_j-")
        || has(item, "v_n-")) {
      return tag;
    }
    if (has(item, "v_pst_") || type.contains("_pa-unk")) {
      return "VBD";
    } else if (has(item, "v_psp_")
        || has(item, "v_pas")
        || type.contains("_psp-unk")
        || type.contains("_pas-unk")) {
      return "VBN";
    } else if (has(item, "v_3s-fin") || type.contains("_pr-3s-unk")) {
      return "VBZ";
    } else if (tag.equals("VB") && has(item, "v_aux-tag")) {
      return "VBP";
    } else if (has(item, "v_prp") || type.contains("_prp-unk")) {
      return "VBG";
    } else if (has(item, "v_n3s-bse") && !tag.equals("VB") && !tag.equals("VBP")) {
      return isFinite(tree, leaf) ? "VBP" : "VB";
    }
    return tag;
  }

  /** Returns whether the name of one of a word's lexical rules, or its type, begins so. */
  private static boolean has(LexicalItem item, String start) {
    for (int i = 0; i < item.rules().size(); i++) {
      if (item.rules().get(i).startsWith(start)) {
        return true;
      }
    }
    return item.type().startsWith(start);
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
