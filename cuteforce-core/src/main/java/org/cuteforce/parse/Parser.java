package org.cuteforce.parse;

import java.util.List;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.tag.SupertaggedItem;
import org.cuteforce.text.Sentence;

/** Builds a derivation over lexical items. CuteForce's own is thread-safe. */
@FunctionalInterface
public interface Parser {
  /**
   * The most lexical items under one tree. A longer sentence is parsed in stretches of this length,
   * whose trees become fragments.
   */
  int MAX_ITEMS = 2000;

  /**
   * Returns a spanning derivation, or else fragments that hold every item. An item with no reading
   * that the model knows is supertagged afresh.
   *
   * @param posTags one tag for each token
   * @param items the items, in order and without overlap
   */
  Derivation parse(Sentence sentence, List<String> posTags, List<SupertaggedItem> items);
}
