package org.cuteforce.train.internal.corpus;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.cuteforce.chunk.Chunk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChunkCorpusTest {
  private static final String ROWS = "# # B-NP\n5 CD I-NP\nwon VBD B-VP\n\nCafés NNS B-NP\n";

  @TempDir Path folder;

  private Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("chunks.txt"), bytes);
  }

  private Path file(String text) throws IOException {
    return file(text.getBytes(UTF_8));
  }

  private Path zipped() throws IOException {
    Path file = folder.resolve("chunks.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(ROWS.getBytes(UTF_8));
    }
    return file;
  }

  @Test
  void rowsBecomeTokensTagsAndChunks() throws IOException {
    List<ChunkedSentence> corpus = ChunkCorpus.read(file(ROWS));
    assertThat(corpus).extracting(s -> s.sentence().text()).containsExactly("# 5 won", "Cafés");
    assertThat(corpus.get(0).tags()).containsExactly("#", "CD", "VBD");
    assertThat(corpus.get(0).chunks())
        .containsExactly(new Chunk("NP", 0, 2), new Chunk("VP", 2, 3));
  }

  @Test
  void anInsideTagThatContinuesNothingStartsAChunk() throws IOException {
    Path file = file("a X I-NP\nb X I-VP\nc X O\nd X I-VP\ne X B-VP\n");
    assertThat(ChunkCorpus.read(file).get(0).chunks())
        .extracting(Chunk::from)
        .containsExactly(0, 1, 3, 4);
  }

  @Test
  void aFileReadsTheSameHoweverItWasSaved() throws IOException {
    List<ChunkedSentence> clean = ChunkCorpus.read(file(ROWS));
    String untidy = "\n" + ROWS.strip().replace("\n", " \r\n").replace(' ', '\t');
    assertThat(ChunkCorpus.read(file("\uFEFF" + untidy))).isEqualTo(clean);
    assertThat(ChunkCorpus.read(file(ROWS.getBytes(UTF_16)))).isEqualTo(clean);
    assertThat(ChunkCorpus.read(zipped())).isEqualTo(clean);
  }

  @Test
  void aFaultIsReportedWithItsFileAndLine() throws IOException {
    assertThatIOException()
        .isThrownBy(() -> ChunkCorpus.read(file(ROWS + "open VBP\n")))
        .withMessageContaining("chunks.txt:6: expected 3 columns");
    assertThatIOException()
        .isThrownBy(() -> ChunkCorpus.read(file("open VBP VP\n")))
        .withMessageContaining("chunks.txt:1: expected a chunk tag");
    byte[] cut = Arrays.copyOf(Files.readAllBytes(zipped()), 20);
    assertThatIOException()
        .isThrownBy(() -> ChunkCorpus.read(file(cut)))
        .withMessageContaining("the gzip data is damaged");
    assertThatIOException()
        .isThrownBy(() -> ChunkCorpus.read(folder.resolve("absent")))
        .withMessageEndingWith("absent: no such file");
  }

  @Test
  void theFormatIsToldFromConllu() throws IOException {
    assertThat(ChunkCorpus.recognizes(zipped())).isTrue();
    assertThat(ChunkCorpus.recognizes(file("\n" + ROWS))).isTrue();
    assertThat(ChunkCorpus.recognizes(file("# newdoc id\n"))).isFalse();
    assertThat(ChunkCorpus.recognizes(file("1\tGo\t_\t_\tVB\t_\t_\t_\t_\t_\n"))).isFalse();
    assertThat(ChunkCorpus.recognizes(file(""))).isFalse();
    assertThat(ChunkCorpus.recognizes(folder)).isFalse();
  }
}
