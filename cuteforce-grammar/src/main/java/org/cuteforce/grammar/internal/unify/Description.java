package org.cuteforce.grammar.internal.unify;

import static org.cuteforce.grammar.internal.unify.Hierarchy.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Imposes descriptions on nodes. A description is an array of steps, as in TDL's flat terms. It is
 * far smaller than the structure that it describes, so a lexicon is stored this way. Not
 * thread-safe.
 */
public final class Description {
  /** The step that returns from a feature's value. */
  public static final int LEAVE = 3;

  private static final int TYPE = 0;
  private static final int TAG = 1;
  private static final int ENTER = 2;

  private final Unifier unifier;
  private int[] nodes = new int[16];
  private int[] path = new int[16];
  private int[] tags = new int[16];
  private int depth;
  private int step;

  /** Creates the scratch memory. */
  public Description(Unifier unifier) {
    this.unifier = unifier;
  }

  /** Returns the step that gives the current node a type, or makes it a string. */
  public static int type(int type) {
    return type << 2 | TYPE;
  }

  /** Returns the step that tags the current node. Tags are numbered as they first occur. */
  public static int tag(int tag) {
    return tag << 2 | TAG;
  }

  /** Returns the step that goes on with a feature's value. */
  public static int enter(int feature) {
    return feature << 2 | ENTER;
  }

  /** Unifies a node with what a description says, and returns whether that succeeds. */
  public boolean impose(int root, int[] steps) {
    int node = root;
    int tagCount = 0;
    depth = 0;
    for (step = 0; step < steps.length; step++) {
      int argument = steps[step] >> 2;
      int kind = steps[step] & 3;
      if (kind == LEAVE) {
        node = nodes[--depth];
      } else if (kind == ENTER) {
        int value = unifier.enter(node, argument);
        if (value == NONE) {
          return false;
        }
        push(node, argument);
        node = value;
      } else if (kind == TAG && argument == tagCount) {
        tags = tagCount < tags.length ? tags : Arrays.copyOf(tags, 2 * tagCount);
        tags[tagCount++] = node;
      } else if (!unifier.unify(node, kind == TAG ? tags[argument] : unifier.node(argument))) {
        return false;
      }
    }
    return true;
  }

  private void push(int node, int feature) {
    if (depth == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * depth);
      path = Arrays.copyOf(path, 2 * depth);
    }
    nodes[depth] = node;
    path[depth++] = feature;
  }

  /** Returns the index of the step that failed. */
  public int failedStep() {
    return step;
  }

  /** Tells why that step failed. */
  public Clash clash() {
    List<String> prefix = new ArrayList<>();
    for (int i = 0; i < depth; i++) {
      prefix.add(unifier.signature().featureName(path[i]));
    }
    return unifier.clash().under(prefix);
  }
}
