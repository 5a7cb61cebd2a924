package org.cuteforce.tag.internal;

import java.util.List;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.lexicon.internal.Word;

/**
 * The supertagger: gives each lexical item its best few readings, from left to right. One worker's:
 * not thread-safe.
 */
public final class ItemTagger {
  private final TagRanker ranker;
  private final TagCandidates candidates;

  /** Creates the scratch memory. */
  public ItemTagger(TagRanker ranker, Dictionary dictionary, Supertags supertags) {
    this.ranker = ranker;
    candidates = new TagCandidates(dictionary, supertags);
  }

  TagRanker ranker() {
    return ranker;
  }

  /** Tags all items. */
  public void tag(List<Word> items) {
    for (int i = 0; i < items.size(); i++) {
      tag(items, i);
    }
  }

  /** Tags one item, after those to its left, and returns whether there was a choice. */
  public boolean tag(List<Word> items, int index) {
    Word word = items.get(index);
    candidates.collect(word, index);
    boolean choice = candidates.count() > 1;
    if (choice) {
      ranker.score(items, index, candidates);
    }
    word.readings = candidates.best(ranker.penaltyPerPoint());
    return choice;
  }
}
