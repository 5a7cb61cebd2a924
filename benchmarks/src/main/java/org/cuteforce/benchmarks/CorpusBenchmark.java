package org.cuteforce.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times {@code find} against all facts, and a table against the same texts as lines. */
public final class CorpusBenchmark {
  private static final int ROWS = 100_000;

  private CorpusBenchmark() {}

  /** Takes {@code find} with a pattern and a folder, or {@code table} with a text. */
  public static void main(String[] args) throws IOException, InterruptedException {
    String command = Processes.LAUNCHER;
    Processes.seconds("", command, "parse", Processes.file(".txt", Stream.of("It builds.")));
    if (args.length == 3 && args[0].equals("find")) {
      report(
          "`find`",
          Processes.seconds("", command, "find", args[1], args[2]),
          "`parse --format facts`",
          Processes.seconds("", command, "parse", "--format=facts", args[2]));
    } else if (args.length == 2 && args[0].equals("table")) {
      List<String> texts = Processes.sentences(Processes.text(args[1]), ROWS).toList();
      Stream<String> rows =
          IntStream.range(0, ROWS)
              .mapToObj(i -> i + ",\"" + texts.get(i).replace("\"", "\"\"") + '"');
      Path table = Processes.file(".csv", Stream.concat(Stream.of("id,text"), rows));
      Path lines = Processes.file(".txt", texts.stream());
      report(
          "a table",
          Processes.seconds("-Xmx256m", command, "parse", "--format=facts", "--keep=id", table),
          "`--lines`",
          Processes.seconds("-Xmx256m", command, "parse", "--format=facts", "--lines", lines));
    } else {
      System.err.println("usage: benchmarks/corpus find PATTERN FOLDER | table FILE");
      System.exit(2);
    }
  }

  private static void report(String name, double seconds, String peer, double peerSeconds) {
    Table.start("Whole processes, in seconds", name, peer, "Speed over that");
    Table.row(
        Table.number(seconds, 1), Table.number(peerSeconds, 1), Table.ratio(peerSeconds / seconds));
  }
}
