package org.cuteforce.ace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;

/**
 * Writes a derivation with a label such as NP for each node. The tree has the derivation's shape,
 * on which clients rely. ACE reads the labels off feature structures; here they follow from the
 * names of the ERG's rules and types.
 */
final class LabelledTree {
  private static final String ANY = "XP";

  /** By the first field of a lexical type. */
  private static final Map<String, String> WORDS =
      Map.of(
          "n", "N", "v", "V", "aj", "AP", "av", "ADV", "p", "P", "pp", "PP", "d", "DET", "c",
          "CONJ", "cm", "COMP", "pt", "PUNCT");

  /** What a head is once it has its complements. */
  private static final Map<String, String> SATURATED = Map.of("V", "VP", "P", "PP", "COMP", "VP");

  private LabelledTree() {}

  static String of(Analysis analysis) {
    Derivation derivation = analysis.derivation();
    IdentityHashMap<Node, String> labels = new IdentityHashMap<>();
    List<Node> nodes = new ArrayList<>(derivation.nodes());
    for (int i = 0; i < nodes.size(); i++) {
      nodes.addAll(nodes.get(i) instanceof Phrase phrase ? phrase.daughters() : List.of());
    }
    for (int i = nodes.size() - 1; i >= 0; i--) {
      if (nodes.get(i) instanceof Phrase phrase) {
        labels.put(phrase, label(phrase, labels));
        if (phrase.rule().startsWith("sb-hd")) {
          // A subject and its verb phrase may each be a bare word.
          for (Node daughter : phrase.daughters()) {
            labels.compute(
                daughter, (unused, own) -> "N".equals(own) || "V".equals(own) ? own + "P" : own);
          }
        }
      } else {
        labels.put(nodes.get(i), label((LexicalItem) nodes.get(i)));
      }
    }
    String trees = write(analysis, labels);
    return derivation.isSpanning() ? trees.substring(1) : "(\"" + ANY + '"' + trees + ')';
  }

  /** Writes each tree after a space, without recursion, since a tree may be thousands deep. */
  private static String write(Analysis analysis, IdentityHashMap<Node, String> labels) {
    StringBuilder out = new StringBuilder();
    Deque<Object> pending = new ArrayDeque<>(analysis.derivation().nodes());
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (next instanceof Phrase phrase) {
        out.append(" (\"").append(labels.get(phrase)).append('"');
        pending.push(")");
        for (int i = phrase.daughters().size() - 1; i >= 0; i--) {
          pending.push(phrase.daughters().get(i));
        }
      } else if (next instanceof LexicalItem item) {
        int levels = item.rules().size() + 1;
        String form = analysis.sentence().text().substring(item.begin(), item.end());
        out.append((" (\"" + labels.get(item) + '"').repeat(levels));
        out.append(" (").append(Protocol.quoted(form)).append(")".repeat(levels + 1));
      } else {
        out.append(next);
      }
    }
    return out.toString();
  }

  private static String label(LexicalItem item) {
    return WORDS.getOrDefault(item.type().substring(0, Math.max(0, item.type().indexOf('_'))), ANY);
  }

  private static String label(Phrase phrase, IdentityHashMap<Node, String> labels) {
    String rule = phrase.rule();
    String head = labels.getOrDefault(phrase.headDaughter(), ANY);
    String last = labels.getOrDefault(phrase.daughters().get(phrase.daughters().size() - 1), ANY);
    if (rule.startsWith("mrk-nh")) {
      return last;
    } else if (rule.contains("frg")) {
      return ANY;
    } else if (startsWithAny(rule, "sb-hd", "flr-hd", "cl-", "cl_", "hd_imp", "hd_yesno")) {
      return "S";
    } else if (startsWithAny(rule, "hdn_bnp", "sp-hd_n", "np-np_crd", "hdn-np_app", "vp_np-ger")) {
      return "NP";
    } else if (rule.startsWith("np_adv")) {
      return "PP";
    } else if (startsWithAny(rule, "hd-cmp", "hd_optcmp", "hd_xcmp", "hd-aj", "vp")) {
      return head.equals("COMP") && last.equals("S") ? "S" : SATURATED.getOrDefault(head, head);
    }
    return head;
  }

  private static boolean startsWithAny(String rule, String... prefixes) {
    return List.of(prefixes).stream().anyMatch(rule::startsWith);
  }
}
