package org.cuteforce.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Times what a user waits for: each tool's own command, from its start to its end. */
public final class ColdBenchmark {
  /** Beyond this, a peer alone would take the five minutes. */
  private static final int MOST_FOR_PEERS = 10_000;

  private ColdBenchmark() {}

  /** Takes a text; then a Python with spaCy, and {@code --all} to run the peers at every size. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of(args));
    boolean all = words.remove("--all");
    if (words.size() != 1 && !(words.size() == 3 && words.get(1).equals("--spacy"))) {
      System.err.println("usage: benchmarks/cold FILE [--spacy PYTHON] [--all]");
      System.exit(2);
    }
    String python = words.size() == 1 ? "" : words.get(2);
    String text = Processes.text(words.get(0));
    Processes.seconds(
        "", Processes.LAUNCHER, "parse", Processes.file(".txt", Stream.of("It builds.")));
    Table.start(
        "Whole processes, in seconds",
        "Sentences",
        "`--format facts`",
        "with `--threads 1`",
        "CoreNLP's tree",
        "spaCy",
        "Over CoreNLP");
    row("the file", Processes.file(".txt", text.lines()), python, true);
    for (int count : new int[] {1, 1000, 10_000, 100_000}) {
      Path file = Processes.file(".txt", Processes.sentences(text, count).map(one -> one + "\n"));
      row(Table.number(count, 0), file, python, all || count <= MOST_FOR_PEERS);
    }
  }

  private static void row(String name, Path file, String python, boolean withPeers)
      throws IOException, InterruptedException {
    double own = Processes.seconds("", Processes.LAUNCHER, "parse", "--format=facts", file);
    double alone =
        Processes.seconds("", Processes.LAUNCHER, "parse", "--format=facts", "--threads=1", file);
    double coreNlp = withPeers ? coreNlp(file) : 0;
    Path script = Path.of(Processes.LAUNCHER).resolveSibling("benchmarks/spacy_peer.py");
    Table.row(
        name,
        Table.number(own, 2),
        Table.number(alone, 2),
        withPeers ? Table.number(coreNlp, 1) : "",
        withPeers && !python.isEmpty()
            ? Table.number(Processes.seconds("", python, script, file), 1)
            : "",
        withPeers ? Table.ratio(coreNlp / own) : "");
  }

  private static double coreNlp(Path file) throws IOException, InterruptedException {
    file.resolveSibling(file.getFileName() + ".out").toFile().deleteOnExit();
    return Processes.seconds(
        "",
        Path.of(System.getProperty("java.home"), "bin", "java"),
        "-cp",
        System.getProperty("java.class.path"),
        "edu.stanford.nlp.pipeline.StanfordCoreNLP",
        "-annotators",
        "tokenize,pos,parse",
        "-parse.model",
        "edu/stanford/nlp/models/srparser/englishSR.ser.gz",
        "-parse.buildgraphs",
        "false",
        "-outputDirectory",
        file.resolveSibling("."),
        "-file",
        file);
  }
}
