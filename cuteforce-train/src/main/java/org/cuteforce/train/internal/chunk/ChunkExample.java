package org.cuteforce.train.internal.chunk;

import java.util.Arrays;
import java.util.List;
import org.cuteforce.chunk.Chunk;
import org.cuteforce.chunk.internal.ChunkWord;
import org.cuteforce.chunk.internal.ChunkWords;
import org.cuteforce.chunk.internal.Labels;
import org.cuteforce.train.internal.corpus.ChunkedSentence;

/** A sentence's words with their gold labels. A word belongs to the chunk of its first token. */
final class ChunkExample {
  private static final int NO_CHUNK = -1;

  final ChunkWord[] words;
  final int[] labels;

  ChunkExample(ChunkedSentence gold, List<String> tags, List<String> types) {
    words = ChunkWords.of(gold.sentence(), tags);
    labels = new int[words.length];
    List<Chunk> chunks = gold.chunks();
    int[] chunkAt = new int[gold.tags().size() + 1];
    Arrays.fill(chunkAt, NO_CHUNK);
    for (int i = 0; i < chunks.size(); i++) {
      Arrays.fill(chunkAt, chunks.get(i).from(), chunks.get(i).to(), i);
    }
    int previous = NO_CHUNK;
    for (int i = 0; i < words.length; i++) {
      int chunk = chunkAt[words[i].from()];
      boolean last = chunkAt[words[i].to()] != chunk;
      labels[i] =
          chunk == NO_CHUNK
              ? Labels.OUTSIDE
              : Labels.of(types.indexOf(chunks.get(chunk).type()), chunk != previous, last);
      previous = chunk;
    }
  }
}
