package org.cuteforce.train.internal.semantics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.grammar.internal.sign.Probe;
import org.cuteforce.grammar.internal.unify.Hierarchy;
import org.cuteforce.grammar.internal.unify.Signature;
import org.cuteforce.grammar.internal.unify.Unifier;
import org.cuteforce.mrs.internal.compose.Template;
import org.jspecify.annotations.Nullable;

/** Reads the semantics of words and rules off the unifier's structures. Not thread-safe. */
final class Observer {
  private static final int NONE = Hierarchy.NONE;
  private static final List<String> ROLES =
      List.of("ARG0", "ARG1", "ARG2", "ARG3", "ARG4", "ARG", "RSTR", "BODY");

  final Probe probe;
  private final Unifier unifier;
  private final Signature signature;
  private final Slots slots;
  private final FieldTypes types;

  Observer(Probe probe, Slots slots, FieldTypes types) {
    this.probe = probe;
    unifier = probe.unifier();
    signature = unifier.signature();
    this.slots = slots;
    this.types = types;
  }

  /** Returns a word's semantics, with its own predicates and constants. */
  Template word(int sign) {
    IntList nodes = new IntArrayList();
    IntList found = new IntArrayList();
    collect(probe.node(sign), 0, found, nodes);
    Template places = content(value(probe.node(sign), "SYNSEM", "LOCAL", "CONT"), nodes, List.of());
    Snapshot state = Snapshot.of(nodes, unifier, types);
    unifier.rollBack();
    return Templates.ofWord(found, places, state);
  }

  /** Returns what a rule does to some daughters, or null if it does not apply. */
  @Nullable Sample rule(String rule, int... daughters) {
    IntList nodes = new IntArrayList();
    IntList ports = new IntArrayList();
    for (int i = 0; i < daughters.length; i++) {
      collect(probe.node(daughters[i]), i * Slots.COUNT, ports, nodes);
    }
    Snapshot before = Snapshot.of(nodes, unifier, types);
    int mother = probe.unify(rule, daughters);
    Sample sample = null;
    if (mother != NONE) {
      IntList places = new IntArrayList();
      Template own =
          content(
              value(mother, "C-CONT"),
              places,
              daughters.length == 1
                  ? List.of()
                  : List.of(probe.span(daughters[0]), probe.span(daughters[1])));
      for (int i = 0; i < places.size(); i++) {
        ports.add(Sample.OWN + i);
        nodes.add(places.getInt(i));
      }
      collect(mother, Sample.MOTHER, ports, nodes);
      short[] small = new short[ports.size()];
      for (int i = 0; i < small.length; i++) {
        small[i] = (short) ports.getInt(i);
      }
      sample = new Sample(own, small, before, Snapshot.of(nodes, unifier, types));
    }
    unifier.rollBack();
    return sample;
  }

  private void collect(int sign, int firstPort, IntList ports, IntList nodes) {
    slots.walk(
        unifier,
        sign,
        (slot, node) -> {
          ports.add(firstPort + slot);
          nodes.add((int) node);
        });
  }

  /**
   * Reads predications and constraints. Each place in them is added to the nodes, and is its index
   * there.
   */
  private Template content(int content, IntList nodes, List<String> spans) {
    List<Template.Relation> relations = new ArrayList<>();
    for (int relation : elements(value(content, "RELS"))) {
      int label = place(value(relation, "LBL"), nodes);
      List<String> roles = ROLES.stream().filter(role -> value(relation, role) != NONE).toList();
      int[] cells = roles.stream().mapToInt(role -> place(value(relation, role), nodes)).toArray();
      int constant = value(relation, "CARG");
      boolean hasConstant = constant != NONE && signature.isString(unifier.type(constant));
      relations.add(
          new Template.Relation(
              name(value(relation, "PRED")).replaceFirst("_rel$", ""),
              hasConstant ? name(constant) : "",
              label,
              roles,
              cells,
              spans.indexOf(name(value(relation, "CFROM")) + ":" + name(value(relation, "CTO")))));
    }
    List<Template.Link> links = new ArrayList<>();
    for (int link : elements(value(content, "HCONS"))) {
      link(link, "HARG", "LARG", nodes, links);
    }
    for (int link : elements(value(content, "ICONS"))) {
      link(link, "IARG1", "IARG2", nodes, links);
    }
    return new Template(new long[nodes.size()], new int[0], new int[0], relations, links);
  }

  private void link(int link, String left, String right, IntList nodes, List<Template.Link> links) {
    if (value(link, left) != NONE && value(link, right) != NONE) {
      links.add(
          new Template.Link(
              place(value(link, left), nodes),
              name(link),
              place(value(link, right), nodes),
              left.equals("HARG")));
    }
  }

  private int place(int node, IntList nodes) {
    nodes.add(node == NONE ? unifier.node(Hierarchy.TOP) : node);
    return nodes.size() - 1;
  }

  private String name(int node) {
    return node == NONE ? "unknown" : unifier.name(unifier.type(node));
  }

  /** Returns what lies between the two ends of a difference list. */
  private IntList elements(int list) {
    IntList elements = new IntArrayList();
    int last = value(list, "LAST");
    for (int at = value(list, "LIST");
        last != NONE
            && value(at, "FIRST") != NONE
            && !unifier.same(at, last)
            && elements.size() < Byte.MAX_VALUE;
        at = value(at, "REST")) {
      elements.add(value(at, "FIRST"));
    }
    return elements;
  }

  private int value(int node, String... path) {
    int at = node;
    for (String name : path) {
      int feature = signature.feature(name);
      at = feature == NONE ? NONE : unifier.value(at, feature);
    }
    return at;
  }
}
