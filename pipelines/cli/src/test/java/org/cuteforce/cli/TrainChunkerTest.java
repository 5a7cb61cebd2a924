package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cuteforce.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainChunkerTest {
  private static final Path CHUNKS = Run.FIXTURES.resolve("chunks.txt");

  @TempDir Path folder;

  @Test
  void aChunkerNeedsNoTreebank() throws IOException {
    Path model = folder.resolve("chunker.model");
    assertThat(Run.of("train", "--chunks", CHUNKS, "--output", model).status()).isZero();
    assertThat(Model.load(model).record()).contains("chunks chunks.txt: 3 sentences");
  }

  @Test
  void aPartOfTheParsersSourcesIsWrongUsage() {
    Path model = folder.resolve("my.model");
    Run nothing = Run.of("train", "--output", model);
    Run part = Run.of("train", "--chunks", CHUNKS, "--grammar", folder, "--output", model);

    assertThat(nothing.status()).isEqualTo(2);
    assertThat(nothing.err()).contains("a chunker needs --chunks");
    assertThat(part.status()).isEqualTo(2);
    assertThat(part.err()).contains("needs a PROFILE, and --tagged");
  }

  @Test
  void aMalformedFileIsNamedAndNoModelIsWritten() throws IOException {
    Path file = Files.writeString(folder.resolve("bad.txt"), "We PRP B-NP\nleft VBD\n");
    Run run = Run.of("train", "--chunks", file, "--output", folder.resolve("my.model"));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("bad.txt:2: expected 3 columns");
    assertThat(folder.toFile().list()).containsExactly("bad.txt");
  }

  @Test
  void theChunksAreNeverOverwritten() throws IOException {
    Path file = Files.copy(CHUNKS, folder.resolve("chunks.txt"));
    assertThat(Run.of("train", "--chunks", file, "--output", file).status()).isEqualTo(1);
    assertThat(file).hasSameBinaryContentAs(CHUNKS);
  }
}
