package org.cuteforce.facts.internal.triples;

import org.jspecify.annotations.Nullable;

/**
 * The words of a phrase that a statement shows.
 *
 * @param preposition one that stands apart from the phrase, as in <i>the town in which</i>
 */
record Part(Tree tree, int begin, int end, @Nullable Tree preposition) {
  static Part of(Tree tree) {
    return new Part(tree, tree.begin(), tree.end(), null);
  }

  Part after(@Nullable Tree word) {
    return new Part(tree, begin, end, word);
  }

  Part upTo(int offset) {
    return new Part(tree, begin, Math.min(end, offset), preposition);
  }
}
