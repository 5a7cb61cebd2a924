package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SemanticsCommandTest {
  private static final String TEXT = "Dogs bark.\n\n";

  private static String parse(String... options) {
    Run run =
        Run.withInput(
            TEXT, Stream.concat(Stream.of("parse", "--lines"), Stream.of(options)).toArray());
    assertThat(run.err()).isEmpty();
    return run.out();
  }

  @Test
  void eachSemanticFormatHasALineForASentenceAndAnEmptyOneForABlank() {
    for (String format : List.of("mrs", "mrs-json", "eds", "dmrs")) {
      assertThat(parse("--format", format)).matches(".*_bark_v_1.*\n\n");
    }
  }

  @Test
  void jsonHasTheMeaningAndThePicturesShowItOnRequest() {
    assertThat(parse("--format", "json"))
        .contains("_bark_v_1")
        .isEqualTo(parse("--format", "json", "--semantics", "always"));
    String opened = "<details class=\"meaning\" open";
    assertThat(parse("--format", "svg")).doesNotContain("_bark_v_1");
    assertThat(parse("--format", "html")).contains("_bark_v_1").doesNotContain(opened);
    assertThat(parse("--format", "svg", "--semantics", "always"))
        .contains("_bark_v_1", "predicted");
    assertThat(parse("--format", "html", "--semantics", "always")).contains(opened, "predicted");
  }

  @Test
  void factsHaveOneHeaderEvenWithoutARow() {
    assertThat(parse("--format", "facts").lines())
        .hasSize(2)
        .last()
        .asString()
        .startsWith("Dogs bark.\tbark\tARG1\tDogs\t");
    assertThat(Run.of("parse", "--format", "facts").out()).startsWith("sentence\t").hasLineCount(1);
  }

  @Test
  void triplesHaveOneHeaderEvenWithoutARow() {
    assertThat(parse("--format", "triples").lines())
        .hasSize(2)
        .last()
        .asString()
        .startsWith("-\t1\t1\tDogs\tbark\t\t\t\t\tyes\t\t\t")
        .endsWith("\tDogs bark.");
    assertThat(Run.of("parse", "--format", "triples").out())
        .startsWith("document\t")
        .hasLineCount(1);
  }

  @Test
  void validatedSemanticsNeedsAGrammar() {
    Run run = Run.of("parse", "--format", "mrs", "--semantics", "validated");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--semantics validated needs --grammar DIR");
  }

  @Test
  void underAGrammarAnUnvalidatedSentenceIsPredictedOnlyOnRequest() {
    Object toy = Run.FIXTURES.resolve("toy");
    String text = "Zebras deliberately overestimated quantum economics.";

    assertThat(Run.withInput(text, "parse", "--grammar", toy, "--format", "mrs").out())
        .isEqualTo("\n");
    assertThat(
            Run.withInput(
                    text, "parse", "--grammar", toy, "--format", "mrs", "--semantics", "always")
                .out())
        .contains("_zebra_n_1");
  }

  @Test
  void aBatchWritesItIntoTheCasOnRequest(@TempDir Path folder) throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("in")).resolve("a"), TEXT);

    assertThat(
            Run.of("batch", "--semantics", "always", folder.resolve("in"), folder.resolve("out"))
                .status())
        .isZero();
    assertThat(folder.resolve("out/a.xmi"))
        .content()
        .contains("holds=\"yes\"", "predicted=\"true\"");
  }
}
