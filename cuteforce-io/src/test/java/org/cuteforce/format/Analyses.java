package org.cuteforce.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.Inventory;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.derivation.internal.RuleNames;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;

/** Analyses for the tests of the formats. */
final class Analyses {
  /** Knows nothing, so whatever is read must have been written. */
  static final Inventory NO_GRAMMAR =
      new Inventory() {
        @Override
        public Optional<String> typeOf(String entry) {
          return Optional.empty();
        }

        @Override
        public int headOf(String rule) {
          return 0;
        }
      };

  static final List<String> BINARY_RULES =
      split(
          "hd-cmp_u_c sb-hd_mc_c sp-hd_n_c sp-hd_hc_c hd-pct_c pct-hd_c hdn-aj_rc_c aj-hd_int_c"
              + " hd-aj_scp_c mrk-nh_n_c n-n_crd-t_c n-n_crd-m_c flr-hd_nwh_c flr-hd_wh-mc_c"
              + " flr-hd_rel-fin_c n-num_mnp_c n-v_j-cpd_c w-w_fw-seq-m_c cl-cl_runon_c other_c");
  private static final List<String> UNARY_RULES =
      split("hdn_bnp_c cl_rc-fin-nwh_c hd_yesno_c hd_imp_c np_adv_c np_frg_c hdn_bnp_c_rbst");
  private static final List<String> TYPES =
      split(
          "n_-_c_le v_np*_le pt_-_comma_le d_-_the_le p_np_i_le aj_-_i_le aj_-_i-crd-gen_le"
              + " av_-_i-vp_le cm_vp_to_le cm_np-vp_that_le c_xp_and_le n_-_cl-poss_le other");
  private static final List<String> LEXICAL_RULES = split("n_pl_olr v_inv-quot_dlr v_aux-tag_dlr");
  private static final List<String> TAGS = split("NN VBD IN RB WRB WP TO : -LRB- -RRB- ``");
  private static final List<String> PIECES =
      split("otter é 😀 \" \\ ( ) [ @ ^ \u001B[2J \0 \u009B +FROM \"7 . _ #");
  private static final List<String> SPACES =
      List.of("", " ", " ", "\r\n", "\t", "\u00A0", "\u2028", "\u0085", "\u001C");

  private Analyses() {}

  private static List<String> split(String words) {
    return List.of(words.split(" "));
  }

  static String write(Format format, Analysis analysis) {
    StringBuilder out = new StringBuilder();
    format.write(analysis, out);
    return out.toString();
  }

  /** Builds an analysis from {@code (rule a b)} over leaves {@code word/TAG/type[/rule...]}. */
  static Analysis of(String tree) {
    StringBuilder text = new StringBuilder();
    List<Token> tokens = new ArrayList<>();
    List<String> tags = new ArrayList<>();
    Deque<String> rules = new ArrayDeque<>();
    Deque<List<Node>> open = new ArrayDeque<>(List.of(new ArrayList<>()));
    for (String symbol : tree.replace(")", " )").strip().split("\\s+")) {
      if (symbol.startsWith("(")) {
        rules.push(symbol.substring(1));
        open.push(new ArrayList<>());
      } else if (symbol.equals(")")) {
        List<Node> parts = open.pop();
        String rule = rules.pop();
        open.element()
            .add(
                parts.size() == 1
                    ? Phrase.of(rule, parts.get(0))
                    : Phrase.of(rule, parts.get(0), parts.get(1), RuleNames.guessHead(rule)));
      } else {
        List<String> fields = Arrays.asList(symbol.split("/"));
        String word = fields.get(0).replace("-LRB-", "(").replace("-RRB-", ")");
        boolean glued = text.isEmpty() || ".,?".contains(word);
        int begin = text.append(glued ? "" : " ").length();
        for (String part : word.split("\\+")) {
          int start = text.append(text.length() > begin ? " " : "").length();
          tokens.add(new Token(start, text.append(part).length()));
          tags.add(fields.get(1));
        }
        List<String> applied = fields.subList(3, fields.size());
        open.element().add(new LexicalItem(begin, text.length(), "e", fields.get(2), applied));
      }
    }
    List<Node> nodes = open.pop();
    Derivation derivation =
        new Derivation(
            nodes.size() == 1 ? "root_strict" : "fragments", nodes, 1.5, "test", false, null);
    return Sheet.of(new Sentence(text.toString(), 0, tokens), tags, derivation);
  }

  /** Returns any tree over awkward text, whose tokens and items are cut independently. */
  static Analysis random(long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    List<Token> pieces = new ArrayList<>();
    for (int count = 1 + random.nextInt(14); count > 0; count--) {
      int begin = text.append(pick(SPACES, random)).length();
      pieces.add(new Token(begin, text.append(pick(PIECES, random)).length()));
    }
    List<Node> nodes = new ArrayList<>();
    for (Token span : merge(pieces, random)) {
      List<String> rules = new ArrayList<>();
      while (random.nextInt(5) == 0) {
        rules.add(pick(LEXICAL_RULES, random));
      }
      nodes.add(new LexicalItem(span.begin(), span.end(), "e_1", pick(TYPES, random), rules));
    }
    int wanted = random.nextInt(4) == 0 ? 3 : 1;
    while (nodes.size() > wanted) {
      int i = random.nextInt(nodes.size() - 1);
      nodes.set(
          i,
          random.nextInt(3) == 0
              ? Phrase.of(pick(UNARY_RULES, random), nodes.get(i))
              : Phrase.of(
                  pick(BINARY_RULES, random),
                  nodes.get(i),
                  nodes.remove(i + 1),
                  random.nextInt(2)));
    }
    List<Token> tokens = merge(pieces, random);
    List<String> tags = tokens.stream().map(token -> pick(TAGS, random)).toList();
    String root = wanted == 1 ? "root_informal" : "fragments";
    boolean validated = wanted == 1 && random.nextBoolean();
    return Sheet.of(
        new Sentence(text.toString(), 0, tokens),
        tags,
        new Derivation(root, nodes, -2.25, "gold", validated, null));
  }

  /** Joins some neighbours, and leaves some out. */
  private static List<Token> merge(List<Token> pieces, Random random) {
    List<Token> spans = new ArrayList<>();
    for (Token piece : pieces) {
      int choice = spans.isEmpty() ? 9 : random.nextInt(10);
      if (choice > 2) {
        spans.add(piece);
      } else if (choice > 0) {
        spans.add(new Token(spans.remove(spans.size() - 1).begin(), piece.end()));
      }
    }
    return spans;
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Returns a tree that branches only to one side. */
  static Analysis chain(int words, String rule, boolean toTheRight) {
    List<Token> tokens = new ArrayList<>();
    Deque<Node> leaves = new ArrayDeque<>();
    for (int i = 0; i < words; i++) {
      tokens.add(new Token(2 * i, 2 * i + 1));
      leaves.add(new LexicalItem(2 * i, 2 * i + 1, "e", "p_np_i_le", List.of()));
    }
    int head = RuleNames.guessHead(rule);
    Node tree = toTheRight ? leaves.removeLast() : leaves.removeFirst();
    while (!leaves.isEmpty()) {
      tree =
          toTheRight
              ? Phrase.of(rule, leaves.removeLast(), tree, head)
              : Phrase.of(rule, tree, leaves.removeFirst(), head);
    }
    return Sheet.of(
        new Sentence("a ".repeat(words), 0, tokens),
        Collections.nCopies(words, "IN"),
        new Derivation("root_strict", List.of(tree), 0, "test", false, null));
  }
}
