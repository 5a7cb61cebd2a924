package org.cuteforce.grammar.internal.semantics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Feature structures made of maps, over a small hierarchy, with no unifier behind them. */
final class PlainStructures implements Signature, Structures<PlainStructures.Node> {
  private static final Map<String, String> PARENTS =
      Map.of(
          "event", "individual",
          "finite-event", "event",
          "thing", "individual",
          "third-sg", "third",
          "third-pl", "third",
          "past", "tense");

  private final List<String> types = new ArrayList<>(List.of("string"));
  private final List<String> features = new ArrayList<>();

  /** A node, which is equal only to itself. */
  static final class Node {
    int type;
    String text;
    final Map<Integer, Node> arcs = new LinkedHashMap<>();
  }

  PlainStructures() {
    PARENTS.forEach((type, parent) -> List.of(type, parent).forEach(name -> number(name, types)));
  }

  /**
   * Reads {@code type [ FEATURE value ... ]}, where a value may also be a {@code 'string}, a list
   * in angle brackets, or a {@code #tag}, whose first mention is followed by its value.
   */
  Node read(String source) {
    return read(new ArrayDeque<>(List.of(source.strip().split("\\s+"))), new HashMap<>());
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
      node.type = number(word, types);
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

  @Override
  public int type(String name) {
    return types.indexOf(name);
  }

  @Override
  public int type(Node node) {
    return node.type;
  }

  @Override
  public int feature(String name) {
    return features.indexOf(name);
  }

  @Override
  public int featureCount() {
    return features.size();
  }

  @Override
  public String featureName(int feature) {
    return features.get(feature);
  }

  @Override
  public String typeName(int type) {
    return types.get(type);
  }

  @Override
  public boolean subsumes(int general, int specific) {
    String type = typeName(specific);
    while (type != null && !type.equals(typeName(general))) {
      type = PARENTS.get(type);
    }
    return type != null;
  }

  @Override
  public String text(Node node) {
    return node.text;
  }

  @Override
  public Node value(Node node, int feature) {
    return node.arcs.get(feature);
  }

  @Override
  public int arcCount(Node node) {
    return node.arcs.size();
  }

  @Override
  public int featureAt(Node node, int arc) {
    return List.copyOf(node.arcs.keySet()).get(arc);
  }
}
