package org.cuteforce.cli;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.cuteforce.CuteForce;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.SentenceReader;
import org.cuteforce.train.corpus.PennTree;
import org.cuteforce.train.corpus.PennTrees;
import org.cuteforce.train.tuning.StrategyTuner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cuteforce tune}. */
@Command(
    name = "tune",
    description = "Finds the chart parser's strategy that needs the fewest tasks, and prints it.",
    sortOptions = false)
final class TuneCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "TREES",
      arity = "1..*",
      description = "Files of Penn-style gold trees, or folders of .mrg files.")
  private List<Path> trees = new ArrayList<>();

  @Option(
      names = "--text",
      paramLabel = "FILE",
      description = "More plain text to estimate the arc weights from. Repeatable.")
  private List<String> texts = new ArrayList<>();

  @Option(names = "--lines", description = "Take each line of that text as one sentence.")
  private boolean lines;

  @Option(
      names = "--networks",
      paramLabel = "FILE",
      description = "Networks and preference tests to lay over the built-in ones. Repeatable.")
  private List<Path> networks = new ArrayList<>();

  @Option(
      names = "--f1",
      paramLabel = "PERCENT",
      description = "The F1 to keep, if it is higher than depth-first's.")
  private double leastF1;

  @Option(
      names = "--short-f1",
      paramLabel = "PERCENT",
      description = "The same for the sentences of up to 12 words.")
  private double leastShortF1;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      converter = Count.class,
      description = "Try to change each weight up to N times; ${DEFAULT-VALUE} by default.")
  private int rounds = 3;

  TuneCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    List<PennTree> gold = PennTrees.readAll(trees);
    StrategyTuner tuner = new StrategyTuner(CuteForce.load(), networks);
    for (String file : texts) {
      learn(file, tuner);
    }
    String strategy;
    try {
      strategy = tuner.tune(gold, leastF1, leastShortF1, rounds, terminal::say);
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
    terminal.write(strategy.getBytes(StandardCharsets.UTF_8));
    return 0;
  }

  private void learn(String file, StrategyTuner tuner) throws IOException {
    String name = Input.name(file);
    try (Input in = Input.open(file, terminal, () -> {})) {
      Reader text = in.text(terminal::warn);
      Consumer<String> warnings = message -> terminal.warn(name + ": " + message);
      SentenceReader sentences =
          lines ? SentenceReader.ofLines(text, warnings) : SentenceReader.ofText(text, warnings);
      for (Sentence sentence = sentences.read(); sentence != null; sentence = sentences.read()) {
        tuner.learnFrom(sentence);
      }
    }
  }
}
