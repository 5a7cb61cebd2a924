package org.cuteforce.overlay.internal.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cuteforce.overlay.internal.input.Input;

/**
 * Puts the punctuation back into a tree of words, where the Penn Treebank has it: in the lowest
 * node that holds the words on both sides, and a closing mark beside its partner.
 */
final class Marks {
  private static final String FUNCTION = "PUNCT";
  private static final List<String> OPENING =
      List.of("(", "[", "{", "“", "``", "\"", ",", "--", "—");
  private static final List<String> CLOSING =
      List.of(")", "]", "}", "”", "''", "\"", ",", "--", "—");
  private static final Set<String> ASIDES = Set.of("APPOS", "ASIDE", "SUPPLEMENT");

  private final Input input;

  Marks(Input input) {
    this.input = input;
  }

  /** Makes a node span all tokens. */
  void spread(Draft top) {
    fill(top, input.tags().size());
    top.children.addAll(0, between(0, top.from));
    top.children.addAll(between(top.to, input.tags().size()));
    top.from = 0;
    top.to = input.tags().size();
  }

  /** Fills the gaps in a node, which may take marks from the right up to a limit. */
  private void fill(Draft node, int limit) {
    if (node.children.isEmpty()) {
      return;
    }
    List<Draft> words = List.copyOf(node.children);
    node.children.clear();
    String awaited = "";
    for (int i = 0; i < words.size(); i++) {
      Draft child = words.get(i);
      int end = i + 1 < words.size() ? words.get(i + 1).from : limit;
      fill(child, end);
      node.children.add(child);
      node.to = child.to;
      if (i + 1 < words.size()) {
        node.children.addAll(between(child.to, end));
        int pair = child.to < end ? OPENING.indexOf(input.sentence().form(end - 1)) : -1;
        // A comma that opens an appositive has a partner; one in a list or a clause has none.
        boolean paired =
            pair >= 0
                && (pair < OPENING.indexOf(",") || ASIDES.contains(words.get(i + 1).function));
        awaited = paired ? CLOSING.get(pair) : child.to < end ? "" : awaited;
      } else if (child.to < end && input.sentence().form(child.to).equals(awaited)) {
        node.children.addAll(between(child.to, ++node.to));
      }
    }
  }

  List<Draft> between(int from, int to) {
    List<Draft> marks = new ArrayList<>(to - from);
    for (int token = from; token < to; token++) {
      marks.add(Draft.token(input.tags().get(token), token, FUNCTION));
    }
    return marks;
  }
}
