package org.cuteforce.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.engine.Loader;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.train.NeuralTraining;
import org.cuteforce.train.Teaching;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code cuteforce train} that concern a network and its teacher. */
final class NetworkOptions {
  private static final int SENTENCES = 300_000;

  @Option(
      names = "--kind",
      paramLabel = "fast|accurate|large|incremental",
      description = "Train a network in the form of that model; fast by default.")
  private NeuralTraining.@Nullable Kind kind;

  @Option(
      names = "--unlabelled",
      paramLabel = "FILE",
      description =
          "Plain text, for a teacher to label. Without PROFILE, the fast model is adapted to it. Repeatable.")
  private List<Path> texts = new ArrayList<>();

  @Option(
      names = "--teacher",
      paramLabel = "NAME|FILE",
      description = "The model that labels; large by default.")
  private @Nullable String teacher;

  @Option(
      names = "--sentences",
      paramLabel = "N",
      description = "The most sentences to label; " + SENTENCES + " by default.")
  private @Nullable Integer sentences;

  @Option(
      names = "--labels",
      paramLabel = "DIR",
      description =
          "Where the labels are kept, to resume or to use them again; the output's name with .labels by default. If it is repeated, the last takes the new ones.")
  private List<Path> labels = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "NAME|FILE",
      description = "Go on from this model's network, which has the same kind and treebank.")
  private @Nullable String start;

  @Option(
      names = "--epochs",
      paramLabel = "N",
      converter = Count.class,
      description =
          "A network's passes over the trees; "
              + NeuralTraining.EPOCHS
              + " by default, and 4 with labels.")
  private @Nullable Integer epochs;

  @Option(
      names = "--checkpoint",
      paramLabel = "FILE",
      description =
          "Saved after each epoch of a network, and resumed; the output's name with .checkpoint by default.")
  private @Nullable Path checkpoint;

  @Option(
      names = "--float",
      description = "Store a network's weights as trained, not in a byte each.")
  private boolean floats;

  /** Returns whether a kind of network was asked for. */
  boolean isNeural() {
    return kind != null;
  }

  boolean goesOn() {
    return start != null;
  }

  boolean isLarge() {
    return kind == NeuralTraining.Kind.LARGE;
  }

  boolean hasLabels() {
    return !labels.isEmpty() || !texts.isEmpty();
  }

  List<Path> texts() {
    return texts;
  }

  /** Refuses what would have no effect; {@code trained} says whether a network will be. */
  void check(boolean trained, Path output) {
    EngineCommand.refuseIf(!trained && epochs != null, "--epochs needs a network to train");
    EngineCommand.refuseIf(!trained && checkpoint != null, "--checkpoint needs a network to train");
    EngineCommand.refuseIf(kind == null && start != null, "--from needs --kind");
    EngineCommand.refuseIf(!trained && floats, "--float needs a network to train");
    EngineCommand.refuseIf(
        texts.isEmpty() && (teacher != null || sentences != null),
        "--teacher and --sentences need --unlabelled");
    EngineCommand.refuseIf(sentences != null && sentences < 1, "--sentences is at least 1");
    EngineCommand.refuseIf(
        checkpoint(output).toAbsolutePath().normalize().equals(output.toAbsolutePath().normalize()),
        "--checkpoint and --output name the same file");
  }

  private Path checkpoint(Path output) {
    return checkpoint == null ? Path.of(output + ".checkpoint") : checkpoint;
  }

  /** Returns the folders of the labels. */
  List<Path> labels(Path output) {
    return !labels.isEmpty() || texts.isEmpty() ? labels : List.of(Path.of(output + ".labels"));
  }

  /** Has the teacher label the texts, if there are any. */
  void label(Path output, Terminal terminal) throws IOException {
    if (!texts.isEmpty()) {
      List<Path> folders = labels(output);
      Path folder = folders.get(folders.size() - 1);
      Model model = Model.load(teacher == null ? Model.LARGE : teacher, Loader.shared());
      model.openEncoder(null);
      int count;
      try (TrainingBar bar = new TrainingBar(terminal)) {
        count =
            Teaching.label(
                CuteForce.of(model, ParserOptions.defaults()),
                texts,
                sentences == null ? SENTENCES : sentences,
                folders.subList(0, folders.size() - 1),
                folder,
                bar);
      }
      terminal.say(folder + " has the labels of " + count + " sentences");
    }
  }

  NeuralTraining training(Path output, long seed) throws IOException {
    NeuralTraining training =
        NeuralTraining.savedIn(checkpoint(output)).withSeed(seed).withQuantization(!floats);
    training = training.withKind(kind != null ? kind : NeuralTraining.Kind.FAST);
    training = epochs == null ? training : training.withEpochs(epochs);
    for (Path folder : labels(output)) {
      training = training.withLabels(folder);
    }
    return start == null ? training : training.startingFrom(Model.load(start, Loader.shared()));
  }
}
