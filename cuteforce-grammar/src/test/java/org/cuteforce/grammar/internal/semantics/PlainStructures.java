package org.cuteforce.grammar.internal.semantics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cuteforce.grammar.internal.unify.Hierarchy;
import org.cuteforce.grammar.internal.unify.Signature;
import org.cuteforce.grammar.internal.unify.Unifier;

/** A feature structure in a unifier, over just the types and features that it needs. */
final class PlainStructures {
  private static final Map<String, String> PARENTS =
      Map.of(
          "event", "individual",
          "finite-event", "event",
          "thing", "individual",
          "third-sg", "third",
          "third-pl", "third",
          "past", "tense");

  private final List<String> types = new ArrayList<>(List.of("*top*", "string"));
  private final List<int[]> parents = new ArrayList<>(List.of(new int[0], new int[] {0}));
  private final List<String> features = new ArrayList<>();

  /** The type for each name with some features. */
  private final Map<List<?>, Integer> variants = new HashMap<>();

  private final List<Node> nodes = new ArrayList<>();

  final Unifier unifier;
  final int root;

  private final class Node {
    String name = "*top*";
    String text;
    final Map<Integer, Node> arcs = new LinkedHashMap<>();
    int type;
    int address;

    Node() {
      nodes.add(this);
    }
  }

  /**
   * Reads {@code type [ FEATURE value ... ]}, where a value may also be a {@code 'string}, a list
   * in angle brackets, or a {@code #tag}, whose first mention is followed by its value.
   */
  PlainStructures(String source) {
    Node top = read(new ArrayDeque<>(List.of(source.strip().split("\\s+"))), new HashMap<>());
    int[] introducers =
        features.stream().mapToInt(name -> type("has " + name, List.of())).toArray();
    for (Node node : nodes) {
      node.type = type(node.name, node.arcs.keySet().stream().map(i -> introducers[i]).toList());
    }
    Hierarchy hierarchy =
        new Hierarchy(types.toArray(String[]::new), parents.toArray(int[][]::new));
    unifier =
        new Unifier(
            new Signature(hierarchy, features.toArray(String[]::new), introducers, new String[0]),
            type -> null);
    for (Node node : nodes) {
      node.address = unifier.blank(node.text == null ? node.type : unifier.string(node.text));
    }
    for (Node node : nodes) {
      node.arcs.forEach(
          (feature, value) -> unifier.unify(unifier.value(node.address, feature), value.address));
    }
    root = top.address;
  }

  private int type(String name, List<Integer> introducers) {
    if (introducers.isEmpty() && types.contains(name)) {
      return types.indexOf(name);
    }
    List<?> key = List.of(name, introducers);
    if (!variants.containsKey(key)) {
      int parent = type(PARENTS.getOrDefault(name, "*top*"), List.of());
      parents.add(
          IntStream.concat(IntStream.of(parent), introducers.stream().mapToInt(i -> i)).toArray());
      variants.put(key, types.size());
      types.add(name);
    }
    return variants.get(key);
  }

  private Node read(Deque<String> in, Map<String, Node> tags) {
    String word = in.pop();
    if (word.startsWith("#")) {
      if (!tags.containsKey(word)) {
        tags.put(word, read(in, tags));
      }
      return tags.get(word);
    }
    Node node = new Node();
    if (word.startsWith("'")) {
      node.text = word.substring(1);
    } else if (word.equals("<")) {
      for (Node last = node; !in.element().equals(">"); ) {
        last.arcs.put(number("FIRST", features), read(in, tags));
        last = last.arcs.computeIfAbsent(number("REST", features), rest -> new Node());
      }
      in.pop();
    } else {
      node.name = word;
      if ("[".equals(in.peek())) {
        in.pop();
        for (String feature = in.pop(); !feature.equals("]"); feature = in.pop()) {
          node.arcs.put(number(feature, features), read(in, tags));
        }
      }
    }
    return node;
  }

  private static int number(String name, List<String> names) {
    if (!names.contains(name)) {
      names.add(name);
    }
    return names.indexOf(name);
  }
}
