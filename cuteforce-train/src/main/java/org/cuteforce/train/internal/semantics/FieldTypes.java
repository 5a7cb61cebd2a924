package org.cuteforce.train.internal.semantics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuteforce.grammar.internal.sign.Probe;
import org.cuteforce.grammar.internal.unify.Hierarchy;
import org.cuteforce.grammar.internal.unify.Signature;
import org.cuteforce.grammar.internal.unify.Unifier;
import org.cuteforce.mrs.internal.compose.Values;

/** Numbers the types that the properties of the ERG's variables can have. Immutable. */
final class FieldTypes {
  private static final int NONE = Hierarchy.NONE;

  /** For each field of {@link Values}: its path in a variable, and the properties that show it. */
  private static final List<String> FIELDS =
      List.of(
          "",
          "PNG.PN PERS NUM",
          "PNG.GEN GEND",
          "IND IND",
          "PT PT",
          "SF SF",
          "E.TENSE TENSE",
          "E.MOOD MOOD",
          "E.ASPECT.PROGR PROG",
          "E.ASPECT.PRF PERF");

  /** For each sort, those that it and no more general one can become. */
  private static final List<String> BELOW = List.of("uipexh", "iex", "pxh", "e", "x", "h");

  final Values values;
  private final int[][] paths = new int[Values.FIELDS][];

  /** By field and type. */
  private final byte[][] numbers;

  private final int event;
  private final BitSet bundles = new BitSet();

  FieldTypes(Probe probe) {
    Unifier unifier = probe.unifier();
    Signature signature = unifier.signature();
    numbers = new byte[Values.FIELDS][signature.size()];
    event = signature.feature("E");
    subtypes(unifier, signature.types().find("tam_min")).forEach(bundles::set);
    short[] meets = new short[Values.FIELDS << (2 * Values.BITS)];
    String[] shown = new String[Values.FIELDS << Values.BITS];
    Arrays.fill(shown, "");
    sorts(probe, meets);
    for (int field = 1; field < Values.FIELDS; field++) {
      List<String> names = List.of(FIELDS.get(field).split(" "));
      paths[field] = Stream.of(names.get(0).split("\\.")).mapToInt(signature::feature).toArray();
      List<Integer> types = types(unifier, field);
      int first = first(field);
      for (int one = first; one < first + types.size(); one++) {
        int type = types.get(one - first);
        numbers[field][type] = (byte) one;
        shown[Values.place(field, one)] = show(probe, field, type, names.subList(1, names.size()));
        meets[Values.place(field, one, 0)] = (short) one;
        meets[Values.place(field, 0, one)] = (short) one;
        for (int other = first; other < first + types.size(); other++) {
          int both = types.indexOf(unifier.glb(type, types.get(other - first)));
          meets[Values.place(field, one, other)] = (short) (both < 0 ? Values.CLASH : both + first);
        }
      }
    }
    values = new Values(meets, shown);
  }

  /** An event may lack a tense or an aspect altogether, which shows, and has the number 0. */
  private static int first(int field) {
    return field > Values.FIRST_EVENT_FIELD ? 1 : 0;
  }

  private void sorts(Probe probe, short[] meets) {
    Unifier unifier = probe.unifier();
    for (int type : subtypes(unifier, unifier.signature().types().find("semarg"))) {
      numbers[Values.SORT][type] =
          (byte) Math.max(0, Values.SORTS.indexOf(probe.variable(unifier.node(type)).sort()));
      unifier.rollBack();
    }
    for (int one = 0; one < BELOW.size(); one++) {
      for (int other = 0; other < BELOW.size(); other++) {
        String both = BELOW.get(one).replaceAll("[^" + BELOW.get(other) + "]", "");
        meets[Values.place(Values.SORT, one, other)] = (short) BELOW.indexOf(both);
      }
    }
  }

  /** Returns the types that a field can have, the most general first. */
  private List<Integer> types(Unifier unifier, int field) {
    if (IntStream.of(paths[field]).anyMatch(feature -> feature == NONE)) {
      return List.of(Hierarchy.TOP);
    }
    int last = paths[field][paths[field].length - 1];
    int top = unifier.type(unifier.value(unifier.node(unifier.signature().introducer(last)), last));
    unifier.rollBack();
    List<Integer> types = subtypes(unifier, top);
    if (first(field) + types.size() > 1 << Values.BITS) {
      throw new IllegalArgumentException(
          FIELDS.get(field).split(" ", 2)[0] + " has too many values: " + types.size());
    }
    return types;
  }

  private static List<Integer> subtypes(Unifier unifier, int top) {
    return top == NONE
        ? List.of()
        : IntStream.concat(
                IntStream.of(top),
                IntStream.range(0, unifier.signature().size())
                    .filter(type -> type != top && unifier.glb(type, top) == type))
            .boxed()
            .toList();
  }

  private String show(Probe probe, int field, int type, List<String> names) {
    Unifier unifier = probe.unifier();
    int variable = unifier.node(Hierarchy.TOP);
    int at = variable;
    for (int feature : paths[field]) {
      at = at == NONE || feature == NONE ? NONE : unifier.enter(at, feature);
    }
    Map<String, String> all =
        at != NONE && unifier.restrict(at, type) ? probe.variable(variable).properties() : Map.of();
    unifier.rollBack();
    return names.stream()
        .filter(all::containsKey)
        .map(name -> name + " " + all.get(name))
        .collect(Collectors.joining(" "));
  }

  /**
   * Returns the node of a field in a variable, or in a bare bundle of tense and aspect. Where the
   * path is cut short, it is the last node on it, since two that share that one will share the
   * field.
   */
  int node(Unifier unifier, int variable, int field) {
    if (field == Values.SORT) {
      return variable;
    }
    int at = variable;
    for (int feature : paths[field]) {
      int next = feature == NONE ? NONE : unifier.value(at, feature);
      if (next == NONE && feature != event) {
        break;
      }
      at = next == NONE ? at : next;
    }
    boolean isBundle = field > Values.FIRST_EVENT_FIELD && bundles.get(unifier.type(at));
    return at == variable && !isBundle ? NONE : at;
  }

  /** Returns the number of the type at a field's node. */
  int value(Unifier unifier, int node, int field) {
    int type = node == NONE ? NONE : unifier.type(node);
    return type == NONE || type >= numbers[field].length ? 0 : numbers[field][type];
  }
}
