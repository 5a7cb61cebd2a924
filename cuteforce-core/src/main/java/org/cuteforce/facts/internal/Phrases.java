package org.cuteforce.facts.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.text.Token;
import org.jspecify.annotations.Nullable;

/**
 * Finds the whole phrase that a word heads, and what else the derivation tells of it. Immutable.
 */
final class Phrases {
  private static final int NONE = Graph.NONE;
  private static final String OPENING = "([{“";
  private static final String CLOSING = ")]}”";

  private final String text;

  /** The nodes of the derivation, each mother before her daughters, who stand side by side. */
  private final List<Node> nodes;

  private final int[] mothers;
  private final int[] firstDaughters;

  /** For each node, the leaf that heads it, and its first and last leaf that is no mark. */
  private final int[] heads;

  private final int[] firstWords;
  private final int[] lastWords;

  /** For each char, the leaf that has it. */
  private final int[] leaves;

  /** Where the words begin that have content. */
  private final BitSet content = new BitSet();

  Phrases(Derivation derivation, Graph graph) {
    text = graph.words.text;
    for (int node = 0; node < graph.size(); node++) {
      if (graph.isContent(node) && graph.begin(node) >= 0) {
        content.set(graph.begin(node));
      }
    }
    nodes = new ArrayList<>(derivation.nodes());
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i) instanceof Phrase phrase) {
        nodes.addAll(phrase.daughters());
      }
    }
    mothers = Graph.none(nodes.size());
    firstDaughters = Graph.none(nodes.size());
    heads = new int[nodes.size()];
    firstWords = Graph.none(nodes.size());
    lastWords = Graph.none(nodes.size());
    leaves = Graph.none(text.length());
    int next = nodes.size();
    for (int i = nodes.size() - 1; i >= 0; i--) {
      if (nodes.get(i) instanceof Phrase phrase) {
        int last = next - 1;
        next -= phrase.daughters().size();
        firstDaughters[i] = next;
        mothers[next] = i;
        mothers[last] = i;
        heads[i] = heads[next + phrase.head()];
        firstWords[i] = firstWords[next] == NONE ? firstWords[last] : firstWords[next];
        lastWords[i] = lastWords[last] == NONE ? lastWords[next] : lastWords[last];
      } else if (nodes.get(i) instanceof LexicalItem item && item.end() <= text.length()) {
        heads[i] = i;
        firstWords[i] = item.type().startsWith("pt_") ? NONE : i;
        lastWords[i] = firstWords[i];
        Arrays.fill(leaves, item.begin(), item.end(), i);
      } else {
        heads[i] = i;
      }
    }
  }

  private int leaf(int offset) {
    return offset < 0 || offset >= leaves.length ? NONE : leaves[offset];
  }

  private LexicalItem item(int leaf) {
    return (LexicalItem) nodes.get(leaf);
  }

  private String rule(int node) {
    return ((Phrase) nodes.get(node)).rule();
  }

  /** Returns the main word of a span: the span itself, or the head of a phrase over it. */
  Token head(int begin, int end) {
    int node = leaf(begin);
    while (node != NONE && nodes.get(node).end() < end) {
      node = mothers[node];
    }
    Node head = node == NONE ? null : nodes.get(heads[node]);
    return head == null || head.begin() == head.end() || head.end() > text.length()
        ? new Token(begin, end)
        : new Token(head.begin(), head.end());
  }

  /** Returns whether the verb at an offset is passive. */
  boolean isPassive(int offset) {
    if (leaf(offset) != NONE) {
      for (String rule : item(leaf(offset)).rules()) {
        if (rule.startsWith("v_pas")) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the particle that the verb at an offset selects, wherever it stands, or null. */
  @Nullable LexicalItem particle(int offset) {
    int verb = leaf(offset);
    if (verb == NONE
        || !(item(verb).type().startsWith("v_p-") || item(verb).type().startsWith("v_p_"))) {
      return null;
    }
    for (int node = mothers[verb]; node != NONE && heads[node] == verb; node = mothers[node]) {
      int sister = firstDaughters[node] + 1;
      if (rule(node).startsWith("hd-cmp")
          && sister < nodes.size()
          && mothers[sister] == node
          && firstWords[sister] != NONE
          && firstWords[sister] == lastWords[sister]
          && item(firstWords[sister]).type().startsWith("p")) {
        return item(firstWords[sister]);
      }
    }
    return null;
  }

  /** Returns a word with the rest of the name or the measure that the grammar sees in it. */
  Token compound(Token word) {
    int node = leaf(word.begin());
    int top = node;
    for (; node != NONE && mothers[node] != NONE; node = mothers[node]) {
      Phrase mother = (Phrase) nodes.get(mothers[node]);
      String rule = mother.rule();
      if (rule.startsWith("np-hdn_nme")
          || rule.startsWith("np-hdn_num")
          || rule.startsWith("np-hdn_cty")
          || rule.startsWith("n-num")
          || rule.startsWith("num-n")) {
        top = mothers[node];
      } else if (mother.daughters().size() > 1 && !rule.contains("pct")) {
        break;
      }
    }
    return around(top, word);
  }

  /**
   * Returns the phrase that a word heads, without marks at its ends. A clause includes its
   * auxiliaries.
   */
  Token whole(Token word, boolean isClause) {
    int node = leaf(word.begin());
    while (node != NONE && mothers[node] != NONE && climbs(node, mothers[node], isClause)) {
      node = mothers[node];
    }
    return around(node, word);
  }

  private Token around(int node, Token word) {
    return node == NONE || firstWords[node] == NONE
        ? word
        : new Token(
            Math.min(word.begin(), nodes.get(firstWords[node]).begin()),
            Math.max(word.end(), nodes.get(lastWords[node]).end()));
  }

  private boolean climbs(int node, int mother, boolean isClause) {
    String rule = rule(mother);
    if (rule.startsWith("mrk-nh") || rule.contains("_crd") || rule.contains("runon")) {
      return false;
    } else if (heads[mother] == heads[node]
        || rule.startsWith("num-n")
        || rule.startsWith("np-hdn_cty")) {
      return true;
    }
    LexicalItem head = item(heads[mother]);
    return isClause
        && rule.startsWith("hd-cmp")
        && !content.get(head.begin())
        && (head.type().startsWith("v") || head.type().startsWith("cm_"));
  }

  /**
   * Returns a phrase whose brackets and quotes are in pairs. It takes in a partner that stands just
   * outside, and otherwise stops short of the mark, but it always keeps its head.
   */
  Token balanced(Token phrase, Token head) {
    int begin = phrase.begin();
    int end = phrase.end();
    int depth = 0;
    int unclosed = NONE;
    int quote = NONE;
    for (int i = begin; i < end; i++) {
      char mark = text.charAt(i);
      if (mark == '"') {
        quote = quote == NONE ? i : NONE;
      } else if (OPENING.indexOf(mark) >= 0) {
        unclosed = depth++ == 0 ? i : unclosed;
      } else if (CLOSING.indexOf(mark) >= 0 && depth > 0) {
        depth--;
      } else if (CLOSING.indexOf(mark) >= 0) {
        if (begin > 0 && text.charAt(begin - 1) == OPENING.charAt(CLOSING.indexOf(mark))) {
          begin--;
        } else if (i >= head.end()) {
          end = wordEnd(i, head);
        } else if (i < head.begin()) {
          begin = wordBegin(i + 1, head);
        }
      }
    }
    for (int after = afterStop(end);
        depth > 0 && after < text.length() && CLOSING.indexOf(text.charAt(after)) >= 0;
        after = afterStop(end)) {
      end = after + 1;
      depth--;
    }
    if (depth > 0 && unclosed >= head.end()) {
      end = wordEnd(unclosed, head);
    } else if (depth > 0 && unclosed < head.begin()) {
      begin = wordBegin(unclosed + 1, head);
    }
    if (quote >= begin && quote < end) {
      if (text.startsWith("\"", afterStop(end))) {
        end = afterStop(end) + 1;
      } else if (text.startsWith("\"", begin - 1)) {
        begin--;
      }
    }
    return new Token(begin, end);
  }

  /** A comma or a full stop may stand inside the closing mark. */
  private int afterStop(int offset) {
    return offset < text.length() && ".,!?".indexOf(text.charAt(offset)) >= 0 ? offset + 1 : offset;
  }

  private int wordEnd(int offset, Token head) {
    int end = offset;
    while (end > head.end()
        && (Character.isWhitespace(text.charAt(end - 1)) || text.charAt(end - 1) == ',')) {
      end--;
    }
    return end;
  }

  private int wordBegin(int offset, Token head) {
    int begin = offset;
    while (begin < head.begin()
        && (Character.isWhitespace(text.charAt(begin)) || text.charAt(begin) == ',')) {
      begin++;
    }
    return begin;
  }
}
