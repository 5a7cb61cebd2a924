package org.cuteforce.chunk;

import java.util.List;
import org.cuteforce.text.Sentence;

/** Groups the tokens of a sentence into base phrases. Thread-safe. */
public interface Chunker {

  /**
   * Returns the chunks of a sentence, in order and without overlaps. Some tokens, such as most
   * punctuation, belong to no chunk.
   *
   * @param posTags one Penn Treebank tag for each token, from any tagger
   * @throws IllegalArgumentException if there are more or fewer tags than tokens
   */
  List<Chunk> chunk(Sentence sentence, List<String> posTags);
}
