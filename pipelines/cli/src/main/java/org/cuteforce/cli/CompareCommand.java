package org.cuteforce.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cuteforce.compare.Arena;
import org.cuteforce.compare.ClassPath;
import org.cuteforce.compare.Comparison;
import org.cuteforce.compare.Contender;
import org.cuteforce.compare.Corpus;
import org.cuteforce.compare.ReportFormat;
import org.cuteforce.compare.SavedViews;
import org.cuteforce.compare.SettingException;
import org.cuteforce.engine.InputReader;
import org.cuteforce.engine.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cuteforce compare}. */
@Command(
    name = "compare",
    description = "Runs parsers on the same tokens, and reports their agreement, scores and speed.",
    sortOptions = false)
final class CompareCommand extends EngineCommand {
  /** Ends the reading of a text, which may be endless, at the limit. */
  private static final class Enough extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  @Parameters(
      paramLabel = "FILE",
      description = {
        "Texts as for parse, or standard input if there is none and no --gold.",
        "Profiles, .mrg and .conllu files bring their gold trees."
      })
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--parser",
      paramLabel = "[NAME=]KIND[:KEY=VALUE,...]",
      description = {
        "hpsg, overlay, corenlp, ud, corenlp-ud, entities, corenlp-entities or a UIMA descriptor (.xml), as in hpsg:beam=8. Repeatable.",
        "By default hpsg, overlay, and corenlp if it is built; for CoNLL-U, ud and corenlp-ud."
      })
  private List<String> parsers = new ArrayList<>();

  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description = "The jars and folders that descriptors need, as for java. Repeatable.")
  private List<String> classPaths = new ArrayList<>();

  @Option(
      names = "--gold",
      paramLabel = "PATH",
      description = "Profiles, Penn trees or CoNLL-U for FILE, or in its place. Repeatable.")
  private List<Path> gold = new ArrayList<>();

  @Option(names = "--limit", paramLabel = "N", description = "Take only the first N sentences.")
  private int limit = Integer.MAX_VALUE;

  @Option(
      names = "--format",
      paramLabel = "table|json|html",
      description = "Tables (the default), JSON, or one page with a plot and the trees.")
  private ReportFormat format = ReportFormat.TABLE;

  @Option(
      names = "--top",
      paramLabel = "N",
      description = "Show the N sentences that differ most; ${DEFAULT-VALUE} by default.")
  private int top = 10;

  @Option(
      names = "--xmi",
      paramLabel = "FILE",
      description = "Save the CAS, with a view for each parser, and its type system beside it.")
  private @Nullable Path xmi;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "Run each parser so long before it is timed; ${DEFAULT-VALUE} by default.")
  private int warmUp = 3;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The bootstrap's seed; ${DEFAULT-VALUE} by default.")
  private long seed = 1;

  @Spec private CommandSpec command = CommandSpec.create();

  CompareCommand(Terminal terminal) {
    super(
        terminal,
        setting -> List.of(Settings.INPUT, Settings.ENCODING, Settings.LINES).contains(setting));
  }

  @Override
  public Integer call() throws IOException {
    if (limit < 1 || top < 0 || warmUp < 0) {
      throw misuse("--limit must be at least 1, and --top and --warm-up at least 0");
    }
    List<Contender> contenders = named();
    List<String> texts = files.isEmpty() && gold.isEmpty() ? List.of(Input.STANDARD) : files;
    List<String> sources = new ArrayList<>(texts.stream().map(Input::name).toList());
    gold.forEach(path -> sources.add(path.toString()));
    if (xmi != null) {
      List<Path> inputs = new ArrayList<>(sources.stream().map(Path::of).toList());
      contenders.forEach(contender -> inputs.add(Path.of(contender.kind())));
      SavedViews.check(xmi, inputs);
    }
    Corpus corpus = read(texts);
    if (corpus.size() == 0) {
      throw new IOException(String.join(", ", sources) + ": no sentence to parse");
    }
    try (Arena arena = new Arena(classPath(contenders))) {
      for (Contender contender : contenders) {
        progress("loading " + contender.name());
        arena.enter(contender);
      }
      Comparison comparison =
          arena.run(corpus, Duration.ofSeconds(warmUp), xmi, name -> progress("running " + name));
      terminal.write(format.write(comparison, sources, top, seed));
    } catch (SettingException e) {
      throw misuse(String.valueOf(e.getMessage()));
    }
    return 0;
  }

  private List<Contender> named() {
    List<Contender> contenders = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (String parser :
        !parsers.isEmpty() ? parsers : isUniversal() ? List.of("ud") : List.of("hpsg", "overlay")) {
      Contender contender;
      try {
        contender = Contender.of(parser);
      } catch (IllegalArgumentException e) {
        throw misuse(String.valueOf(e.getMessage()));
      }
      if (!names.add(contender.name())) {
        throw misuse("two parsers are named " + contender.name() + "; rename one with NAME=");
      }
      contenders.add(contender);
    }
    return contenders;
  }

  private boolean isUniversal() {
    return Stream.concat(gold.stream(), files.stream().map(Path::of)).anyMatch(Corpus::isUniversal);
  }

  /** Gathers the jars, and adds CoreNLP to the default parsers if it is there. */
  private ClassPath classPath(List<Contender> contenders) throws IOException {
    ClassPath classPath = new ClassPath(Main.class);
    for (String entries : classPaths) {
      classPath.add(entries);
    }
    if (contenders.stream().anyMatch(Contender::isCoreNlp) && !classPath.addCoreNlp()) {
      throw new IOException(ClassPath.BUILD_CORENLP);
    } else if (parsers.isEmpty() && classPath.addCoreNlp()) {
      contenders.add(Contender.of(isUniversal() ? "corenlp-ud" : "corenlp"));
    } else if (parsers.isEmpty()) {
      terminal.say(ClassPath.BUILD_CORENLP);
    }
    return classPath;
  }

  private Corpus read(List<String> texts) throws IOException {
    Corpus treebank = new Corpus();
    for (Path path : gold) {
      treebank.addTreebank(path);
    }
    Corpus corpus = texts.isEmpty() ? treebank : new Corpus();
    for (String file : texts) {
      if (!file.equals(Input.STANDARD) && Corpus.isTreebank(Path.of(file))) {
        corpus.addTreebank(Path.of(file));
      } else {
        readText(file, corpus);
      }
    }
    corpus.limit(limit);
    int unmatched = texts.isEmpty() || gold.isEmpty() ? 0 : corpus.takeGoldFrom(treebank);
    if (unmatched > 0 && unmatched == corpus.size()) {
      throw new IOException(
          gold.get(0) + ": no tree is of a sentence in " + Input.name(texts.get(0)));
    } else if (unmatched > 0) {
      terminal.warn("no gold tree for " + unmatched + " of " + corpus.size() + " sentences");
    }
    return corpus;
  }

  private void readText(String file, Corpus corpus) throws IOException {
    String name = Input.name(file);
    InputReader reader = new InputReader(options.settings(), this);
    try (Input in = Input.open(file, terminal, () -> {})) {
      reader.read(
          in.text(reader, this::warn),
          name,
          message -> warn(name + ": " + message),
          sheet -> {
            corpus.add(sheet);
            if (corpus.size() >= limit) {
              throw new Enough();
            }
          });
    } catch (Enough expected) {
      // The rest of the text is not wanted.
    }
  }

  private void progress(String message) {
    if (Terminal.isInteractive("err")) {
      terminal.say(message);
    }
  }

  private ParameterException misuse(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}
