package org.cuteforce.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.IntStream;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.train.internal.teach.LabelFile;
import org.cuteforce.train.internal.teach.Labelled;
import org.cuteforce.train.internal.teach.Selection;
import org.cuteforce.train.score.DerivationScore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TeachingTest {
  private static final Path SAMPLE =
      Path.of(System.getProperty("cuteforce.root"), "src-test-resources", "sample.txt");

  @TempDir Path folder;

  private int label(Path text, int count) throws IOException {
    CuteForce teacher = CuteForce.of(Model.embedded("accurate"), ParserOptions.defaults());
    return Teaching.label(
        teacher, List.of(text), count, folder.resolve("labels"), SmallTreebank.SILENT);
  }

  private List<Labelled> labels() throws IOException {
    return LabelFile.read(folder.resolve("labels/000000.labels"));
  }

  @Test
  void theLabelsAreWhatTheTeacherSays() throws IOException {
    assertThat(label(SAMPLE, 6)).isEqualTo(6);
    CuteForce teacher = CuteForce.of(Model.embedded("accurate"), ParserOptions.defaults());
    assertThat(labels())
        .hasSize(6)
        .allSatisfy(
            one -> {
              Sheet sheet =
                  teacher.pipeline().run(Sheet.of(one.sentence()), Layers.DERIVATIONS, Layers.UD);
              assertThat(one.derivation().nodes())
                  .isEqualTo(sheet.get(Layers.DERIVATIONS).get(0).nodes());
              assertThat(one.words()).isEqualTo(sheet.get(Layers.UD));
              assertThat(one.names()).isEqualTo(sheet.get(Layers.NAMES));
            });
  }

  @Test
  void theSameCallKeepsWhatIsDoneAndAnotherIsRefused() throws IOException {
    label(SAMPLE, 6);
    Path file = folder.resolve("labels/000000.labels");
    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    label(SAMPLE, 6);
    assertThatIOException()
        .isThrownBy(() -> label(SAMPLE, 7))
        .withMessageContainingAll(file.toString(), "other data or settings");
    assertThat(Files.getLastModifiedTime(file).toMillis()).isZero();
  }

  @Test
  void aSmallTextGetsMoreThanItsShareAndNoSentenceComesTwice() throws IOException {
    Path large =
        Files.write(
            folder.resolve("large"),
            IntStream.range(0, 8000).mapToObj(i -> "We saw " + i % 4000 + " dogs.").toList());
    Path small =
        Files.write(
            folder.resolve("small"),
            IntStream.range(0, 250).mapToObj(i -> "We saw " + i + " cats.").toList());
    List<String> chosen = Selection.of(List.of(large, small), 500, List.of(), message -> {});
    assertThat(chosen).hasSize(500).doesNotHaveDuplicates();
    assertThat(chosen.stream().filter(text -> text.contains("cats")).count()).isBetween(70L, 130L);
  }

  @Test
  void aStudentLearnsFromLabelsBesideTheTreebank() throws IOException {
    List<String> greetings =
        IntStream.range(2, 32).mapToObj(i -> "Hello, we saw " + i + " dogs.\n").toList();
    label(Files.write(folder.resolve("text"), greetings), greetings.size());
    Model model =
        train(
            NeuralTraining.savedIn(folder.resolve("saved"))
                .withEpochs(3)
                .withLabels(folder.resolve("labels")));
    assertThat(model.record()).containsPattern("model-labelled: 3\\d sentences");
    assertThat(
            CuteForce.of(model, ParserOptions.defaults())
                .parse(labels().get(0).sentence())
                .posTags())
        .startsWith("UH");
  }

  @Test
  void aSecondRoundTakesNewSentencesAndGoesOnFromTheFirstModel() throws IOException {
    Path text =
        Files.write(
            folder.resolve("text"),
            IntStream.range(2, 32).mapToObj(i -> "We saw " + i + " dogs.\n").toList());
    List<Path> rounds = List.of(folder.resolve("labels"), folder.resolve("more"));
    label(text, 20);
    int more =
        Teaching.label(
            CuteForce.load(),
            List.of(text),
            20,
            rounds.subList(0, 1),
            rounds.get(1),
            SmallTreebank.SILENT);
    Model first =
        train(NeuralTraining.savedIn(folder.resolve("1")).withEpochs(3).withLabels(rounds.get(0)));
    NeuralTraining again =
        NeuralTraining.savedIn(folder.resolve("2"))
            .withEpochs(1)
            .withLabels(rounds.get(0))
            .withLabels(rounds.get(1));

    assertThat(more).isEqualTo(10);
    assertThat(train(again.startingFrom(first)).record())
        .contains("epochs: 1\n", "before: epochs: 3\n");
    assertThatIOException()
        .isThrownBy(() -> train(again.startingFrom(Model.embedded("accurate"))))
        .withMessageContaining("is not of the kind");
  }

  private static Model train(NeuralTraining training) throws IOException {
    byte[] bytes =
        training
            .withDesign(SmallTreebank.DESIGN)
            .train(
                SmallTreebank.PROFILES,
                SmallTreebank.lexicon(),
                SmallTreebank.TAGGED,
                SmallTreebank.SILENT);
    return Model.read(new ByteArrayInputStream(bytes), "new");
  }

  @Test
  void theFastModelMovesTowardsItsLabels() throws IOException {
    String hard =
        """
        The barges moored below the lock overnight and not yet unloaded block the channel.
        Crews the yard had laid off and later rehired mend nets and tar hulls for less pay.
        What the pilot said the tide tables showed surprised the owners of the ferry less than us.
        Rope cut to length before it is soaked shrinks, frays at the ends and costs more to splice.
        """;
    label(Files.writeString(folder.resolve("hard.txt"), hard), 100);
    byte[] bytes =
        NeuralTraining.savedIn(folder.resolve("saved"))
            .withEpochs(60)
            .withLabels(folder.resolve("labels"))
            .adapt(SmallTreebank.SILENT);
    Model adapted = Model.read(new ByteArrayInputStream(bytes), "new");

    assertThat(agreement(adapted)).isGreaterThan(agreement(Model.embedded()));
  }

  private double agreement(Model model) throws IOException {
    DerivationScore score = new DerivationScore();
    CuteForce parser = CuteForce.of(model, ParserOptions.defaults());
    labels()
        .forEach(
            one ->
                score.add(
                    one.sentence().text(),
                    one.derivation(),
                    parser.parse(one.sentence()).derivation()));
    return score.f1();
  }
}
