package org.cuteforce.overlay.internal.input;

import java.util.List;
import org.cuteforce.derivation.LexicalItem;

/** Reads Penn tags off the ERG's lexical types and rules, for the open word classes. */
final class ImpliedTags {
  private static final List<String> NONE = List.of();
  private static final List<String> BARE_VERB = List.of("VB", "VBP");

  private ImpliedTags() {}

  /** Returns the tags that a reading allows; none where Penn and the ERG cut words differently. */
  static List<String> of(LexicalItem item) {
    String type = item.type();
    if (type.startsWith("v_")) {
      return verb(type, item.rules());
    } else if (type.startsWith("n_")) {
      return noun(type, item.rules());
    } else if (type.startsWith("aj_")) {
      boolean plain =
          !containsAny(type, "crd", "-one", "-num", "x-to-y", "-svrl", "-more", "-else");
      return plain ? List.of("JJ") : NONE;
    } else if (type.startsWith("av_-_i") || type.startsWith("av_-_dg") || type.startsWith("pp_")) {
      return containsAny(type, "wh", "-rel") ? NONE : List.of("RB");
    } else if (type.startsWith("p_") || type.startsWith("cm_np")) {
      return List.of("IN");
    } else if (type.startsWith("cm_vp")) {
      return List.of("TO");
    }
    return NONE;
  }

  /** Returns whether two tags differ only in what the ERG does not tell apart. */
  static boolean agree(String tag, String implied) {
    return switch (implied) {
      case "NN", "NNS", "NNP" -> tag.startsWith("NN") || tag.equals("CD") || tag.equals("$");
      case "JJ" -> tag.startsWith("JJ");
      case "RB" -> tag.startsWith("RB") || tag.equals("RP");
      case "IN" -> tag.equals("IN") || tag.equals("TO") || tag.equals("RP") || tag.equals("WRB");
      default -> tag.equals(implied);
    };
  }

  private static List<String> noun(String type, List<String> rules) {
    if (type.startsWith("n_-_pr-rel-nwh")) {
      return List.of("WDT");
    } else if (type.startsWith("n_-_pr-dei")) {
      return List.of("DT");
    } else if (type.startsWith("n_-_cl-poss")) {
      return List.of("POS");
    } else if (type.contains("_pn")) {
      return List.of("NNP");
    } else if (containsAny(type, "_pr", "_ad", "x-to-y", "_gq", "mc-a")) {
      return NONE;
    }
    return List.of(type.contains("-pl") || rules.contains("n_pl_olr") ? "NNS" : "NN");
  }

  private static List<String> verb(String type, List<String> rules) {
    List<String> tags = NONE;
    for (String rule : rules) {
      if (rule.contains("_j-") || rule.endsWith("_j_dlr")) {
        return List.of("JJ");
      } else if (rule.startsWith("v_nger")) {
        return List.of("NN");
      } else if (rule.startsWith("v_pst")) {
        tags = List.of("VBD");
      } else if (rule.startsWith("v_psp") || rule.startsWith("v_pas")) {
        tags = List.of("VBN");
      } else if (rule.startsWith("v_prp")) {
        tags = List.of("VBG");
      } else if (rule.startsWith("v_3s")) {
        tags = List.of("VBZ");
      } else if (rule.startsWith("v_n3s")) {
        tags = BARE_VERB;
      }
    }
    return tags.isEmpty() ? uninflected(type) : tags;
  }

  /** Auxiliaries and unknown verbs have their inflection in their type. */
  private static List<String> uninflected(String type) {
    if (containsAny(type, "_is", "_has", "_does", "pr-3s")) {
      return List.of("VBZ");
    } else if (containsAny(type, "_was", "_wre", "_did", "_had", "pa-unk")) {
      return List.of("VBD");
    } else if (containsAny(type, "_been", "psp-unk", "pas-unk", "psv")) {
      return List.of("VBN");
    } else if (containsAny(type, "_being", "prp")) {
      return List.of("VBG");
    } else if (containsAny(type, "_are", "_am", "have-f", "do-f")) {
      return List.of("VBP");
    } else if (containsAny(type, "_be", "bse", "pr-n3s")) {
      return BARE_VERB;
    }
    return containsAny(type, "mdl", "will", "must") ? List.of("MD") : NONE;
  }

  private static boolean containsAny(String type, String... parts) {
    for (String part : parts) {
      if (type.contains(part)) {
        return true;
      }
    }
    return false;
  }
}
