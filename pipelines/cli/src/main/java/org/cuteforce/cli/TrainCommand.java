package org.cuteforce.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cuteforce.io.AtomicFile;
import org.cuteforce.profile.Profile;
import org.cuteforce.train.CoreferenceTraining;
import org.cuteforce.train.LemmaTraining;
import org.cuteforce.train.NeuralTraining;
import org.cuteforce.train.Progress;
import org.cuteforce.train.RoleTraining;
import org.cuteforce.train.SplitterTraining;
import org.cuteforce.train.Trainer;
import org.cuteforce.train.lexicon.Lexicon;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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
        description = "A TDL lexicon. Heads then follow the rules' names. Repeatable.")
    private List<Path> files = new ArrayList<>();

    boolean isGiven() {
      return grammar != null || !files.isEmpty();
    }

    Lexicon read() throws IOException {
      return grammar == null ? Lexicon.read(files, null) : Lexicon.ofGrammar(grammar);
    }
  }

  private final Terminal terminal;

  @Parameters(
      paramLabel = "PROFILE",
      arity = "0..*",
      description = "[incr tsdb()] profiles with gold derivations, or folders of them.")
  private List<Path> sources = new ArrayList<>();

  @ArgGroup private LexiconSource lexicon = new LexiconSource();

  @Option(
      names = "--tagged",
      paramLabel = "FILE",
      description = "A CoNLL-U file with Penn tags as XPOS. Repeatable.")
  private List<Path> tagged = new ArrayList<>();

  @Option(
      names = "--chunks",
      paramLabel = "FILE",
      description = "A CoNLL-2000 file, to train a chunker. Needs no PROFILE. Repeatable.")
  private List<Path> chunked = new ArrayList<>();

  @Option(
      names = "--only-semantics",
      description = "Learn only how to compose semantics, from the profiles and --grammar.")
  private boolean onlySemantics;

  @Option(
      names = "--ud",
      paramLabel = "FILE",
      description =
          "A CoNLL-U treebank, for tags, lemmas, features and dependencies. Without PROFILE, they are added to an embedded model. Repeatable.")
  private List<Path> treebanks = new ArrayList<>();

  @Option(
      names = "--names",
      paramLabel = "FILE",
      description =
          "Names in IOB2, with any labels. Without PROFILE, they are added to an embedded model. Repeatable.")
  private List<Path> names = new ArrayList<>();

  @Option(
      names = "--afresh",
      description =
          "With --kind large and --ud, replace that model's heads by ones that start from nothing.")
  private boolean afresh;

  @Option(
      names = "--prose",
      paramLabel = "FILE",
      description =
          "Text with a paragraph on each line, to train only the core's model of sentence ends, with PROFILE and --tagged. Repeatable.")
  private List<Path> prose = new ArrayList<>();

  @Option(
      names = "--roles",
      paramLabel = "FILE",
      description =
          "A PropBank file, to train only the functions and the confidence of facts, with --wordnet and any --tagged trees. Repeatable.")
  private List<Path> roles = new ArrayList<>();

  @Option(
      names = "--coreference",
      paramLabel = "FILE",
      description =
          "A corpus of chains, to train only coreference, with --wordnet and any --prose. Repeatable.")
  private List<Path> chains = new ArrayList<>();

  @Option(
      names = "--wordnet",
      paramLabel = "DIR",
      description =
          "WordNet's database. With --grammar and --tagged, builds only the core's table of lemmas.")
  private @Nullable Path wordnet;

  @Option(names = "--output", paramLabel = "FILE", required = true, description = "The new model.")
  private Path output = Path.of("");

  @Option(names = "--seed", paramLabel = "N", description = "Orders the examples; 1 by default.")
  private long seed = 1;

  @Mixin private NetworkOptions network = new NetworkOptions();

  TrainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    checkUsage();
    List<Path> profiles = new ArrayList<>();
    for (Path source : sources) {
      profiles.addAll(Profile.find(source));
    }
    checkOutput();
    network.label(output, terminal);
    byte[] semantics = semantics(profiles);
    byte[] model = onlySemantics ? semantics : model(profiles, semantics);
    AtomicFile.write(output, out -> out.write(model));
    terminal.say("wrote " + output + " (" + model.length + " bytes)");
    return 0;
  }

  private byte[] model(List<Path> profiles, byte[] semantics) throws IOException {
    try (TrainingBar bar = new TrainingBar(terminal)) {
      byte[] model = train(profiles, bar);
      return semantics.length == 0 ? model : Trainer.join(model, semantics);
    }
  }

  /** Returns a model of the semantics alone, or nothing if there is no grammar to learn it from. */
  private byte[] semantics(List<Path> profiles) throws IOException {
    Path grammar = lexicon.grammar;
    if (grammar == null
        || wordnet != null
        || (!onlySemantics && !Files.exists(grammar.resolve("ace/config.tdl")))) {
      return new byte[0];
    }
    try (TrainingBar bar = new TrainingBar(terminal)) {
      return Trainer.trainSemantics(profiles, grammar, bar);
    } catch (IOException e) {
      if (onlySemantics) {
        throw e;
      }
      terminal.warn("the model will use the embedded semantics: " + e.getMessage());
      return new byte[0];
    }
  }

  private byte[] train(List<Path> profiles, Progress progress) throws IOException {
    if (wordnet != null && !chains.isEmpty()) {
      return CoreferenceTraining.train(chains, prose, wordnet, seed, progress);
    }
    if (wordnet != null) {
      return lexicon.grammar == null
          ? RoleTraining.train(roles, tagged, wordnet, seed, progress)
          : LemmaTraining.train(wordnet, lexicon.grammar, tagged);
    }
    if (!prose.isEmpty()) {
      return SplitterTraining.train(profiles, tagged, prose, seed);
    }
    if (!trainsNetwork()) {
      return Trainer.trainChunker(chunked, seed, progress);
    }
    NeuralTraining training =
        network.training(output, seed).withTreebanks(treebanks).withNames(names);
    if (sources.isEmpty()) {
      return afresh
          ? training.replaceHeads(progress)
          : trainsHeads() ? training.addHeads(progress) : training.adapt(progress);
    }
    // A fault in the chunks is reported before the long work on the treebank.
    byte[] chunker =
        chunked.isEmpty() ? new byte[0] : Trainer.trainChunker(chunked, seed, progress);
    byte[] parser = training.train(profiles, lexicon.read(), tagged, progress);
    return chunked.isEmpty() ? parser : Trainer.join(parser, chunker);
  }

  private boolean trainsHeads() {
    return !treebanks.isEmpty() || !names.isEmpty();
  }

  private boolean trainsNetwork() {
    return network.isNeural()
        || network.hasLabels()
        || trainsHeads()
        || (!sources.isEmpty() && !onlySemantics && prose.isEmpty() && wordnet == null);
  }

  /** The parser needs all three of its sources, and the chunker none of them. */
  private void checkUsage() {
    boolean neural = trainsNetwork();
    network.check(neural, output);
    if (!chains.isEmpty()) {
      boolean hasOthers =
          neural
              || onlySemantics
              || lexicon.isGiven()
              || !Stream.of(sources, chunked, treebanks, tagged, roles).allMatch(List::isEmpty);
      EngineCommand.refuseIf(
          wordnet == null || hasOthers,
          "--coreference needs --wordnet DIR, and besides takes only --prose, --output and --seed");
      return;
    }
    if (wordnet != null || !roles.isEmpty()) {
      boolean hasOthers =
          neural
              || onlySemantics
              || !Stream.of(sources, chunked, treebanks, prose).allMatch(List::isEmpty);
      boolean isWhole =
          roles.isEmpty() ? lexicon.grammar != null && !tagged.isEmpty() : !lexicon.isGiven();
      EngineCommand.refuseIf(wordnet == null, "--roles needs --wordnet DIR");
      EngineCommand.refuseIf(
          hasOthers || !isWhole,
          "--wordnet goes with --roles or --grammar, and besides only with --tagged, which --grammar needs");
      return;
    }
    if (!prose.isEmpty()) {
      EngineCommand.refuseIf(tagged.isEmpty(), "--prose needs --tagged, for its true sentences");
      EngineCommand.refuseIf(
          lexicon.isGiven()
              || neural
              || onlySemantics
              || !treebanks.isEmpty()
              || !chunked.isEmpty(),
          "--prose takes only PROFILE, --tagged, --output and --seed");
      return;
    }
    EngineCommand.refuseIf(
        network.goesOn() && sources.isEmpty() && !afresh, "--from needs a PROFILE, or --afresh");
    EngineCommand.refuseIf(
        afresh && (!sources.isEmpty() || treebanks.isEmpty() || !network.isLarge()),
        "--afresh needs --kind large and --ud, and takes no PROFILE");
    if (trainsHeads() && sources.isEmpty()) {
      EngineCommand.refuseIf(
          lexicon.isGiven() || onlySemantics || !tagged.isEmpty() || !chunked.isEmpty(),
          "Without PROFILE, --ud and --names do not go with --grammar, --lexicon, --tagged or --chunks");
      return;
    }
    if (onlySemantics) {
      EngineCommand.refuseIf(
          sources.isEmpty() || lexicon.grammar == null,
          "--only-semantics needs PROFILE and --grammar DIR");
      EngineCommand.refuseIf(
          neural || !tagged.isEmpty() || !chunked.isEmpty(),
          "--only-semantics does not go with --kind, --tagged or --chunks");
      return;
    }
    EngineCommand.refuseIf(
        neural && sources.isEmpty() && !chunked.isEmpty(),
        "Without PROFILE, --chunks takes only --output and --seed");
    List<String> missing = new ArrayList<>();
    if (sources.isEmpty()) {
      missing.add("a PROFILE");
    }
    if (!lexicon.isGiven()) {
      missing.add("--grammar or --lexicon");
    }
    if (tagged.isEmpty() && treebanks.isEmpty()) {
      missing.add("--tagged or --ud");
    }
    boolean noTreebank = sources.isEmpty() && !lexicon.isGiven() && tagged.isEmpty();
    boolean needsNone = !chunked.isEmpty() || (network.hasLabels() && !network.isNeural());
    EngineCommand.refuseIf(
        noTreebank ? !needsNone : !missing.isEmpty(),
        "Training the parser needs "
            + String.join(", and ", missing)
            + (noTreebank ? "; training a chunker needs --chunks" : ""));
  }

  /** Refuses a bad output now, and not after the training. */
  private void checkOutput() throws IOException {
    Path folder = output.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(output)) {
      throw new IOException(output + ": a folder; --output names the model's file");
    }
    for (List<Path> inputs :
        List.of(
            tagged,
            treebanks,
            names,
            network.texts(),
            roles,
            chains,
            prose,
            chunked,
            lexicon.files)) {
      for (Path input : inputs) {
        if (Files.exists(output) && Files.isSameFile(input, output)) {
          throw new IOException(output + ": an input; --output would overwrite it");
        }
      }
    }
    Files.createDirectories(folder);
    AtomicFile.check(output);
  }
}
