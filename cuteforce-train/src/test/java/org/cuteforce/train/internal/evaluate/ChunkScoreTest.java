package org.cuteforce.train.internal.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cuteforce.chunk.Chunk;
import org.cuteforce.train.internal.corpus.ChunkCorpus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChunkScoreTest {
  @TempDir Path folder;

  @Test
  void aChunkIsRightOnlyWithItsTypeAndBothEnds() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("gold"), "a X B-NP\nb X B-VP\nc X B-NP\nd X I-NP\ne X B-PP\nf X B-NP\n");
    List<Chunk> found =
        List.of(
            new Chunk("NP", 0, 1),
            new Chunk("PP", 1, 2),
            new Chunk("NP", 2, 3),
            new Chunk("NP", 5, 6));

    ChunkScore score = ChunkScore.of(ChunkCorpus.read(file), (sentence, tags) -> found);

    assertThat(score.precision()).isEqualTo(50);
    assertThat(score.recall()).isEqualTo(40);
    assertThat(score.f1()).isBetween(44.44, 44.45);
  }
}
