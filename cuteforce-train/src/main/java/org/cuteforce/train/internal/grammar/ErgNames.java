package org.cuteforce.train.internal.grammar;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cuteforce.lexicon.internal.WordClass;
import org.cuteforce.parse.internal.Rules;

/** Reads the ERG's systematic names of lexical types and rules. */
public final class ErgNames {
  private static final Pattern MODIFYING =
      Pattern.compile("^(hdn?-aj|aj-hdn?|hdn-(np|n|j|cl)_|pp-pp_mod|hd-hd_rnr)|cpd|_crd");

  private ErgNames() {}

  /**
   * Returns the lexical rules that a supertag keeps. The others, such as {@code w_italleft_plr},
   * account for marks inside the treebank's tokens, and our items leave such marks out.
   */
  public static List<String> withoutMarks(List<String> rules) {
    return rules.stream().filter(rule -> !rule.endsWith("_plr")).toList();
  }

  /** Returns a type's category and complements: {@code v_np-pp} for {@code v_np-pp_e_le}. */
  static String frame(String type) {
    String[] fields = type.split("_", -1);
    return fields.length < 3 ? type : fields[0] + "_" + fields[1];
  }

  /** Returns how many complements a type selects, as its name and its lexical rules say. */
  static int complements(String type, List<String> rules) {
    String[] fields = type.split("_", -1);
    int count = fields.length < 3 || fields[1].equals("-") ? 0 : fields[1].split("-", -1).length;
    for (String rule : rules) {
      count += rule.startsWith("v_aux-advadd") || rule.startsWith("v_aux-sb-inv_") ? 1 : 0;
      count = rule.startsWith("v_j-") ? 0 : count;
    }
    return Math.min(count, 7);
  }

  /** Returns the word class of a type with its inflection. */
  static WordClass wordClass(String type, List<String> rules) {
    String chain = " " + String.join(" ", rules);
    return switch (type.split("_", -1)[0]) {
      case "v" -> verbClass(type, chain);
      case "n" -> nounClass(type, chain);
      case "aj" -> adjectiveClass(type);
      case "av" -> type.contains("_dg") ? WordClass.DEGREE : WordClass.ADVERB;
      case "pp" -> WordClass.ADVERB;
      case "p" ->
          type.contains("_ptcl")
              ? WordClass.PARTICLE
              : type.startsWith("p_cp") || type.startsWith("p_vp")
                  ? WordClass.SUBORDINATOR
                  : WordClass.PREPOSITION;
      case "d" -> WordClass.DETERMINER;
      case "c" -> WordClass.CONJUNCTION;
      case "cm" -> WordClass.COMPLEMENTIZER;
      case "pt" -> WordClass.PUNCTUATION;
      default -> WordClass.OTHER;
    };
  }

  private static WordClass verbClass(String type, String chain) {
    if (chain.contains(" v_pas") || type.contains("_pas-unk")) {
      return WordClass.PASSIVE_PARTICIPLE;
    } else if (chain.contains(" v_prp") || type.contains("_prp-unk")) {
      return WordClass.PRESENT_PARTICIPLE;
    } else if (chain.contains(" v_pst") || type.contains("_pa-unk")) {
      return WordClass.PAST_VERB;
    } else if (chain.contains(" v_psp") || type.contains("_psp-unk")) {
      return WordClass.PAST_PARTICIPLE;
    } else if (chain.contains(" v_3s") || type.contains("_pr-3s-unk")) {
      return WordClass.THIRD_PERSON_VERB;
    } else if (chain.contains(" v_n3s") || type.contains("-unk")) {
      return WordClass.BASE_VERB;
    }
    return WordClass.AUXILIARY;
  }

  private static WordClass nounClass(String type, String chain) {
    if (type.startsWith("n_-_pr")) {
      return WordClass.PRONOUN;
    } else if (type.startsWith("n_-_pn")) {
      return WordClass.NAME;
    }
    return chain.contains(" n_pl") || type.contains("c-pl") ? WordClass.PLURAL : WordClass.NOUN;
  }

  private static WordClass adjectiveClass(String type) {
    if (type.contains("-crd") || type.contains("-frct") || type.contains("i-one")) {
      return WordClass.NUMBER;
    } else if (type.contains("-cmp") || type.contains("-more")) {
      return WordClass.COMPARATIVE;
    }
    return type.contains("-sup") ? WordClass.SUPERLATIVE : WordClass.ADJECTIVE;
  }

  /** Returns a construction's traits, as {@link Rules} defines them. */
  static int traits(String rule, boolean binary, int head) {
    int traits = binary ? Rules.BINARY : 0;
    traits |= head == 1 ? Rules.HEAD_RIGHT : 0;
    // The grammar heads a coordination by its conjunction; the first conjunct says more.
    boolean contentRight = rule.startsWith("mrk-nh") || (head == 1 && !rule.contains("_crd"));
    traits |= binary && contentRight ? Rules.CONTENT_RIGHT : 0;
    traits |= binary && starts(rule, "hd-pct", "pct-hd") ? Rules.PUNCTUATES : 0;
    traits |= starts(rule, "hd_xaj") || MODIFYING.matcher(rule).find() ? Rules.MODIFIES : 0;
    traits |=
        starts(rule, "hd-cmp", "hd_optcmp", "hdn_optcmp", "hd_xcmp") ? Rules.TAKES_COMPLEMENT : 0;
    traits |= starts(rule, "hd_x") ? Rules.OPENS_GAP : 0;
    traits |= starts(rule, "flr-hd", "cl_rc", "hd-cl_fr-rel") ? Rules.CLOSES_GAP : 0;
    return traits;
  }

  private static boolean starts(String rule, String... prefixes) {
    return Stream.of(prefixes).anyMatch(rule::startsWith);
  }
}
