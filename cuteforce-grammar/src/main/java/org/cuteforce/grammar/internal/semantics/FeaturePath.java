package org.cuteforce.grammar.internal.semantics;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A row of features. One that the grammar lacks leads nowhere. Immutable. */
final class FeaturePath {
  private final int[] features;

  FeaturePath(Signature signature, List<String> names) {
    features =
        names.stream().mapToInt(name -> signature.feature(name.toUpperCase(Locale.ROOT))).toArray();
  }

  /** Returns the node at the end of the path, or null if there is none. */
  <N> @Nullable N from(@Nullable N start, Structures<N> structures) {
    N node = start;
    for (int i = 0; i < features.length && node != null; i++) {
      node = features[i] == Signature.NONE ? null : structures.value(node, features[i]);
    }
    return node;
  }
}
