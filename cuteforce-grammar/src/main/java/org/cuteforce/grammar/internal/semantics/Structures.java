package org.cuteforce.grammar.internal.semantics;

import org.jspecify.annotations.Nullable;

/**
 * A read-only view of acyclic typed feature structures, with the numbers of a {@link Signature}.
 *
 * @param <N> a node. Two paths are reentrant if and only if their nodes are {@code equals}, so a
 *     class that inherits {@code equals} will do, and so will a boxed index. In particular, two
 *     variables of a sign must never share a node merely to save space.
 */
public interface Structures<N> {
  /** Returns the type of a node. */
  int type(N node);

  /** Returns the text of a node that is a string, without quotes or escapes; or else null. */
  @Nullable String text(N node);

  /** Returns the value of a feature, or null if the node lacks it. */
  @Nullable N value(N node, int feature);

  /** Returns how many features a node has. */
  int arcCount(N node);

  /** Returns one of a node's features, counting from 0. Their order does not matter. */
  int featureAt(N node, int arc);
}
