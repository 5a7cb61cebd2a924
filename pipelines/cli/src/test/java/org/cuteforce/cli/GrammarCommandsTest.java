package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GrammarCommandsTest {
  private static final Path TOY = Run.FIXTURES.resolve("toy");
  private static final String TEXT = "The dog barks.\nThe dog bark.\nZorblat barks.\n";

  @TempDir private Path folder;

  private static String parse(String format) {
    return Run.withInput(TEXT, "parse", "--lines", "--grammar", TOY, "--format", format).out();
  }

  @Test
  void aGrammarGivesAnMrsWhereATreeUnifies() {
    List<String> lines = parse("mrs").lines().toList();
    assertThat(lines.get(0)).contains("_dog_n_1<4:7>");
    assertThat(lines.get(1)).isEmpty();
    assertThat(lines.get(2)).contains("CARG: \"Zorblat\"");
  }

  @Test
  void unificationWithoutAGrammarIsWrongUsage() {
    Run run = Run.of("parse", "--constraint", "unify");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--grammar DIR");
  }

  @Test
  void checkShowsTheRuleThePathAndTheTwoTypes() {
    assertThat(Run.withInput(parse("udx"), "check", "--grammar", TOY))
        .isEqualTo(
            new Run(
                1,
                """
                standard input:2: sb-hd_mc_c over "The dog bark .": at \
                ARGS.REST.FIRST.SPR.FIRST.CONT.HOOK.INDEX.NUM, sg does not unify with pl
                {"derivations": 3, "valid": 2}
                """,
                ""));
  }

  @Test
  void checkReadsIndentedDerivationsHoweverTheyAreSaved() throws IOException {
    String one = parse("udf").lines().findFirst().orElseThrow().replace(" (", "\r\n  (");
    Path file =
        Files.writeString(folder.resolve("trees"), one + "\r\n\r\n" + one, StandardCharsets.UTF_16);
    assertThat(Run.of("check", "--grammar", TOY, file))
        .isEqualTo(new Run(0, "{\"derivations\": 2, \"valid\": 2}\n", ""));
  }

  @Test
  void checkGoesOnAfterABrokenLineOrAMissingFile() {
    String one = parse("udf").lines().findFirst().orElseThrow();
    Run run =
        Run.withInput(one.substring(0, 40) + "\n" + one, "check", "--grammar", TOY, "gone", "-");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("gone: no such file", "standard input:1: ");
    assertThat(run.out()).isEqualTo("{\"derivations\": 2, \"valid\": 1}\n");
  }

  /** Returns a profile of the two sentences that unify, in which the second has a wrong MRS. */
  private Path profile() throws IOException {
    List<String> trees =
        parse("udx").replace("@", "\\s").replace("\\\"", "\\\\\"").lines().toList();
    List<String> meanings = parse("mrs").lines().toList();
    Files.writeString(
        folder.resolve("relations"),
        """
        item:
          i-id :integer
          i-input :string

        parse:
          parse-id :integer
          i-id :integer

        result:
          parse-id :integer
          result-id :integer
          derivation :string
          mrs :string
        """);
    Files.writeString(folder.resolve("item"), "1@The dog barks.\n2@Zorblat barks.\n");
    Files.writeString(folder.resolve("parse"), "1@1\n2@2\n");
    Files.write(
        folder.resolve("result"),
        List.of(
            "1@0@" + trees.get(0) + "@" + meanings.get(0),
            "2@0@" + trees.get(2) + "@" + meanings.get(2).replace("_bark_", "_howl_")));
    return folder;
  }

  @Test
  void checkComparesWithTheGoldMrsOfAProfile() throws IOException {
    assertThat(Run.of("check", "--grammar", TOY, profile()).out())
        .contains("item 2: valid, but its MRS is not the gold one")
        .contains("\"valid\": 2, \"gold_mrs\": 2, \"same_mrs\": 1,");
  }

  @Test
  void evalScoresTheSemanticsAndRepeatsTheSecondTable() throws IOException {
    assertThat(Run.of("eval", "--grammar", TOY, profile()).out())
        .contains("\"validated\": 100.00")
        .containsPattern("\"edm_f1\": 9\\d\\.");
    assertThat(Run.of("eval", folder).out())
        .contains("\"f1\"", "edm_f1")
        .doesNotContain("validated");
    assertThat(Run.of("eval", "--searches", "--grammar", TOY, folder).out())
        .containsSubsequence("| CFG mode", "| Unification mode", "100.0 (57.4)");
  }

  @Test
  void aMistakeInTheGrammarIsShownWithACaret() throws IOException {
    Path config = Files.writeString(folder.resolve("config.tdl"), "grammar-top = \"a\".\n");
    String message = "cuteforce: " + config + ":1:13: expected ':='\n  grammar-top = \"a\".\n";
    assertThat(Run.of("check", "--grammar", folder))
        .isEqualTo(new Run(1, "", message + " ".repeat(14) + "^\n"));
  }
}
