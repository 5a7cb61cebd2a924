package org.cuteforce.train.internal.evaluate;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cuteforce.chunk.Chunk;
import org.cuteforce.chunk.Chunker;
import org.cuteforce.train.internal.corpus.ChunkedSentence;

/**
 * How well a chunker does on given tokens and POS tags. As in {@code conlleval}, a chunk is right
 * if its type and both its ends are. Immutable.
 *
 * @param gold the number of gold chunks
 * @param found the number of the chunker's chunks
 * @param right the number of chunks among both
 */
public record ChunkScore(int gold, int found, int right) {

  /** Scores a chunker on sentences. */
  public static ChunkScore of(List<ChunkedSentence> corpus, Chunker chunker) {
    int gold = 0;
    int found = 0;
    int right = 0;
    for (ChunkedSentence sentence : corpus) {
      Set<Chunk> expected = new HashSet<>(sentence.chunks());
      gold += expected.size();
      for (Chunk chunk : chunker.chunk(sentence.sentence(), sentence.tags())) {
        found++;
        right += expected.remove(chunk) ? 1 : 0;
      }
    }
    return new ChunkScore(gold, found, right);
  }

  /** Returns the percentage of the chunker's chunks that are right. */
  public double precision() {
    return 100.0 * right / Math.max(1, found);
  }

  /** Returns the percentage of the gold chunks that were found. */
  public double recall() {
    return 100.0 * right / Math.max(1, gold);
  }

  /** Returns the harmonic mean of precision and recall. */
  public double f1() {
    return 200.0 * right / Math.max(1, gold + found);
  }
}
