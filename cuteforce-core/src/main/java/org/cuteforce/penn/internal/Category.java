package org.cuteforce.penn.internal;

import org.cuteforce.derivation.LexicalItem;

/** The Penn Treebank's phrase labels, and a few finer kinds that decide how phrases combine. */
enum Category {
  S("S"),
  SBAR("SBAR"),
  SBARQ("SBARQ"),
  SQ("SQ"),
  SINV("SINV"),
  NP("NP"),
  VP("VP"),
  PP("PP"),
  ADJP("ADJP"),
  ADVP("ADVP"),
  QP("QP"),
  PRT("PRT"),
  INTJ("INTJ"),
  UCP("UCP"),
  FRAG("FRAG"),
  PRN("PRN"),
  WHNP("WHNP"),
  WHPP("WHPP"),
  WHADJP("WHADJP"),
  WHADVP("WHADVP"),
  /** A verb phrase with <i>to</i>, which Penn puts under an S. */
  INFINITIVE("VP"),
  /** A verb that precedes its subject, as in <i>said Kim</i>. */
  QUOTING("VP"),
  POSSESSIVE("NP"),
  DETERMINER("NP"),
  NEGATION("ADVP"),
  CONJUNCTION("CONJP"),
  PUNCTUATION("X");

  final String label;

  Category(String label) {
    this.label = label;
  }

  /** Returns what a word projects, given the Penn tag of its first token. */
  static Category of(LexicalItem item, String tag) {
    if (tag.equals(":")) { // the grammar gives colons and dashes the types of words
      return PUNCTUATION;
    }
    Category category = ofType(item.type(), tag);
    for (String rule : item.rules()) {
      category = category.afterLexicalRule(rule);
    }
    return tag.startsWith("W") || item.type().startsWith("n_-_pr-rel") ? category.wh() : category;
  }

  private static Category ofType(String type, String tag) {
    if (type.startsWith("n_")) {
      return type.startsWith("n_-_cl-poss") ? POSSESSIVE : NP;
    } else if (type.startsWith("v_")) {
      return VP;
    } else if (type.startsWith("pt_")) {
      return PUNCTUATION;
    } else if (type.startsWith("d_")) {
      return tag.equals("POS") ? POSSESSIVE : DETERMINER;
    } else if (type.startsWith("p_vp") && tag.equals("TO")) {
      return INFINITIVE;
    } else if (type.startsWith("p_")) {
      return tag.equals("RP") ? PRT : tag.equals("WRB") ? ADVP : PP;
    } else if (type.startsWith("aj_")) {
      return type.contains("-crd") || type.contains("-frct") ? QP : ADJP;
    } else if (type.startsWith("av_-_s-not") || type.startsWith("av_-_s-neg")) {
      return NEGATION;
    } else if (type.startsWith("av_") || type.startsWith("pp_") || type.startsWith("x_")) {
      return tag.equals("RP") ? PRT : tag.equals("UH") ? INTJ : ADVP;
    } else if (type.startsWith("cm_")) {
      return type.endsWith("_to_le") ? INFINITIVE : SBAR;
    }
    return type.startsWith("c_") ? CONJUNCTION : ofTag(tag);
  }

  private static Category ofTag(String tag) {
    return switch (tag) {
      case "VB", "VBD", "VBG", "VBN", "VBP", "VBZ", "MD" -> VP;
      case "JJ", "JJR", "JJS" -> ADJP;
      case "RB", "RBR", "RBS", "WRB" -> ADVP;
      case "IN", "TO" -> PP;
      case "DT", "PDT", "PRP$" -> DETERMINER;
      case "CC" -> CONJUNCTION;
      case "CD" -> QP;
      default -> NP;
    };
  }

  private Category afterLexicalRule(String rule) {
    if (rule.startsWith("v_aux-sb-inv") || rule.startsWith("v_aux-tag")) {
      return SQ;
    } else if (rule.startsWith("v_cond-inv")) {
      return SINV;
    } else if (rule.startsWith("v_inv-quot")) {
      return QUOTING;
    } else if (rule.startsWith("v_j-") || rule.startsWith("n_n-ed")) {
      return ADJP;
    }
    return rule.startsWith("v_nger") || rule.startsWith("det_prt") ? NP : this;
  }

  /** Returns the interrogative or relative form of this category, or itself if it has none. */
  Category wh() {
    return switch (this) {
      case NP, DETERMINER, POSSESSIVE -> WHNP;
      case PP -> WHPP;
      case ADJP, QP -> WHADJP;
      case ADVP -> WHADVP;
      default -> this;
    };
  }

  boolean isWh() {
    return this == WHNP || this == WHPP || this == WHADJP || this == WHADVP;
  }

  boolean isNominal() {
    return this == NP || this == WHNP;
  }

  boolean isVerbal() {
    return this == VP || this == INFINITIVE || this == QUOTING;
  }

  boolean isClause() {
    return this == S || this == SQ || this == SINV || this == SBARQ;
  }
}
