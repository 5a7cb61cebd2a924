package org.cuteforce.train.internal.network;

import java.util.List;
import java.util.function.ToIntFunction;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Word;
import org.jspecify.annotations.Nullable;

/**
 * A sentence that a network learns from, with whichever targets its corpus has.
 *
 * @param dictionary the one in which its tokens were looked up
 */
public record Sample(
    List<Word> tokens, Dictionary dictionary, @Nullable TreeExample tree, Targets targets) {

  /** Returns the row at which each of a batch's sentences starts, and last the end. */
  static int[] starts(List<Sample> batch, ToIntFunction<Sample> length) {
    int[] starts = new int[batch.size() + 1];
    for (int i = 0; i < batch.size(); i++) {
      starts[i + 1] = starts[i] + length.applyAsInt(batch.get(i));
    }
    return starts;
  }

  int size() {
    return tokens.size();
  }
}
