package org.cuteforce.parse.internal;

import java.util.List;
import org.cuteforce.lexicon.internal.Word;

/**
 * Decides which transitions to follow. A search can pause until more words are there, and takes the
 * same steps whether it pauses or not. It serves one worker.
 */
public interface Search {
  /** The horizon of a sentence whose words are all there. */
  int COMPLETE = Integer.MAX_VALUE;

  /** Starts on a sentence. Words may be added to the buffer between calls. */
  void start(List<Word> buffer);

  /** Goes on until it would have to score a state that has read more than {@code horizon} words. */
  void advance(int horizon);

  /**
   * Returns the best state so far. After {@link #COMPLETE} it has read every word, and is accepted
   * or else holds fragments.
   */
  Configuration best();

  /** Returns the backtracks in this sentence so far. */
  default List<Backtrack> backtracks() {
    return List.of();
  }

  /** Parses a whole sentence. */
  default Configuration run(List<Word> buffer) {
    start(buffer);
    advance(COMPLETE);
    return best();
  }
}
