package org.cuteforce.chunk.internal;

import org.cuteforce.lexicon.internal.Word;

/**
 * A word as CoNLL-2000 cuts and tags it, which may be several tokens.
 *
 * @param spelling its form, as integers
 * @param pos the hash of its POS tag
 * @param nominal whether the tag is one that simple noun phrases are made of
 * @param from its first token
 * @param to the token after its last
 */
public record ChunkWord(Word spelling, int pos, boolean nominal, int from, int to) {
  /** What lies before and after a sentence. */
  static final ChunkWord NONE = new ChunkWord(Word.NONE, 0, false, 0, 0);

  static ChunkWord at(ChunkWord[] words, int index) {
    return index >= 0 && index < words.length ? words[index] : NONE;
  }

  int id() {
    return spelling.id;
  }
}
