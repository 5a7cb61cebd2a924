package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UdCommandTest {
  private static final String GOLD =
"""
# sent_id = a
# note = kept
1\tDogs\tdog\tNOUN\tNNS\tNumber=Plur\t2\tnsubj\t_\tOwn=1
2\tbark\tbark\tVERB\tVBP\t_\t0\troot\t_\t_

""";

  @TempDir Path folder;

  @Test
  void aConlluFileIsFilledInHoweverItWasSaved() throws IOException {
    Path clean = Files.writeString(folder.resolve("a.conllu"), GOLD);
    Path saved =
        Files.writeString(
            folder.resolve("b.CONLLU"), "\uFEFF" + GOLD.strip().replace("\n", "\r\n"));

    String out = Run.of("parse", "--format", "ud", clean).out();

    assertThat(out)
        .startsWith("# sent_id = a\n# note = kept\n# text = Dogs bark\n1\tDogs\tdog\tNOUN\tNNS\t")
        .contains("\tOwn=1\n")
        .isEqualTo(Run.of("parse", "--format", "ud", saved).out());
    assertThat(Run.withInput(GOLD, "parse", "--format", "ud", "--input", "conllu").out())
        .isEqualTo(out);
  }

  @Test
  void sentencesAreNumberedAndCanBeDrawn() {
    assertThat(Run.withInput("It rains. It pours.", "parse", "--format", "ud").out())
        .containsSubsequence(
            "# sent_id = 1\n# text = It rains.\n", "\n\n# sent_id = 2\n# text = It pours.\n");
    assertThat(Run.withInput("Dogs <b> bark.", "parse", "--format", "html", "--ud").out())
        .contains(">NOUN<", ">punct<")
        .doesNotContain("<b>");
  }

  @Test
  void aUsersTreebankTeachesItsOwnRelations() throws IOException {
    Path treebank =
        Files.writeString(folder.resolve("own.conllu"), GOLD.replace("nsubj", "doer").repeat(20));
    Path model = folder.resolve("own.model");

    assertThat(Run.of("train", "--ud", treebank, "--output", model).status()).isZero();

    assertThat(Run.withInput("Cats sleep", "parse", "--format", "ud", "--model", model).out())
        .contains("\t2\tdoer\t");
  }

  @Test
  void aTreebankThatIsNoTreeIsNamed() throws IOException {
    Path treebank =
        Files.writeString(folder.resolve("bad.conllu"), GOLD.replace("0\troot", "1\troot"));

    assertThat(Run.of("train", "--ud", treebank, "--output", folder.resolve("m")).err())
        .contains("bad.conllu:3: ", "no tree");
  }

  @Test
  void compareScoresRelationsAndLemmas() throws IOException {
    Path gold = Files.writeString(folder.resolve("gold.conllu"), GOLD.replace("nsubj", "obj"));

    assertThat(Run.of("compare", gold, "--parser", "ud", "--warm-up", "0").out())
        .containsSubsequence("LAS", "Lemmas", "50.00", "100.00");
  }

  @Test
  void theOverlayParserCanKeepToPennsLabels() {
    Object[] options = {"parse", "--parser", "overlay", "--format", "penn", "--work-limit", "1"};

    assertThat(Run.withInput("The dog barks.", options).out())
        .contains("(FRAG ")
        .doesNotContain("FRAGMENTS");
  }
}
