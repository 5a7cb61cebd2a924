package org.cuteforce.train;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cuteforce.train.internal.chunk.ChunkTrainer;
import org.cuteforce.train.internal.corpus.ChunkCorpus;
import org.cuteforce.train.internal.corpus.ChunkedSentence;

/**
 * What a chunker learns from.
 *
 * @param sentences sentences with gold chunks
 * @param record the sources, one a line, by name and checksum and without their folders
 */
record ChunkData(List<ChunkedSentence> sentences, String record) {
  /** More types than this mean that the third column holds something else. */
  private static final int MAX_TYPES = 255;

  static ChunkData read(List<Path> files) throws IOException {
    StringBuilder record = new StringBuilder();
    List<ChunkedSentence> all = new ArrayList<>();
    for (Path file : files) {
      List<ChunkedSentence> sentences = ChunkCorpus.read(file);
      all.addAll(sentences);
      Stream<String> texts = sentences.stream().map(sentence -> sentence.sentence().text());
      TrainingData.describe("chunks " + file.getFileName(), "sentences", texts, record);
    }
    int types = ChunkTrainer.types(all).size();
    if (types == 0) {
      throw new IOException(files + ": no chunk to train the chunker on");
    } else if (types > MAX_TYPES) {
      throw new IOException(files + ": " + types + " types of chunk, but at most " + MAX_TYPES);
    }
    return new ChunkData(all, record.toString());
  }
}
