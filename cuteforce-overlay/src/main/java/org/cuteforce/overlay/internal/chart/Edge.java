package org.cuteforce.overlay.internal.chart;

import org.cuteforce.overlay.internal.input.Reference;
import org.cuteforce.overlay.internal.parse.Path;

/**
 * An edge of the chart. It is active while its state has arcs to follow, and serves as an inactive
 * edge once it has been popped. The measures are those of the first way that led to it.
 */
public final class Edge {
  /** Its number in the chart. */
  public final int id;

  public final Path path;

  /** The priority of the task that made it, which is how plausible this partial analysis is. */
  public final double plausibility;

  private final int nodes;
  private final int depth;

  /** The most phrases inside each other that each have words of their parent on both sides. */
  private final int embedding;

  /** What the embedding becomes once something follows the last child. */
  private final int pendingEmbedding;

  /** How plausible it was to pop it; not a number before that. */
  double asInactive = Double.NaN;

  /** Creates an empty edge. */
  Edge(int id, Path path, double plausibility) {
    this.id = id;
    this.path = path;
    this.plausibility = plausibility;
    nodes = 1;
    depth = 1;
    embedding = 0;
    pendingEmbedding = 0;
  }

  /** Creates the edge that a task leads to. */
  Edge(int id, Path path, Task task) {
    this.id = id;
    this.path = path;
    plausibility = task.priority;
    Edge before = task.active;
    Edge child = task.inactive;
    nodes = before.nodes + (child == null ? 0 : child.nodes);
    depth = Math.max(before.depth, child == null ? 0 : child.depth + 1);
    embedding = Math.max(before.pendingEmbedding, child == null ? 0 : child.embedding);
    boolean inner = child != null && length(before.path) > 0 && length(child.path) > 1;
    pendingEmbedding =
        inner && child != null ? Math.max(embedding, child.embedding + 1) : embedding;
  }

  /** Returns whether it has been popped. */
  public boolean isInactive() {
    return !Double.isNaN(asInactive);
  }

  /** Falls from 1 towards 0 with the nodes and the depth for each word, and with each embedding. */
  double simplicity() {
    double words = length(path);
    return words / (words + (nodes + depth) / 8.0) / (1 + embedding / 2.0);
  }

  private static int length(Reference reference) {
    return reference.to - reference.from;
  }
}
