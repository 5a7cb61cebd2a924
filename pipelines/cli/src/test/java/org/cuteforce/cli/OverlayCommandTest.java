package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverlayCommandTest {
  private static final String TEXT = "We saw the boat with a sail.\n";
  private static final String GOLD =
      """
      ( (S (NP-SBJ (PRP We)) (VP (VBD saw) (NP (NP (DT the) (NN boat))
           (PP (IN of) (NP (DT the) (NN keeper))))) (. .)))
      ( (S (NP-SBJ (DT The) (NN tide)) (VP (VBZ has) (VP (VBN turned) (NP (-NONE- *)))) (. .)))
      """;

  @TempDir Path folder;

  private static Run overlay(String input, Object... more) {
    return Run.withInput(
        input, Stream.concat(Stream.of("parse", "--parser", "overlay"), Stream.of(more)).toArray());
  }

  private static JsonNode lastLine(String text) throws IOException {
    List<String> lines = text.lines().toList();
    return new ObjectMapper().readTree(lines.get(lines.size() - 1));
  }

  @Test
  void chunksComeInTheColumnsOfTheSharedTask() {
    assertThat(Run.withInput("The tide turned.", "parse", "--format", "conll2000").out())
        .isEqualTo("The DT B-NP\ntide NN I-NP\nturned VBD B-VP\n. . O\n\n");
  }

  @Test
  void pennHasOneLineForEachLineWhateverTheThreads() {
    String input = (TEXT + "\nThe tide turned.\n").repeat(200);
    String out = overlay(input, "--lines", "--format", "penn", "--threads", "1").out();
    assertThat(out.lines())
        .hasSize(600)
        .endsWith("", "(ROOT (S (NP (DT The) (NN tide)) (VP (VBD turned)) (. .)))");
    assertThat(overlay(input, "--lines", "--format", "penn", "--threads", "3").out())
        .isEqualTo(out);
  }

  @Test
  void aUsersTestIsExplainedInTheTreeOrBesideIt() throws IOException {
    Path tests = Files.writeString(folder.resolve("my.atn"), "block FN1 SUBJ\n-1 modest if \"we\"");
    assertThat(overlay(TEXT, "--networks", tests, "--explain").out())
        .contains("We  -1 modest [FN1]");
    assertThat(overlay(TEXT, "--networks", tests).out()).contains("We  -1\n");
    Run penn = overlay(TEXT, "--networks", tests, "--explain", "--format", "penn");
    assertThat(penn.out().lines()).hasSize(1);
    assertThat(penn.err()).contains("modest");
  }

  @Test
  void allParsesAreListedWithTheirScores() {
    List<String> all = overlay(TEXT, "--all", "--format", "penn").out().lines().toList();
    assertThat(all).hasSizeGreaterThan(2).endsWith("");
    assertThat(all.get(0))
        .matches("-?\\d+\t.*")
        .endsWith(overlay(TEXT, "--format", "penn").out().strip());
    assertThat(overlay(TEXT, "--no-pruning", "--nbest", "2", "--format", "penn").out().lines())
        .containsExactly(all.get(0), all.get(1), "");
  }

  @ParameterizedTest
  @CsvSource({"--networks, block FN1 SUBJECT, 2:11", "--strategy, arc 9, 2:5"})
  void aMistakeInAUsersFileShowsItsLine(String option, String line, String place)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("mine"),
            "# mine\n" + line + (option.equals("--networks") ? "\n+1 a" : ""));
    Run run = overlay(TEXT, option, file);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .startsWith("cuteforce: " + file + ":" + place + ": ")
        .contains("\n" + line + "\n")
        .endsWith("^\n");
  }

  @Test
  void theStatsEndStandardErrorWithTheTotalOfTasks() throws IOException {
    JsonNode one = lastLine(overlay(TEXT, "--strategy", "depth-first", "--stats").err());
    JsonNode three =
        lastLine(overlay(TEXT.repeat(3), "--strategy", "depth-first", "--stats").err());
    assertThat(three.get("tasks").asLong()).isPositive().isEqualTo(3 * one.get("tasks").asLong());
    assertThat(three.get("full_parses").asInt()).isEqualTo(3);
  }

  @Test
  void theLatticesBeforeABadOneAreParsed() {
    Run run =
        overlay(
            "0 1 we 1\n1 2 sail 0.8\n\n0 1 we two\n",
            "--lattice",
            "--strategy",
            "tuned",
            "--format",
            "penn");
    assertThat(run.out()).isEqualTo("(ROOT (S (NP (PRP we)) (VP (VBP sail))))\n");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains(":4:8: expected a number from 0 to 1");
  }

  @ParameterizedTest
  @CsvSource({
    "--parser overlay --beam 2, --beam does not go with --parser overlay",
    "--explain, --explain needs --parser overlay",
    "--parser overlay --format udx, unknown format 'udx' for the overlay parser",
    "--parser overlay --lattice, --lattice needs --strategy",
    "--parser overlay --work-limit 0, is not a number of at least 1",
    "--parser overlay --semantics always, --semantics does not go with --parser overlay"
  })
  void wrongUsageHasStatusTwo(String options, String message) {
    Run run = Run.withInput(TEXT, (Object[]) ("parse " + options).split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void evalScoresPennTreesAndRepeatsBothPapersExperiments() throws IOException {
    Path gold = Files.writeString(folder.resolve("gold.mrg"), GOLD);
    assertThat(Run.of("eval", "--parser", "overlay", folder).out())
        .isEqualTo(
            "{\"sentences\": 2, \"f1\": 100.00, \"crossing\": 0.00, \"exact\": 100.00, \"coverage\": 100.00}\n");
    assertThat(Run.of("eval", "--ablation", gold).out())
        .contains("| on | on | 100.0 |", "| off | off | 100.0 |");
    assertThat(Run.of("eval", "--strategies", gold).out())
        .containsPattern("\\| depth-first \\| \\d+ \\| 100.0 \\|")
        .contains("| strat4 |");
  }

  @Test
  void theExperimentsTakeAUsersStrategyAndNetworks() throws IOException {
    Path gold = Files.writeString(folder.resolve("gold.mrg"), GOLD);
    Path strategy = Files.writeString(folder.resolve("my.strategy"), "arc 5");
    Path networks = Files.writeString(folder.resolve("my.atn"), "never \"tide\"");
    assertThat(Run.of("eval", "--strategies", "--strategy", strategy, gold).out())
        .contains("| " + strategy + " |");
    assertThat(Run.of("eval", "--strategies", "--networks", networks, gold).out())
        .containsPattern("\\| depth-first \\| \\d+ \\| 100.0 \\| 100 \\| 50.0 ");
    assertThat(Run.of("eval", "--ablation", "--networks", networks, gold).out())
        .contains("| on | on | 50.0 |");
  }

  @ParameterizedTest
  @CsvSource({
    "--ablation --parser hpsg, --ablation does not go with --parser hpsg",
    "--ablation --no-pruning, --no-pruning does not go with --ablation",
    "--ablation --strategies, --ablation does not go with --strategies",
    "--strategies --beam 2, --beam does not go with --strategies",
    "--strategy tuned, --strategy needs --parser overlay",
    "--parser overlay --searches, --searches does not go with --parser overlay"
  })
  void evalRefusesOptionsThatItWouldIgnore(String options, String message) {
    Run run = Run.of((Object[]) ("eval gold.mrg " + options).split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void evalScoresTheChunkerOnTheColumnsOfTheSharedTask() throws IOException {
    Path gold =
        Files.writeString(
            folder.resolve("chunks"), "The DT B-NP\ntide NN I-NP\nturned VBD O\n. . O\n");
    assertThat(Run.of("eval", gold).out())
        .isEqualTo("{\"chunk_precision\": 50.00, \"chunk_recall\": 100.00, \"chunk_f1\": 66.67}\n");
  }

  @Test
  void aTunedStrategyLoadsAndNeedsFewerTasks() throws IOException {
    Path gold = Files.writeString(folder.resolve("gold.mrg"), GOLD);
    Run tuned = Run.of("tune", gold, "--text", Run.SAMPLE, "--rounds", "1");
    Path strategy = Files.writeString(folder.resolve("my.strategy"), tuned.out());
    String text = "We saw the boat of the keeper. The tide has turned.";
    assertThat(
            lastLine(overlay(text, "--strategy", strategy, "--stats").err()).get("tasks").asLong())
        .isLessThan(
            lastLine(overlay(text, "--strategy", "depth-first", "--stats").err())
                .get("tasks")
                .asLong());
    assertThat(Run.of("tune", gold, "--text", Run.SAMPLE, "--rounds", "1")).isEqualTo(tuned);
    assertThat(Run.of("tune", gold, "--f1", "101", "--rounds", "1").err())
        .contains("no strategy reached an F1 of 101");
    assertThat(Run.of("tune", gold, "--short-f1", "101", "--rounds", "1").err())
        .contains("(101.00 on short sentences); the best had");
  }
}
