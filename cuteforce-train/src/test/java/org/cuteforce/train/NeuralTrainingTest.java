package org.cuteforce.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.train.corpus.Treebank;
import org.cuteforce.train.internal.evaluate.Evaluation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NeuralTrainingTest {
  @TempDir Path folder;

  private NeuralTraining training(String checkpoint) {
    return NeuralTraining.savedIn(folder.resolve(checkpoint)).withDesign(SmallTreebank.DESIGN);
  }

  private static byte[] train(NeuralTraining training, Progress progress) throws IOException {
    return training.train(
        SmallTreebank.PROFILES, SmallTreebank.lexicon(), SmallTreebank.TAGGED, progress);
  }

  @Test
  void aNetworkLearnsATreebankThatItSeesOftenInBytesAndInFloats() throws IOException {
    NeuralTraining training = training("saved").withEpochs(12);
    byte[] bytes = train(training, SmallTreebank.SILENT);
    byte[] floats = train(training.withQuantization(false), SmallTreebank.SILENT);
    assertThat(floats.length).isGreaterThan(2 * bytes.length);
    for (byte[] file : List.of(bytes, floats)) {
      Model model = Model.read(new ByteArrayInputStream(file), "new");
      Evaluation evaluation = new Evaluation(CuteForce.of(model, ParserOptions.defaults()), false);
      Treebank.read(SmallTreebank.PROFILE, model).forEach(evaluation::add);
      assertThat(evaluation.derivations().identical()).isEqualTo(100);
      assertThat(model.record()).startsWith("seed: 1\nepochs: 12\n");
    }
  }

  @Test
  void aRunThatIsBrokenOffResumesToTheBytesOfAnUnbrokenOne() throws IOException {
    NeuralTraining broken = training("broken").withEpochs(3);
    List<Double> shares = new ArrayList<>();
    assertThatIllegalStateException()
        .isThrownBy(
            () -> train(broken, onNetwork(share -> failOnceSaved(folder.resolve("broken")))));
    byte[] resumed = train(broken, onNetwork(shares::add));
    int resumedSteps = shares.size();
    shares.clear();
    assertThat(train(training("whole").withEpochs(3), onNetwork(shares::add))).isEqualTo(resumed);
    assertThat(3 * resumedSteps).isEqualTo(2 * shares.size());
  }

  private static void failOnceSaved(Path checkpoint) {
    if (Files.exists(checkpoint)) {
      throw new IllegalStateException("broken off");
    }
  }

  private static Progress onNetwork(DoubleConsumer onStep) {
    return new Progress() {
      @Override
      public void update(double share, String stage) {
        if (stage.equals("network")) {
          onStep.accept(share);
        }
      }

      @Override
      public void warn(String message) {}
    };
  }

  @Test
  void theCheckpointOfAnotherRunIsRefusedAndKept() throws IOException {
    NeuralTraining training = training("saved").withEpochs(1);
    train(training, SmallTreebank.SILENT);
    byte[] saved = Files.readAllBytes(folder.resolve("saved"));
    assertThatIOException()
        .isThrownBy(() -> train(training.withSeed(2), SmallTreebank.SILENT))
        .withMessageContainingAll(folder.resolve("saved").toString(), "other data or settings");
    assertThat(folder.resolve("saved")).hasBinaryContent(saved);
  }
}
