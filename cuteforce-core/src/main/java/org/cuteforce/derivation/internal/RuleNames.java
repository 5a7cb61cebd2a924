package org.cuteforce.derivation.internal;

/**
 * What the ERG's naming scheme says about a rule. A name is {@code daughters_annotation_kind}, as
 * in {@code sb-hd_mc_c}, with {@code _rbst} appended for a rule that accepts ungrammatical input.
 * Names must be in lower case. Thread-safe.
 */
public final class RuleNames {
  private RuleNames() {}

  /** Returns whether a rule is a syntactic construction, and not a lexical rule. */
  public static boolean isConstruction(String rule) {
    if (rule.endsWith("_c") || rule.endsWith("_c_rbst")) {
      return true;
    }
    // A few robust rules do not state their kind, so go by the family that they belong to.
    return rule.endsWith("_rbst")
        && !rule.endsWith("lr_rbst")
        && (rule.startsWith("cl_") || rule.startsWith("vp_") || rule.startsWith("num_det"));
  }

  /** Returns the likely head of a binary construction: 0 for the left daughter, 1 for the right. */
  public static int guessHead(String rule) {
    if (rule.startsWith("hd-") || rule.startsWith("hdn-")) {
      return 0;
    }
    boolean right =
        rule.contains("-hd_")
            || rule.contains("-hdn_")
            || rule.contains("_crd")
            || rule.startsWith("j-v_")
            || rule.startsWith("subjh")
            || rule.contains("fillhead");
    return right ? 1 : 0;
  }

  /** Returns whether a construction only attaches a punctuation mark. */
  public static boolean attachesPunctuation(String rule) {
    return rule.startsWith("hd-pct") || rule.startsWith("pct-hd");
  }
}
