package org.cuteforce.facts.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.text.Token;

/** Finds the whole phrase that a word heads. Immutable. */
final class Phrases {
  private final IdentityHashMap<Node, Phrase> mothers = new IdentityHashMap<>();
  private final IdentityHashMap<Node, LexicalItem> heads = new IdentityHashMap<>();
  private final NavigableMap<Integer, LexicalItem> items = new TreeMap<>();

  /** Where the words begin that have content. */
  private final Set<Integer> content;

  Phrases(Derivation derivation, Set<Integer> content) {
    this.content = content;
    List<Node> nodes = new ArrayList<>(derivation.nodes());
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i) instanceof Phrase phrase) {
        phrase.daughters().forEach(daughter -> mothers.put(daughter, phrase));
        nodes.addAll(phrase.daughters());
      }
    }
    for (int i = nodes.size() - 1; i >= 0; i--) {
      if (nodes.get(i) instanceof Phrase phrase) {
        heads.put(phrase, heads.get(phrase.headDaughter()));
      } else if (nodes.get(i) instanceof LexicalItem item) {
        heads.put(item, item);
        items.put(item.begin(), item);
      }
    }
  }

  /** Returns the main word of a span: the span itself, or the head of a phrase over it. */
  Token head(Token span) {
    Node node = items.get(span.begin());
    while (node != null && node.end() < span.end()) {
      node = mothers.get(node);
    }
    LexicalItem head = node == null ? null : heads.get(node);
    return head == null || head.begin() == head.end() ? span : new Token(head.begin(), head.end());
  }

  /**
   * Returns the phrase that a word heads, without marks at its ends. A clause includes its
   * auxiliaries.
   */
  Token whole(Token word, boolean isClause) {
    Node node = items.get(word.begin());
    if (node == null) {
      return word;
    }
    for (Phrase mother = mothers.get(node);
        mother != null && climbs(node, mother, isClause);
        mother = mothers.get(node)) {
      node = mother;
    }
    int begin = word.begin();
    int end = word.end();
    for (LexicalItem item :
        items.subMap(Math.min(node.begin(), begin), Math.max(node.end(), end)).values()) {
      if (!item.type().startsWith("pt_")) {
        begin = Math.min(begin, item.begin());
        end = Math.max(end, item.end());
      }
    }
    return new Token(begin, end);
  }

  @SuppressWarnings("ReferenceEquality") // Comparing nodes by value would walk their trees.
  private boolean climbs(Node node, Phrase mother, boolean isClause) {
    if (mother.rule().startsWith("mrk-nh")
        || mother.rule().contains("_crd")
        || mother.rule().contains("runon")) {
      return false;
    }
    if (mother.headDaughter() == node || mother.rule().startsWith("num-n")) {
      return true;
    }
    LexicalItem head = heads.get(mother);
    return isClause
        && head != null
        && mother.rule().startsWith("hd-cmp")
        && !content.contains(head.begin())
        && (head.type().startsWith("v") || head.type().startsWith("cm_"));
  }
}
