package org.cuteforce.grammar.internal.unify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * The textbook twin of {@link Unifier}: destructive and recursive, over objects, with every
 * constraint spelled out. It builds constraints on its own, from the types' descriptions.
 */
final class PlainUnifier {
  /** A node of a feature structure. */
  static final class Node {
    private int type;
    private Node forward;
    private final Map<Integer, Node> arcs = new TreeMap<>();

    Node current() {
      return forward == null ? this : forward.current();
    }
  }

  /** Two types have no common subtype, or a structure is cyclic. */
  static final class Failure extends Exception {
    private static final long serialVersionUID = 1;
  }

  private final Signature signature;
  private final IntFunction<int[]> descriptions;

  PlainUnifier(Signature signature, IntFunction<int[]> descriptions) {
    this.signature = signature;
    this.descriptions = descriptions;
  }

  /** Returns a new copy of a type's constraint. */
  Node constraint(int type) throws Failure {
    Node node = new Node();
    node.type = type;
    if (!signature.isString(type)) {
      for (int feature : signature.features(type)) {
        node.arcs.put(feature, new Node());
      }
      for (int above = 0; above <= type; above++) {
        if (signature.types().subsumes(above, type)) {
          impose(node, descriptions.apply(above));
        }
      }
    }
    return node;
  }

  void impose(Node root, int[] steps) throws Failure {
    List<Node> path = new ArrayList<>(List.of(root));
    Map<Integer, Node> tags = new HashMap<>();
    for (int step : steps) {
      Node node = path.get(path.size() - 1);
      int argument = step >> 2;
      if (step == Description.LEAVE) {
        path.remove(path.size() - 1);
      } else if (step == Description.type(argument)) {
        unify(node, constraint(argument));
      } else if (step == Description.tag(argument)) {
        unify(node, tags.computeIfAbsent(argument, unused -> node));
      } else {
        if (!node.current().arcs.containsKey(argument)) {
          unify(node, constraint(signature.introducer(argument)));
        }
        path.add(node.current().arcs.get(argument));
      }
    }
  }

  void unify(Node one, Node other) throws Failure {
    Node a = one.current();
    Node b = other.current();
    if (a == b) {
      return;
    }
    int type = signature.glb(a.type, b.type);
    if (type == Hierarchy.NONE) {
      throw new Failure();
    }
    boolean isNew = type != a.type && type != b.type;
    a.type = type;
    b.forward = a;
    List<Node> pairs = new ArrayList<>();
    b.arcs.forEach(
        (f, value) -> pairs.addAll(List.of(a.arcs.computeIfAbsent(f, k -> value), value)));
    for (int i = 0; i < pairs.size(); i += 2) {
      unify(pairs.get(i), pairs.get(i + 1));
    }
    if (isNew) {
      unify(a, constraint(type));
    }
  }

  /** Writes a structure out, so that two are written alike only if they are isomorphic. */
  String print(Node root) throws Failure {
    return print(root, new IdentityHashMap<>(), new ArrayList<>());
  }

  private String print(Node any, Map<Node, Integer> tags, List<Node> above) throws Failure {
    Node node = any.current();
    if (above.contains(node)) {
      throw new Failure();
    } else if (tags.containsKey(node)) {
      return "#" + tags.get(node);
    }
    tags.put(node, tags.size());
    above.add(node);
    StringBuilder out = new StringBuilder(signature.name(node.type)).append('[');
    for (Node value : node.arcs.values()) {
      out.append(print(value, tags, above)).append(' ');
    }
    above.remove(node);
    return out.append(']').toString();
  }
}
