package org.cuteforce.mrs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A Dependency MRS (Copestake, 2009): an MRS as a graph of predications, whose links keep its
 * scope. Immutable.
 *
 * @param top the place of the top node, or {@link Referents#NONE}
 * @param index the place of the node that introduces the index, or {@link Referents#NONE}
 * @param nodes the predications, in order
 * @param links their arguments, and then the labels that they merely share
 */
public record Dmrs(int top, int index, List<Predication> nodes, List<Link> links) {
  /** How the label of a link's end stands to its start. */
  public enum Post {
    /** They have one label. */
    EQ,
    /** They have different labels. */
    NEQ,
    /** The argument is a hole above the end's label. */
    H,
    /** The argument is the end's label. */
    HEQ
  }

  /**
   * An edge between the nodes at two places.
   *
   * @param role such as {@code ARG1}; {@code MOD} where two nodes only share a label
   */
  public record Link(int start, int end, String role, Post post) {}

  /** Copies the lists. */
  public Dmrs {
    nodes = List.copyOf(nodes);
    links = List.copyOf(links);
  }

  /** Converts an MRS, as PyDelphin does. */
  public static Dmrs of(Mrs mrs) {
    Referents referents = new Referents(mrs);
    List<Predication> nodes = mrs.predications();
    List<Link> links = new ArrayList<>();
    for (int start = 0; start < nodes.size(); start++) {
      for (Map.Entry<String, Variable> argument : nodes.get(start).arguments().entrySet()) {
        int end =
            argument.getKey().equals(Referents.OWN_ROLE)
                ? Referents.NONE
                : referents.of(argument.getValue());
        if (end != Referents.NONE) {
          links.add(
              new Link(
                  start,
                  end,
                  argument.getKey(),
                  post(nodes.get(start), argument.getValue(), nodes.get(end))));
        }
      }
    }
    for (List<Integer> heads : referents.representatives()) {
      for (int other : heads.subList(1, heads.size())) {
        links.add(new Link(other, heads.get(0), "MOD", Post.EQ));
      }
    }
    return new Dmrs(referents.of(mrs.top()), referents.of(mrs.index()), nodes, links);
  }

  private static Post post(Predication start, Variable argument, Predication end) {
    if (argument.equals(Referents.introducedBy(end))) {
      return start.label().equals(end.label()) ? Post.EQ : Post.NEQ;
    }
    return argument.equals(end.label()) ? Post.HEQ : Post.H;
  }
}
