package org.cuteforce.tag.internal;

import java.util.List;
import org.cuteforce.lexicon.internal.Word;

/** Scores the supertags that a word may have. One worker's: not thread-safe. */
public interface TagRanker {
  /** Sets the candidates' scores for one item. Those to its left have their readings. */
  void score(List<Word> items, int index, TagCandidates candidates);

  /** Returns the share of a point of {@code Reading.penalty} that a point of score stands for. */
  float penaltyPerPoint();
}
