package org.cuteforce.train.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.cuteforce.text.internal.TextModel;
import org.cuteforce.text.internal.split.Boundaries;
import org.cuteforce.text.internal.split.Window;
import org.junit.jupiter.api.Test;

class EndTrainerTest {
  private static byte[] train() throws IOException {
    EndTrainer trainer = new EndTrainer(1);
    for (int i = 0; i < 20; i++) {
      trainer.addParagraph(List.of("We read Zq. Alpha twice.", "We met Xv.", "Alpha left."));
      trainer.addProse("We walked along the river. Nobody followed us there.");
    }
    return trainer.train().toBytes();
  }

  private static String firstSentence(TextModel model, String text) throws IOException {
    Window window = new Window(new StringReader(text), text.length());
    return text.substring(0, new Boundaries(window, model).sentenceEnd(0));
  }

  @Test
  void aStoredModelEndsSentencesWhereItsTextDid() throws IOException {
    TextModel model = TextModel.read(train(), "ends");
    assertThat(firstSentence(model, "We read Zq. Alpha twice.")).endsWith("twice.");
    assertThat(firstSentence(model, "We met Xv. Alpha left.")).endsWith("Xv.");
  }

  @Test
  void theSameSeedGivesTheSameBytes() throws IOException {
    assertThat(train()).isEqualTo(train());
  }

  @Test
  void aDamagedOrNewerFileIsRefused() throws IOException {
    byte[] bytes = train();
    bytes[100]++;
    assertThatIOException().isThrownBy(() -> TextModel.read(bytes, "a")).withMessage("a: damaged");
    bytes[7]++;
    assertThatIOException()
        .isThrownBy(() -> TextModel.read(bytes, "a"))
        .withMessage("a: version 2, but this reads only 1");
  }
}
