package org.cuteforce.overlay.internal.input;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cuteforce.chunk.Chunk;
import org.cuteforce.chunk.Chunker;
import org.cuteforce.text.Sentence;

/** Chunks the surroundings of each disputed tag again, which is quicker than all the sentence. */
final class SecondOpinion {
  /** How many tokens on each side of a disputed one are chunked at least. */
  private static final int MARGIN = 2;

  private SecondOpinion() {}

  /**
   * Returns the chunks of each stretch. A stretch never starts or ends inside a first chunk.
   *
   * @param implied the tags according to the supertagger
   * @param first the chunks according to {@code tags}
   */
  static List<List<Chunk>> of(
      Sentence sentence,
      List<String> tags,
      List<String> implied,
      List<Chunk> first,
      Chunker chunker) {
    BitSet wanted = new BitSet();
    for (int i = 0; i < tags.size(); i++) {
      if (!tags.get(i).equals(implied.get(i))) {
        wanted.set(Math.max(0, i - MARGIN), Math.min(tags.size(), i + MARGIN + 1));
      }
    }
    for (Chunk chunk : first) {
      if (wanted.previousSetBit(chunk.to() - 1) >= chunk.from()) {
        wanted.set(chunk.from(), chunk.to());
      }
    }
    List<List<Chunk>> stretches = new ArrayList<>();
    for (int from = wanted.nextSetBit(0), to; from >= 0; from = wanted.nextSetBit(to)) {
      to = wanted.nextClearBit(from);
      stretches.add(chunk(sentence, implied, from, to, chunker));
    }
    return stretches;
  }

  private static List<Chunk> chunk(
      Sentence sentence, List<String> tags, int from, int to, Chunker chunker) {
    Sentence part =
        new Sentence(sentence.text(), sentence.offset(), sentence.tokens().subList(from, to));
    List<Chunk> chunks = new ArrayList<>();
    for (Chunk chunk : chunker.chunk(part, tags.subList(from, to))) {
      chunks.add(new Chunk(chunk.type(), from + chunk.from(), from + chunk.to()));
    }
    return chunks;
  }
}
