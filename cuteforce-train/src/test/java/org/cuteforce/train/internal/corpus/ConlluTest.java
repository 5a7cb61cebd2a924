package org.cuteforce.train.internal.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.cuteforce.text.Token;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConlluTest {
  private static final String CORPUS =
      """
      # newdoc id = a
      1 I _ _ PRP _ _ _ _ _
      2-3 don't _ _ _ _ _ _ _ SpaceAfter=No
      2 do _ _ VBP _ _ _ _ _
      3 n't _ _ RB _ _ _ _ _
      3.1 go _ _ VB _ _ _ _ _
      4 . _ _ . _ _ _ _ _

      1 No _ _ UH _ _ _ _ _

      # newpar
      1 Yes _ _ UH _ _ _ _ _
      """
          .replace(' ', '\t');

  @TempDir Path folder;

  @Test
  void theWordsOfAMultiwordTokenAreAdjacentSpans() throws IOException {
    List<ConlluSentence> sentences = Conllu.read(write(CORPUS));
    ConlluSentence first = sentences.get(0);
    assertThat(first.sentence().text()).isEqualTo("I don't.");
    assertThat(first.sentence().tokens()).map(Token::end).containsExactly(1, 4, 7, 8);
    assertThat(first.tags()).containsExactly("PRP", "VBP", "RB", ".");
    assertThat(sentences).map(ConlluSentence::startsParagraph).containsExactly(true, false, true);
  }

  @Test
  void aGzippedWindowsFileReadsTheSame() throws IOException {
    Path zipped = folder.resolve("zipped");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(zipped))) {
      out.write(("\uFEFF" + CORPUS.replace("\n", "\r\n")).getBytes(UTF_8));
    }
    assertThat(Conllu.read(zipped)).isEqualTo(Conllu.read(write(CORPUS)));
  }

  @Test
  void anErrorNamesTheFileTheLineAndTheCause() throws IOException {
    Path file = write("# comment\n1\tword\n");
    assertThatIOException()
        .isThrownBy(() -> Conllu.read(file))
        .withMessageStartingWith(file + ":2: expected 10 columns");
  }

  private Path write(String content) throws IOException {
    return Files.writeString(folder.resolve("corpus.conllu"), content);
  }
}
