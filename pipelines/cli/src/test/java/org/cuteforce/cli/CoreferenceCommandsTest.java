package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoreferenceCommandsTest {
  private static final String DOCUMENT =
      """
      # newdoc
      1 Mary Mary PROPN NNP _ 3 nsubj _ Entity=(1
      2 Smith Smith PROPN NNP _ 1 flat _ Entity=1)
      3 left leave VERB VBD _ 0 root _ SpaceAfter=No
      4 . . PUNCT . _ 3 punct _ _

      1 She she PRON PRP _ 2 nsubj _ Entity=(1)
      2 sold sell VERB VBD _ 0 root _ _
      3 her her PRON PRP$ _ 4 nmod:poss _ Entity=(1)
      4 car car NOUN NN _ 2 obj _ SpaceAfter=No
      5 . . PUNCT . _ 2 punct _ _

      """
          .replaceAll("(?<!#) ", "\t");

  /** In this corpus, she is someone else. */
  private static final String ODD = DOCUMENT.replace("(1)", "(2)");

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void evalScoresChainsAndReferents() throws IOException {
    assertThat(Run.of("eval", "--coreference", file("a.conllu", DOCUMENT + DOCUMENT)).out())
        .contains("\"documents\": 2,", "\"conll\": 100.00", "\"referents_right\": 100.00");
    // Of the two links that are found, the gold has one.
    assertThat(Run.of("eval", "--coreference", file("b.conllu", ODD)).out())
        .contains(
            "\"muc\": 66.67, \"b_cubed\": 61.54, \"ceaf_e\": 80.00", "\"referents_right\": 0.00");
  }

  @Test
  void evalScoresGapForEachGender() throws IOException {
    String text =
        "\tJohn Miller met Susan Clark. %s smiled.\t%1$s\t29\tJohn Miller\t0\tTRUE\tSusan Clark\t16\tFALSE\t-\n";
    Path gap = file("a.tsv", "1" + text.formatted("He") + "2" + text.formatted("She"));

    assertThat(Run.of("eval", "--coreference", gap).out())
        .contains("\"he_accuracy\": 100.00, \"she_accuracy\": 0.00");
  }

  @Test
  void aModelLearnsTheChainsOfItsCorpusAndIsTheSameEachTime() throws IOException {
    Path odd = file("odd.conllu", ODD.repeat(40));
    Path wordnet = Run.FIXTURES.resolve("wordnet");
    for (String name : new String[] {"a.model", "b.model"}) {
      Run run =
          Run.of(
              "train",
              "--coreference",
              odd,
              "--wordnet",
              wordnet,
              "--output",
              folder.resolve(name));
      assertThat(run.status()).as(run.err()).isZero();
    }

    assertThat(folder.resolve("a.model")).hasSameBinaryContentAs(folder.resolve("b.model"));
    assertThat(Run.of("eval", "--coreference", "--model", folder.resolve("a.model"), odd).out())
        .contains("\"conll\": 100.00");
  }

  @Test
  void aFaultInACorpusIsNamedWithItsLine() throws IOException {
    Run open =
        Run.of("eval", "--coreference", file("a.conllu", DOCUMENT.replace("=(1\n", "=(2\n")));
    Run columns = Run.of("eval", "--coreference", file("a.conll", "#begin document (a)\nword\n"));

    assertThat(open.status()).isOne();
    assertThat(open.err()).contains("a.conllu:2: ", "word 2 closes a mention that is not open");
    assertThat(columns.err()).contains("a.conll:2: ", "five columns");
    assertThat(Run.of("train", "--coreference", "a", "--output", folder.resolve("m")).status())
        .isEqualTo(2);
  }

  @Test
  void compareScoresChainsInEachDocumentByItself() throws IOException {
    Run run =
        Run.of(
            "compare",
            "--warm-up",
            0,
            "--format",
            "json",
            "--parser",
            "entities",
            file("a.conllu", DOCUMENT + DOCUMENT));

    assertThat(run.out())
        .as(run.err())
        .contains("\"chains\":{\"value\":100.0", "\"pronouns\":{\"value\":100.0");
  }

  @Test
  void compareScoresNamesWithTheirTypes() throws IOException {
    Path gold =
        file("a.iob2", "Mary\tB-PER\nSmith\tI-PER\nlives\tO\nin\tO\nLondon\tB-ORG\n.\tO\n\n");
    Run run = Run.of("compare", "--warm-up", 0, "--format", "json", "--parser", "entities", gold);

    assertThat(run.out()).as(run.err()).contains("\"names\":{\"value\":50.0");
  }
}
