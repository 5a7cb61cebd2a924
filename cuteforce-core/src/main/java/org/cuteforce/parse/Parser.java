package org.cuteforce.parse;

import java.util.List;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.tag.SupertaggedItem;
import org.cuteforce.tag.internal.Words;
import org.cuteforce.text.Sentence;

/**
 * Builds derivations over lexical items. CuteForce's own is thread-safe.
 *
 * <p>Each method takes one POS tag for each token, and the items in order and without overlap. An
 * item with no reading that the model knows is supertagged afresh.
 */
public interface Parser {
  /**
   * The most lexical items under one tree. A longer sentence is parsed in stretches of this length,
   * whose trees become fragments.
   */
  int MAX_ITEMS = Words.STRETCH;

  /** Returns a spanning derivation, or else fragments that hold every item. */
  default Derivation parse(Sentence sentence, List<String> posTags, List<SupertaggedItem> items) {
    return parse(sentence, posTags, items, 1).get(0);
  }

  /**
   * Returns up to {@code count} distinct derivations by falling score. The first is the one that a
   * count of 1 gives. Only a beam finds more than one, and fragments come alone.
   */
  List<Derivation> parse(
      Sentence sentence, List<String> posTags, List<SupertaggedItem> items, int count);

  /** Parses, and returns an account of each transition, veto and backtrack, for people to read. */
  String trace(Sentence sentence, List<String> posTags, List<SupertaggedItem> items);
}
