package org.cuteforce.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.cuteforce.profile.Profile;
import org.cuteforce.train.Trainer;
import org.cuteforce.train.corpus.Lexicon;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cuteforce train}. */
@Command(name = "train", description = "Trains a model.", sortOptions = false)
final class TrainCommand implements Callable<Integer> {
  /** Where the lexical entries come from. */
  static final class LexiconSource {
    @Option(
        names = "--grammar",
        paramLabel = "DIR",
        description = "The ERG's folder, for its lexicon and its table of heads.")
    private @Nullable Path grammar;

    @Option(
        names = "--lexicon",
        paramLabel = "FILE",
        description = "A TDL lexicon; may be repeated. Heads then follow the rules' names.")
    private List<Path> files = new ArrayList<>();

    Lexicon read() throws IOException {
      return grammar == null ? Lexicon.read(files, null) : Lexicon.ofGrammar(grammar);
    }
  }

  private final Terminal terminal;

  @Parameters(
      paramLabel = "PROFILE",
      arity = "1..*",
      description = "[incr tsdb()] profiles with gold derivations, or folders of them.")
  private List<Path> sources = new ArrayList<>();

  @ArgGroup(multiplicity = "1")
  private LexiconSource lexicon = new LexiconSource();

  @Option(
      names = "--tagged",
      paramLabel = "FILE",
      required = true,
      description = "A CoNLL-U file with Penn tags as XPOS; may be repeated.")
  private List<Path> tagged = new ArrayList<>();

  @Option(names = "--output", paramLabel = "FILE", required = true, description = "The new model.")
  private Path output = Path.of("");

  @Option(names = "--seed", paramLabel = "N", description = "Orders the examples; 1 by default.")
  private long seed = 1;

  TrainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    List<Path> profiles = new ArrayList<>();
    for (Path source : sources) {
      profiles.addAll(Profile.find(source));
    }
    Path draft = draft();
    try {
      byte[] model;
      try (TrainingBar bar = new TrainingBar(terminal)) {
        model = Trainer.train(profiles, lexicon.read(), tagged, seed, bar);
      }
      Files.write(draft, model);
      Files.move(draft, output, StandardCopyOption.ATOMIC_MOVE);
      terminal.say("wrote " + output + " (" + model.length + " bytes)");
    } finally {
      Files.deleteIfExists(draft);
    }
    return 0;
  }

  /** Returns a name to write the model under first. It is tried now, not after the training. */
  private Path draft() throws IOException {
    Path folder = output.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(output)) {
      throw new IOException(output + ": a folder; --output names the model's file");
    }
    for (Path input : tagged) {
      refuseOverwriting(input);
    }
    for (Path input : lexicon.files) {
      refuseOverwriting(input);
    }
    Files.createDirectories(folder);
    Path draft = folder.resolve(output.getFileName() + "." + ProcessHandle.current().pid());
    Files.delete(Files.createFile(draft));
    return draft;
  }

  private void refuseOverwriting(Path input) throws IOException {
    if (Files.exists(output) && Files.isSameFile(input, output)) {
      throw new IOException(output + ": an input; --output would overwrite it");
    }
  }
}
