package org.cuteforce.train.internal.corpus;

import java.util.List;
import org.cuteforce.chunk.Chunk;
import org.cuteforce.text.Sentence;

/**
 * A sentence with gold chunks. Immutable.
 *
 * @param sentence the words, with a space between each two
 * @param tags the POS tag of each token
 * @param chunks the chunks, in order
 */
public record ChunkedSentence(Sentence sentence, List<String> tags, List<Chunk> chunks) {
  /** Copies the lists. */
  public ChunkedSentence {
    tags = List.copyOf(tags);
    chunks = List.copyOf(chunks);
  }
}
