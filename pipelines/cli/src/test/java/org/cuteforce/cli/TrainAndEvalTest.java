package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuteforce.cli.Run.FIXTURES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainAndEvalTest {
  private static final Path PROFILE = FIXTURES.resolve("profile");
  private static final Path LEXICON = FIXTURES.resolve("grammar/lexicon.tdl");
  private static final Path TAGGED = FIXTURES.resolve("tagged.conllu");

  @TempDir Path folder;

  private static Run train(Path profile, Path tagged, Path output) {
    return Run.of("train", "--lexicon", LEXICON, "--tagged", tagged, "--output", output, profile);
  }

  @Test
  void aTrainedModelCanBeEvaluatedAndUsed() {
    Path model = folder.resolve("new folder/my.model");

    Run training = train(PROFILE, TAGGED, model);
    Run evaluation = Run.of("eval", "--model", model, PROFILE, TAGGED);

    assertThat(training.status()).isZero();
    assertThat(training.out()).isEmpty();
    assertThat(training.err()).contains("wrote " + model);
    assertThat(evaluation.out())
        .matches("\\{\"sentences\": \\d+(, \"[a-z_1]+\": \\d+\\.\\d\\d){9}}\n")
        .contains("\"pos_accuracy\": 100.00");
    assertThat(Run.of("parse", "--model", model, Run.SAMPLE).out()).contains("windowsill");
  }

  @Test
  void goldSupertagsAreKeptInTheParse() {
    Path model = folder.resolve("my.model");
    train(PROFILE, TAGGED, model);

    assertThat(Run.of("eval", "--model", model, "--gold-supertags", PROFILE).out())
        .contains("\"types_f1\": 100.00");
  }

  @Test
  void aFailedTrainingLeavesTheOldModelAndNoOtherFile() throws IOException {
    Path model = Files.writeString(folder.resolve("my.model"), "old");

    Run run = train(PROFILE, folder.resolve("missing.conllu"), model);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err().lines()).singleElement().asString().contains("missing.conllu");
    assertThat(model).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("my.model");
  }

  @Test
  void anInputIsNeverOverwritten() throws IOException {
    Path tagged = Files.copy(TAGGED, folder.resolve("tagged.conllu"));

    assertThat(train(PROFILE, tagged, tagged).status()).isEqualTo(1);
    assertThat(tagged).hasSameBinaryContentAs(TAGGED);
  }

  @Test
  void aFolderWithoutAProfileIsNamed() {
    Run run = Run.of("eval", folder);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err().lines()).singleElement().asString().contains(folder.toString());
  }
}
