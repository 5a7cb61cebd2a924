package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cuteforce.lemma.internal.Lemmatizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrainFactsTest {
  private static final Path WORDNET = Run.FIXTURES.resolve("wordnet");
  private static final Path ROLES = Run.FIXTURES.resolve("roles.jsonl");

  @TempDir Path folder;

  @Test
  void aTableOfLemmasHasTheFormsOfEachSource() throws IOException {
    Files.writeString(folder.resolve("irregs.tab"), "\"\nspow V_PST_OLR spaw\n\"\n");
    Path treebank =
        Files.writeString(
            folder.resolve("a.conllu"), "1\twugz\twug\tNOUN\tNNS\t_\t0\troot\t_\t_\n\n");
    Path table = folder.resolve("lemmas.model");

    Run run =
        Run.of(
            "train",
            "--wordnet",
            WORDNET,
            "--grammar",
            folder,
            "--tagged",
            treebank,
            "--output",
            table);

    assertThat(run.status()).as(run.err()).isZero();
    try (InputStream in = Files.newInputStream(table)) {
      Lemmatizer lemmas = Lemmatizer.read(in, "table");
      assertThat(lemmas.lemma("wugim", "NNS")).isEqualTo("wug");
      assertThat(lemmas.lemma("glinged", "VBD")).isEqualTo("glinge");
      assertThat(lemmas.lemma("spow", "VBD")).isEqualTo("spaw");
      assertThat(lemmas.lemma("wugz", "NNS")).isEqualTo("wug");
    }
  }

  @Test
  void aModelOfRolesLearnsTheLabelsOfItsFile() throws IOException {
    Path odd =
        Files.writeString(
            folder.resolve("odd.jsonl"), Files.readString(ROLES).replace("ARG0", "ARGM-MNR"));
    Path model = folder.resolve("roles.model");

    assertThat(Run.of("train", "--roles", odd, "--wordnet", WORDNET, "--output", model).status())
        .isZero();

    assertThat(Run.of("eval", odd).out()).contains("\"manner\": 0.00");
    assertThat(Run.of("eval", "--model", model, odd).out()).contains("\"manner\": 100.00");
  }

  @Test
  void rolesNeedWordNetAndNothingElse() {
    Path model = folder.resolve("roles.model");
    Run without = Run.of("train", "--roles", ROLES, "--output", model);
    Run more =
        Run.of(
            "train", "--roles", ROLES, "--wordnet", WORDNET, "--chunks", ROLES, "--output", model);

    assertThat(without.status()).isEqualTo(2);
    assertThat(without.err()).contains("--roles needs --wordnet");
    assertThat(more.status()).isEqualTo(2);
  }

  @Test
  void evalScoresFactsAgainstPropBank() throws IOException {
    Path shifted =
        Files.writeString(
            folder.resolve("a.jsonl"),
            Files.readString(ROLES).replace("true", "false").replace("\"to\": 3}", "\"to\": 0}"));

    assertThat(Run.of("eval", ROLES).out())
        .contains("\"sentences\": 2,", "\"f1\": 100.00", "\"false_facts\": 0.00");
    assertThat(Run.of("eval", shifted).out())
        .contains("\"precision\": 75.00", "\"recall\": 75.00", "\"false_facts\": 50.00");
  }

  @Test
  void evalScoresTriplesByTheWordsThatTheyShareWithCarb() throws IOException {
    String sentence = "Kim sold the old mill .\t";
    Path gold =
        Files.writeString(
            folder.resolve("a.tsv"),
            sentence + "sold\tKim\tthe mill\tC: it seems\n" + sentence + "is\tthe mill\told\n");

    assertThat(Run.of("eval", gold).out())
        .isEqualTo("{\"sentences\": 1, \"precision\": 80.00, \"recall\": 50.00, \"f1\": 61.54}\n");
    assertThat(Run.of("eval", gold, ROLES).err()).contains("a.tsv: cannot be scored together");
  }

  @Test
  void aFaultInAFileOfRolesIsNamedWithItsLine() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("bad.jsonl"), Files.readString(ROLES) + "{\"text\": \"Go.\"}\n");
    Run run = Run.of("eval", file);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("bad.jsonl:3: \"propositions\" is missing");
  }
}
