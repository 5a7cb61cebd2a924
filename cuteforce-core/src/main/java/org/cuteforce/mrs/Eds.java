package org.cuteforce.mrs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.mrs.internal.Partition;
import org.jspecify.annotations.Nullable;

/**
 * An Elementary Dependency Structure (Oepen and Lønning, 2006): an MRS as a graph of predications,
 * without variables or scope. Immutable.
 *
 * @param top the place of the top node, or {@link Referents#NONE}
 * @param nodes one for each predication, in order
 */
public record Eds(int top, List<Node> nodes) {
  private static final String MODIFIER_ROLE = "ARG1";

  /**
   * A predication with its edges.
   *
   * @param id the name of its variable, or else {@code _1}, {@code _2} and so on
   * @param predication what it says
   * @param variable the variable that it introduces, or null
   * @param edges the places of its arguments, by role
   */
  public record Node(
      String id, Predication predication, @Nullable Variable variable, Map<String, Integer> edges) {
    /** Returns the properties of its variable. */
    public Map<String, String> properties() {
      return variable == null ? Map.of() : variable.properties();
    }
  }

  /** Converts an MRS, with the edges of predicate modifiers, such as <i>nearly</i> every. */
  public static Eds of(Mrs mrs) {
    Referents referents = new Referents(mrs);
    List<Predication> predications = mrs.predications();
    List<Map<String, Integer>> edges = new ArrayList<>();
    predications.forEach(predication -> edges.add(edgesOf(predication, referents)));
    addModifiers(predications, referents, edges);
    List<Node> nodes = new ArrayList<>();
    int unnamed = 0;
    for (int i = 0; i < predications.size(); i++) {
      Variable own = Referents.introducedBy(predications.get(i));
      String id = own != null && referents.of(own) == i ? own.name() : "_" + ++unnamed;
      nodes.add(new Node(id, predications.get(i), own, Collections.unmodifiableMap(edges.get(i))));
    }
    int top = referents.of(mrs.top());
    return new Eds(top == Referents.NONE ? referents.of(mrs.index()) : top, List.copyOf(nodes));
  }

  private static Map<String, Integer> edgesOf(Predication predication, Referents referents) {
    Map<String, Integer> edges = new LinkedHashMap<>();
    boolean isQuantifier = predication.isQuantifier();
    for (Map.Entry<String, Variable> argument : predication.arguments().entrySet()) {
      // A quantifier has only the edge to its bound variable; all others have only the rest.
      int target = referents.of(argument.getValue());
      if (target != Referents.NONE
          && argument.getKey().equals(Referents.OWN_ROLE) == isQuantifier) {
        edges.put(isQuantifier ? "BV" : argument.getKey(), target);
      }
    }
    return edges;
  }

  /** Ties a predication that only shares a label with the rest of the graph to its scope's head. */
  private static void addModifiers(
      List<Predication> predications, Referents referents, List<Map<String, Integer>> edges) {
    Partition parts = new Partition(edges.size());
    for (int node = 0; node < edges.size(); node++) {
      for (int target : edges.get(node).values()) {
        parts.join(node, target);
      }
    }
    for (List<Integer> heads : referents.representatives()) {
      List<Integer> joined = new ArrayList<>(List.of(parts.of(heads.get(0))));
      for (int other : heads) {
        Variable argument = predications.get(other).arguments().get(MODIFIER_ROLE);
        boolean isFree = argument == null || argument.sort().equals("u");
        if (isFree && !joined.contains(parts.of(other))) {
          edges.get(other).put(MODIFIER_ROLE, heads.get(0));
          joined.add(parts.of(other));
        }
      }
    }
  }
}
