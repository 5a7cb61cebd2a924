package org.cuteforce.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;

/**
 * The textbook twin of the complete search: it keeps every tree, and rebuilds each from its words.
 */
record PlainChart(
    Grammar grammar, Map<String, List<String>> words, List<String> unary, List<String> binary) {
  /** Returns the readings, written as {@link Toy#udf} takes them. */
  Set<String> readings(List<String> forms) {
    Grammar anyPart = grammar.withRoots(List.of("root_any"));
    Map<List<Integer>, List<String>> cells = new HashMap<>();
    for (int length = 1; length <= forms.size(); length++) {
      for (int from = 0, to = length; to <= forms.size(); from++, to++) {
        List<String> cell = new ArrayList<>(length == 1 ? words.get(forms.get(from)) : List.of());
        for (int middle = from + 1; middle < to; middle++) {
          cell.addAll(mothers(cells.get(List.of(from, middle)), cells.get(List.of(middle, to))));
        }
        cell.removeIf(tree -> !isValid(anyPart, tree));
        for (int i = 0; i < cell.size(); i++) {
          for (String rule : unary) {
            String tree = "(" + rule + " " + cell.get(i) + ")";
            if ((length == forms.size() || !rule.contains("frg")) && isValid(anyPart, tree)) {
              cell.add(tree);
            }
          }
        }
        cells.put(List.of(from, to), cell);
      }
    }
    return cells.get(List.of(0, forms.size())).stream()
        .filter(tree -> isValid(grammar, tree))
        .collect(Collectors.toSet());
  }

  private List<String> mothers(List<String> lefts, List<String> rights) {
    List<String> trees = new ArrayList<>();
    for (String rule : binary) {
      lefts.forEach(
          left -> rights.forEach(right -> trees.add("(" + rule + " " + left + " " + right + ")")));
    }
    return trees;
  }

  private static boolean isValid(Grammar grammar, String tree) {
    return grammar.check(Toy.udf(tree)) instanceof Verdict.Valid;
  }

  /** Writes a tree as {@link #readings} does. */
  static String write(Node node, String text) {
    if (node instanceof Phrase phrase) {
      return phrase.daughters().stream()
          .map(one -> write(one, text))
          .collect(Collectors.joining(" ", "(" + phrase.rule() + " ", ")"));
    }
    LexicalItem item = (LexicalItem) node;
    String tree = item.entry() + "/" + text.substring(item.begin(), item.end());
    for (String rule : item.rules()) {
      tree = "(" + rule + " " + tree + ")";
    }
    return tree;
  }
}
