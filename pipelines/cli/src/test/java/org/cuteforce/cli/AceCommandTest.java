package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AceCommandTest {
  private static final Path TOY = Run.FIXTURES.resolve("toy");
  private static final String DOG = "The dog barks.\n";

  @TempDir Path folder;

  private static String parsed(String format) {
    return Run.withInput(DOG, "parse", "--lines", "--format", format).out().strip();
  }

  @Test
  void theVersionNamesBothParsers() {
    assertThat(Run.of("ace", "-V").out()).startsWith("CuteForce").contains("ACE version 0.9.34");
  }

  @Test
  void aPlainAnswerHasWhatParsePrints() {
    Run run = Run.withInput(DOG + "\n", "ace", "--rooted-derivations", "--udx");

    assertThat(run.out())
        .isEqualTo("SENT: " + DOG + parsed("mrs") + " ;  " + parsed("udx") + "\n\n\nSKIP: \n\n\n");
    assertThat(run.err()).containsOnlyOnce("predicted").contains("NOTE: parsed 1 / 2 sentences");
    assertThat(Run.withInput(DOG, "ace").out()).contains(" ;  (1 sb-hd_mc_c ").doesNotContain("@");
  }

  @Test
  void optionsLeaveOutPartsOrBreakLines() {
    assertThat(Run.withInput(DOG, "ace", "-qT").out()).isEqualTo(parsed("mrs") + "\n\n\n");
    assertThat(Run.withInput(DOG, "ace", "-R").out())
        .isEqualTo("SENT: " + DOG + "NOTE: 1 readings\n\n\n");
    String formatted = Run.withInput(DOG, "ace", "-qTf1").out().strip();
    assertThat(formatted).hasLineCount(7).contains("\n [ _dog_n_1<4:7>", "\nHCONS: <");
    assertThat(formatted.replaceAll("\n ?", " ")).isEqualTo(parsed("mrs"));
    assertThat(Run.withInput("We saw the otter with a lantern.", "ace", "-qTn3").out().strip())
        .hasLineCount(3);
  }

  @Test
  void theLabelledTreeHasTheShapeOfTheDerivation() {
    assertThat(Run.withInput("Dogs chased \"it\".", "ace", "--report-labels").out())
        .contains(" ;  (\"S\" (\"NP\" (\"N\" (\"N\" (\"Dogs\")))) (\"VP\" ", "(\"\\\"\")");
  }

  @Test
  void aGrammarsFolderOrConfigurationValidatesAndAnImageDoesNot() throws IOException {
    String text = DOG + "The dog bark.\n";
    for (Path grammar : List.of(TOY, TOY.resolve("ace/config.tdl"))) {
      Run run = Run.withInput(text, "ace", "-g", grammar, "--tsdb-stdout");
      assertThat(run.out()).containsOnlyOnce("(:readings . 1)").contains("SKIP: The dog bark.");
      assertThat(run.out() + run.err()).doesNotContain("predicted");
    }
    Path image = Files.write(folder.resolve("erg.dat"), new byte[] {0, 1, 2});
    Run run = Run.withInput(text, "ace", "-g", image, "--tsdb-stdout");
    assertThat(run.out()).contains("(:predicted . 1)").doesNotContain("SKIP");
    assertThat(run.err()).containsOnlyOnce("predicted").contains(image.toString());
    assertThat(Run.of("ace", "-g", folder.resolve("none.dat")).status()).isEqualTo(1);
  }

  @Test
  void rootsReplaceThoseOfTheGrammar() {
    assertThat(
            Run.withInput(DOG, "ace", "-g", TOY, "--rooted-derivations", "-r", "root_informal")
                .out())
        .contains(" ;  (root_informal ");
    assertThat(Run.withInput("The dog barks", "ace", "-g", TOY, "-r", "root_strict").out())
        .startsWith("SKIP");
    assertThat(Run.of("ace", "-g", TOY, "-r", "root_none").err()).contains("-r: ", "root_none");
  }

  @Test
  void rootsChooseAmongPredictedResults() {
    String text = DOG + "The old dog.\n";
    assertThat(Run.withInput(text, "ace", "-R", "-r", "root_informal").out())
        .contains("SENT: " + DOG, "SKIP: The old dog.");
    assertThat(Run.withInput(text, "ace", "-R", "-r", "root_frag root_inffrag").out())
        .contains("SKIP: " + DOG, "SENT: The old dog.");
  }

  @Test
  void aLineThatIsGivenUpOnSaysWhyAndCostsNoOther() {
    String text = "a b c d e\n[ LTOP: h0 ]\n" + "x".repeat(1_000_001) + "\n" + DOG;
    assertThat(Run.withInput(text, "ace", "--max-words=4", "--tsdb-stdout").out().split("\n\n\n"))
        .satisfiesExactly(
            answer -> assertThat(answer).contains("(:error . \"too many words"),
            answer -> assertThat(answer).contains("transfer is not supported"),
            answer -> assertThat(answer).contains("more than 1000000 characters"),
            answer -> assertThat(answer).contains("(:readings . 1)"));
    String endless = "the dog barks and ".repeat(400);
    assertThat(Run.withInput(endless, "ace", "--timeout=1e-9").out()).startsWith("ERROR: timeout");
  }

  @Test
  void aFileIsReadHoweverItWasSavedAndTuningHasNoEffect() throws IOException {
    Path file =
        Files.writeString(folder.resolve("in"), "The dog barks.\r\n", StandardCharsets.UTF_16);
    String expected = Run.withInput(DOG, "ace", "--udx=all").out();

    assertThat(Run.of("ace", "--udx", file).out()).isEqualTo(expected);
    assertThat(Run.withInput("\uFEFFThe dog barks.\r\n", "ace", "--udx").out()).isEqualTo(expected);
    String tuning = "--udx -vv -p --max-chart-megabytes=9 --disable-generalization --ubertagging ";
    assertThat(Run.of((Object[]) ("ace " + tuning + file).split(" ", 8)).out()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "-e,generation",
    "--transfer-config=a,transfer",
    "--itsdb-forest,forest",
    "-Ga,compil"
  })
  void otherTasksAreRefusedByName(String option, String task) {
    Run run = Run.of("ace", option);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(task, "not supported");
  }

  @Test
  void aTransferGrammarIsRefused() throws IOException {
    Path config = Files.writeString(folder.resolve("config.tdl"), "transfer := yes.\n");
    assertThat(Run.of("ace", "-g", config).err()).contains("transfer is not supported");
  }

  @Test
  void aLineIsAnsweredBeforeTheNextComes() throws Exception {
    PipedOutputStream typed = new PipedOutputStream();
    PipedInputStream printed = new PipedInputStream();
    Terminal terminal =
        new Terminal(
            new PipedInputStream(typed),
            new PipedOutputStream(printed),
            OutputStream.nullOutputStream());
    CompletableFuture<Integer> run =
        CompletableFuture.supplyAsync(() -> Main.run(terminal, "ace", "-R"));
    typed.write(DOG.getBytes(StandardCharsets.UTF_8));
    typed.flush();

    assertThat(
            new BufferedReader(new InputStreamReader(printed, StandardCharsets.UTF_8)).readLine())
        .isEqualTo("SENT: The dog barks.");
    typed.close();
    assertThat(run.get()).isZero();
  }

  @Provide
  Arbitrary<List<String>> awkwardLines() {
    return Arbitraries.of(
            "dog", "runs", " ", "\"", "\\", "\r", "\0", "\u2028", "(", ";", "😀", "SKIP:")
        .list()
        .ofMaxSize(8)
        .map(pieces -> String.join("", pieces))
        .list()
        .ofSize(20);
  }

  @Property(tries = 10, seed = "1")
  void eachLineGetsOneAnswerWithTwoEmptyLines(
      @ForAll("awkwardLines") List<String> lines, @ForAll boolean tsdb) {
    String text = String.join("\n", lines) + "\n";
    String out = Run.withInput(text, "ace", "--tsdb-notes", tsdb ? "--tsdb-stdout" : "-f").out();

    assertThat(out.split("\n\n\n", -1)).hasSize(lines.size() + 1);
    assertThat(out.lines().filter(String::isEmpty)).hasSize(2 * lines.size());
    assertThat(out).doesNotContain("ERROR", "\r", "\u2028");
  }

  @Test
  void zeroAsksForAllReadingsAndEachVerdictHasItsNotation() {
    String lengthy = "The dog ".repeat(8) + "barks him.\n";
    // Two entries for the noun, two inflections of each, and two places for the period.
    assertThat(Run.withInput(DOG, "ace", "-g", TOY, "-R", "-n", "0").out())
        .contains("NOTE: 8 readings");
    Run run = Run.withInput("they barks.\n" + lengthy, "ace", "-g", TOY, "--explain");
    assertThat(run.out()).contains("SKIP: they barks.").containsOnlyOnce("ERROR: ");
    assertThat(run.out() + run.err()).contains("over 12 words", "does not unify with");
    assertThat(Run.withInput(lengthy, "ace", "-g", TOY, "-n0").out())
        .startsWith("SKIP: ")
        .doesNotContain("ERROR");
  }

  @Test
  void predictedRootsAcceptWhatTheGrammarsWould() {
    String text = DOG + "The dog barks\nThe big dog.\n";
    assertThat(Run.withInput(text, "ace", "-R", "-r", "root_strict root_frag").err())
        .contains("parsed 2 / 3");
    assertThat(Run.withInput(text, "ace", "-R", "-r", "root_informal root_frag").err())
        .contains("parsed 3 / 3");
    assertThat(Run.of("ace", "-r", "root_strcit").err()).contains("no root condition root_strcit");
  }

  @Test
  void aPrefixOfALongOptionWillDo() {
    assertThat(Run.withInput(DOG, "ace", "--rooted-derivation").out())
        .isEqualTo(Run.withInput(DOG, "ace", "--rooted-derivations").out())
        .contains("(root_");
  }

  @Test
  void yyInputBringsItsOwnTokensAndOffsets() {
    String line =
        "(1, 0, 1, <0:4>, 1, \"Dogs\", 0, \"null\", \"NNS\" 1.0) (2, 1, 2, <10:14>, 1, \"bark\", 0, \"null\", \"VBP\" 1.0)\n";
    assertThat(Run.withInput(line + "(1, 0,\n" + line, "ace", "-y", "-T").out())
        .containsSubsequence(
            "_dog_n_1<0:4>",
            "_bark_v_1<10:14>",
            "ERROR: ",
            "no YY token at character 1",
            "_bark_v_1<10:14>");
  }

  @Test
  void sentencesThatTimeOutDoNotHoldUpTheNext() {
    String endless = "the dog that chased a cat and ".repeat(10_000) + "it barks.\n";
    Run run =
        Run.withInput(
            endless.repeat(2) + DOG,
            "ace",
            "-R",
            "--timeout",
            "2",
            "--beam",
            "1024",
            "--threads",
            "2");
    assertThat(run.out())
        .containsSubsequence("ERROR: timeout", "ERROR: timeout", "NOTE: 1 readings");
  }
}
