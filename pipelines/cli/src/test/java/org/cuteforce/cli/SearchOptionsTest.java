package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuteforce.cli.Run.SAMPLE;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchOptionsTest {
  private static final String TEXT = "She saw the man with a telescope.\n\nDogs  bark.\r\n";

  private static Run parse(String options) {
    return Run.withInput(TEXT, (Object[]) ("parse " + options).split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "--beam 8, constraint=cfg beam=8",
    "--beam 8 --backtrack none, constraint=cfg beam=8",
    "--beam 1, constraint=cfg backtrack=none",
    "--backtrack none --constraint none, constraint=none backtrack=none",
    "--backtrack baseline, constraint=cfg backtrack=baseline",
    "--beam 1 --backtrack optimistic, constraint=cfg backtrack=optimistic"
  })
  void theOptionsChooseTheSearch(String options, String mode) {
    assertThat(parse("--format json " + options).out()).contains("\"" + mode + "\"");
  }

  @Test
  void theBestDerivationsOfASentenceEndWithAnEmptyLine() {
    assertThat(parse("--lines --format udx --nbest 2").out().lines().map(String::isEmpty))
        .containsExactly(false, false, true, true, false, false, true);
    assertThat(parse("--format penn --nbest 2").out().lines().findFirst().orElseThrow())
        .matches("-?[0-9.]+\t\\(ROOT .*");
    assertThat(parse("--nbest 2").out())
        .startsWith("# rank = 1\n# score = ")
        .contains("# rank = 2");
  }

  @ParameterizedTest
  @CsvSource({"--trace", "--incremental", "--incremental --lines", "--incremental --trace"})
  void watchingTheParserLeavesItsOutputAsItIs(String options) {
    String plain = "--format udx" + (options.contains("--lines") ? " --lines" : "");

    assertThat(parse("--format udx " + options).out()).isEqualTo(parse(plain).out());
    assertThat(Run.of("parse", "--format", "json", options.split(" ")[0], SAMPLE).out())
        .isEqualTo(Run.of("parse", "--format", "json", SAMPLE).out());
  }

  @Test
  void theTraceTellsEachTransitionWithItsScore() {
    assertThat(parse("--trace --backtrack none").err())
        .containsPattern("   1 ACTIVE She/n_-_pr-she_le \\[-?\\d+]")
        .containsPattern("PASSIVE sb-hd_mc_c \\[-?\\d+]  over ")
        .contains("ACCEPT");
  }

  @Test
  void theTraceTellsVetoesAndBacktracks() {
    Run run =
        Run.withInput("The army needs increased.", "parse", "--backtrack", "optimistic", "--trace");

    assertThat(run.err())
        .containsSubsequence(
            "failure after step", "vetoed PASSIVE", "backtrack to step 2,", "ACCEPT");
  }

  @Test
  void theLiveViewHasALineForEachWordAndOneForTheEnd() {
    assertThat(parse("--incremental --lines").err().lines().map(line -> line.split(" ")[0]))
        .containsExactly(
            "She",
            "saw",
            "the",
            "man",
            "with",
            "a",
            "telescope.",
            "(end)",
            "Dogs",
            "bark.",
            "(end)");
  }

  @Test
  void theTablesSetOurFiguresBesideThePublishedOnes() {
    Run run = Run.of("eval", "--searches", Run.FIXTURES.resolve("profile"));

    assertThat(run.out())
        .containsPattern("\\| Coverage, % \\| [0-9.]+ \\(75.4\\) \\| [0-9.]+ \\(88.0\\)")
        .contains("| CFG, gold supertags |");
  }
}
