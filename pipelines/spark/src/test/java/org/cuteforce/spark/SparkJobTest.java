package org.cuteforce.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatException;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.cuteforce.CuteForce;
import org.cuteforce.engine.Settings;
import org.cuteforce.format.Format;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparkJobTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          in                                   | name the input and the output
          in out --threads 2                   | Unknown option
          in out --to text                     | --to is parquet or jsonl
          in out --partitions 0                | at least 1
          in out --encoding runes              | is not an encoding
          in out --result-column text          | a name of its own
          in out --format xml                  | choose from tree, udf
          in out --format udx --parser overlay | for the overlay parser
          in out --format mrs --semantics validated | needs --grammar DIR
          in out --constraint unify            | needs --grammar DIR
          in out --beam 0                      | from 1 to 1024
          in out --beam 8 --backtrack baseline | choose one
          in out --nbest 2 --backtrack none    | needs a beam
          in out --beam 8 --parser overlay     | does not go with --parser overlay
          in out --no-pruning                  | needs --parser overlay
          """)
  void wrongUsageIsExplainedWithoutStartingSpark(String args, String message) {
    Run run =
        Run.in(
            () -> {
              throw new AssertionError("Spark was started");
            },
            (Object[]) args.split(" "));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void helpNamesTheOptionsOfTheJobAndOfTheParsers() {
    assertThat(Run.of("--help").out()).contains("IN... OUT", "--overwrite", "--beam", "--networks");
  }

  @Test
  void outputIsReplacedOnlyOnRequestAndOnlyIfAJobWroteIt() throws IOException {
    Path in = Files.writeString(folder.resolve("in.txt"), "First.");
    Path out = folder.resolve("out.jsonl");
    assertThat(Run.of(in, out).status()).isZero();
    Files.writeString(in, "Second.");

    Run refused = Run.of(in, out);
    assertThat(refused.status()).isOne();
    assertThat(refused.err()).contains(out + ": exists", "--overwrite");
    assertThat(Run.of("--overwrite", "--model", in, in, out).err())
        .contains(in.toString(), "model");
    assertThat(Run.lines(out)).singleElement().asString().contains("First.");

    assertThat(Run.of("--overwrite", in, out).status()).isZero();
    assertThat(Run.lines(out)).singleElement().asString().contains("Second.");

    Path notes = Files.writeString(out.resolve("notes.md"), "Mine.");
    assertThat(Run.of("--overwrite", in, out).err()).contains("holds notes.md");
    assertThat(Run.of("--overwrite", in, notes).err()).contains("not a folder");
    assertThat(notes).hasContent("Mine.");
  }

  @Test
  void aJobThatFailsLeavesTheOldOutputAndNothingElse() throws IOException {
    Path in = Files.writeString(folder.resolve("in.txt"), "First.");
    Path out = folder.resolve("out.jsonl");
    assertThat(Run.of(in, out).status()).isZero();
    JavaSparkContext context = JavaSparkContext.fromSparkContext(Run.spark().sparkContext());
    Output output =
        new Output(Location.of(out.toString(), context.hadoopConfiguration()), Layout.JSONL, true);
    JavaRDD<String> failing = context.parallelize(List.of(1, 0), 2).map(n -> "{}".repeat(1 / n));

    assertThatException()
        .isThrownBy(() -> output.writeLines(new Plan(Run.spark(), null, null, 2), failing))
        .withMessageContaining("by zero");

    assertThat(Run.lines(out)).singleElement().asString().contains("First.");
    assertThat(out.resolve("_SUCCESS")).exists();
    assertThat(Run.of("--overwrite", in, out).status()).isZero();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.txt", "out.jsonl");
  }

  @Test
  void inputAndOutputMustLieApartEvenThroughALink() throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Files.writeString(in.resolve("part-0-a"), "Keep me.");
    Path link = Files.createSymbolicLink(folder.resolve("link"), in);

    for (Path out : List.of(in, link, in.resolve("out"), folder)) {
      assertThat(Run.of("--overwrite", in, out).err()).contains("must lie apart");
    }
    assertThat(in.resolve("part-0-a")).hasContent("Keep me.");
  }

  @Test
  void missingOrMixedInputIsNamed() throws IOException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Path out = folder.resolve("out");

    assertThat(Run.of(in.resolve("gone"), out).err()).contains("gone: no such file or folder");
    assertThat(Run.of(in, out).err()).contains("no files to read");
    Path text = Files.writeString(in.resolve("a.txt"), "Hello.");
    assertThat(Run.of("--text-column", "body", in, out).err()).contains("needs --from jsonl");
    assertThat(Run.of("--model", "gone", in, out).err()).contains("gone: no such file");
    assertThat(Run.of("--grammar", in, text, out).err()).contains("not a grammar");
    assertThat(Run.of("--grammar", ".", text, out).err())
        .contains(Path.of(".").toAbsolutePath() + ": ");
    assertThat(Run.of("--parser", "overlay", "--strategy", "luck", text, out).err())
        .contains("luck: no such file, and none of the strategies", "tuned");
    Files.writeString(in.resolve("b.jsonl"), "{}");
    assertThat(Run.of(in, out).err()).contains("a.txt and", "b.jsonl", "--from");
    assertThat(out).doesNotExist();
  }

  @Test
  void allTasksOfAJvmShareOneParser() {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(Run.spark().sparkContext());
    Broadcast<SharedParser> shared = SharedParser.broadcast(Settings.defaults(), context);

    List<Integer> seen =
        context
            .parallelize(List.of(1, 2, 3, 4, 5, 6), 6)
            .map(task -> System.identityHashCode(shared.value().parser()))
            .collect();

    assertThat(seen).hasSize(6).containsOnly(System.identityHashCode(shared.value().parser()));
  }

  @Test
  void aSentenceOnWhichTheParserFailsIsKeptBesideTheOthers() throws IOException {
    CuteForce parser = CuteForce.load();
    Pipeline fragile =
        Pipeline.of(
                Stage.of(
                    Layers.POS_TAGS,
                    sheet -> {
                      if (sheet.sentence().text().startsWith("One")) {
                        throw new IllegalStateException("stuck");
                      }
                      return parser.parse(sheet.sentence()).get(Layers.POS_TAGS);
                    }))
            .then(parser.pipeline());
    Tally tally = new Tally();
    byte[] text = "One.\nWe sail.\nThey row.".getBytes(StandardCharsets.UTF_8);

    Settings settings =
        Settings.defaults().with(Settings.LINES, true).with(Settings.FORMAT, "facts");

    Row row =
        new RowParser(() -> new Printer(fragile, Format.FACTS), settings, tally)
            .document("f", 5, text, true);

    String error = "f:5: sentence 1: the parser failed: java.lang.IllegalStateException: stuck";
    Row[] sentences = (Row[]) row.get(2);
    assertThat(sentences).extracting(RowParser::errorOf).containsExactly(error, null, null);
    assertThat(sentences[2].getString(3)).startsWith("They row.\trow\t");
    assertThat(row.get(3)).isEqualTo(error);
    assertThat(tally.summary())
        .containsExactly(error, "sentences parsed: 2, rows with an error: 1, warnings: 0");
  }
}
