package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.cuteforce.text.internal.TextModel;
import org.cuteforce.train.internal.teach.LabelFile;
import org.cuteforce.train.internal.teach.Labelled;
import org.cuteforce.type.Mrs;
import org.cuteforce.type.VisibleText;
import org.cuteforce.uima.Derivations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats that only the second release has. {@link ReleasedTest} has those of both. */
class SecondReleaseTest {
  private static final Path STORED = Run.FIXTURES.resolve("released/2");

  private static String parse(String text, String format, Path model) {
    Run run = Run.withInput(text, "parse", "--format", format, "--model", model);
    assertThat(run.err()).isEmpty();
    return run.out();
  }

  @Test
  void aStageOfDependenciesStillKnowsItsOwnRelation() {
    assertThat(parse("Cats sleep", "ud", STORED.resolve("ud.model"))).contains("\t2\tdoer\t");
  }

  @Test
  void labelsKeepTheirTreesAndDependencies() throws IOException {
    assertThat(LabelFile.read(LabelFile.list(List.of(STORED.resolve("labels"))).get(0)))
        .hasSize(20)
        .allMatch(one -> one.derivation().isSpanning())
        .filteredOn(one -> one.sentence().text().equals("The otter carried a lantern."))
        .flatExtracting(Labelled::words)
        .map(word -> word.lemma() + " " + word.relation())
        .containsExactly("the det", "otter nsubj", "carry root", "a det", "lantern obj", ". punct");
  }

  @Test
  void aModelOfSentenceEndsIsReadWhole() throws IOException {
    byte[] stored = Files.readAllBytes(STORED.resolve("text.model"));

    assertThat(TextModel.read(stored, "text.model").toBytes()).isEqualTo(stored);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2/page.xmi", "2/page.bcas"})
  void aCasOfAPageWithPredictedSemanticsAndDependencies(String name) throws Exception {
    JCas view = ReleasedTest.load(name);

    Mrs mrs = view.select(Mrs.class).single();

    assertThat(view.select(VisibleText.class).single().getText()).isEqualTo("Otters & seals swim.");
    assertThat(mrs.getPredicted()).isTrue();
    assertThat(Derivations.readMrs(mrs).predications())
        .anyMatch(predication -> predication.predicate().equals("_swim_v_1"));
    assertThat(view.select(SemPred.class).map(SemPred::getCoveredText)).contains("swim");
    assertThat(view.select(Lemma.class).map(Lemma::getValue)).contains("otter", "seal");
  }
}
