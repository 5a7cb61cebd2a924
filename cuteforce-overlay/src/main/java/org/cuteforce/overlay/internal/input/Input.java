package org.cuteforce.overlay.internal.input;

import java.util.List;
import org.cuteforce.text.Sentence;

/**
 * One sentence as the parser reads it. Punctuation takes no position: it is a {@link Fact} of the
 * word after it, so that no network fails for a mark that it did not foresee.
 *
 * @param tags the POS tagger's tag for each token
 * @param readings the readings that start at each position, the tagger's first; the last position
 *     has the stand-in for the end
 * @param chunks the chunks that start at each position
 */
public record Input(
    Sentence sentence,
    List<String> tags,
    List<List<Word>> readings,
    List<List<BasicChunk>> chunks,
    Locator locator) {

  /** Returns the last position, which is the number of words. */
  public int end() {
    return readings.size() - 1;
  }

  /** Returns this input for a sentence that has the same tokens in other places. */
  public Input over(Sentence other) {
    return new Input(other, tags, readings, chunks, locator);
  }
}
