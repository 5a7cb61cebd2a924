package org.cuteforce.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.chunk.Chunk;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.text.Tokenizer;
import org.cuteforce.train.internal.corpus.ChunkCorpus;
import org.cuteforce.train.internal.evaluate.ChunkScore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChunkTrainingTest {
  private static final Path FIXTURES =
      Path.of(System.getProperty("cuteforce.root"), "src-test-resources");
  private static final Path CHUNKS = FIXTURES.resolve("chunks.txt");
  private static final Progress SILENT =
      new Progress() {
        @Override
        public void update(double share, String stage) {}

        @Override
        public void warn(String message) {}
      };

  @TempDir Path folder;

  private static Model read(byte[] bytes) throws IOException {
    return Model.read(new ByteArrayInputStream(bytes), "new");
  }

  private static CuteForce pipeline(Model model) {
    return CuteForce.of(model, ParserOptions.defaults());
  }

  private byte[] parser() throws IOException {
    return NeuralTraining.savedIn(folder.resolve("saved"))
        .withDesign(SmallTreebank.DESIGN)
        .withEpochs(1)
        .train(
            List.of(SmallTreebank.PROFILE), SmallTreebank.lexicon(), SmallTreebank.TAGGED, SILENT);
  }

  @Test
  void aChunkerAloneLearnsItsOwnTypesAndBorrowsTheEmbeddedParser() throws IOException {
    Model model = read(Trainer.trainChunker(List.of(CHUNKS), 1, SILENT));

    assertThat(model.record()).startsWith("seed: 1\nchunks chunks.txt: 3 sentences");
    assertThat(ChunkScore.of(ChunkCorpus.read(CHUNKS), pipeline(model).chunker()).f1())
        .isEqualTo(100);
    assertThat(pipeline(model).parse("Herons wait."))
        .isEqualTo(CuteForce.load().parse("Herons wait."));
  }

  @Test
  void oneFileMayHoldAParserAndAChunker() throws IOException {
    Model model = read(Trainer.join(parser(), Trainer.trainChunker(List.of(CHUNKS), 1, SILENT)));

    assertThat(model.record()).contains("profile profile: ", "chunks chunks.txt: ");
    assertThat(ChunkScore.of(ChunkCorpus.read(CHUNKS), pipeline(model).chunker()).f1())
        .isEqualTo(100);
  }

  @Test
  void aModelWithoutAChunkerBorrowsTheEmbeddedOne() throws IOException {
    CuteForce pipeline = pipeline(read(parser()));
    assertThat(pipeline.chunker().chunk(Tokenizer.sentence("We left"), List.of("PRP", "VBD")))
        .containsExactly(new Chunk("NP", 0, 1), new Chunk("VP", 1, 2));
  }

  @Test
  void theSameSeedGivesTheSameBytes() throws IOException {
    List<Path> files = Collections.nCopies(3, CHUNKS);
    assertThat(Trainer.trainChunker(files, 7, SILENT))
        .isEqualTo(Trainer.trainChunker(files, 7, SILENT));
  }

  @Test
  void aFileWithoutChunksIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("none.txt"), ". . O\n");
    assertThatIOException()
        .isThrownBy(() -> Trainer.trainChunker(List.of(file), 1, SILENT))
        .withMessageContaining("none.txt")
        .withMessageEndingWith("no chunk to train the chunker on");
  }
}
