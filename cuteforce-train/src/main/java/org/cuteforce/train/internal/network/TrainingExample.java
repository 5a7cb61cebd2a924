package org.cuteforce.train.internal.network;

import java.util.List;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Word;

/** A sentence that a network learns from. */
interface TrainingExample {
  List<Word> words();

  /** Returns the dictionary in which its words were looked up. */
  Dictionary dictionary();

  /** Returns the row at which each of a batch's sentences starts, and last the end. */
  static int[] starts(List<? extends TrainingExample> batch) {
    int[] starts = new int[batch.size() + 1];
    for (int i = 0; i < batch.size(); i++) {
      starts[i + 1] = starts[i] + batch.get(i).words().size();
    }
    return starts;
  }
}
