package org.cuteforce.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.cuteforce.CuteForce;
import org.cuteforce.engine.Settings;
import org.cuteforce.type.Derivation;
import org.cuteforce.type.Mrs;
import org.cuteforce.type.Predication;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CuteForceSemanticsTest {
  private static final String TEXT = "It rained. The dog tried to chase a cat.";

  private static JCas analysed(Object... parameters) throws Exception {
    JCas view = JCasFactory.createText(TEXT, "en");
    DocumentMetaData.create(view).setDocumentId("text");
    runPipeline(view, CuteForcePipeline.createSemanticsDescription(parameters));
    return view;
  }

  @Test
  void theViewGetsTheLibrarysMrsMarkedAsPredicted() throws Exception {
    JCas view = analysed();
    CuteForce library = CuteForce.load();

    assertThat(view.select(Mrs.class).asList())
        .allMatch(Mrs::getPredicted)
        .map(Derivations::readMrs)
        .isEqualTo(library.parse(TEXT).stream().map(library::semantics).toList());
    assertThat(view.select(Derivation.class).asList())
        .hasSize(2)
        .allMatch(derivation -> derivation.getMrs() == null);
  }

  @Test
  void rolesAreWrittenInTheTypesOfDkpro() throws Exception {
    List<String> roles = new ArrayList<>();
    for (SemPred predicate : analysed().select(SemPred.class)) {
      predicate
          .getArguments()
          .forEach(
              link ->
                  roles.add(
                      predicate.getCoveredText()
                          + " "
                          + link.getRole()
                          + " "
                          + link.getTarget().getCoveredText()));
    }

    assertThat(roles)
        .containsExactly(
            "tried ARG1 The dog",
            "tried ARG2 to chase a cat",
            "chase ARG1 The dog",
            "chase ARG2 a cat");
  }

  @Test
  void aSecondRunReplacesTheFirst() throws Exception {
    JCas view = analysed("nBest", 2);
    long predications = view.select(Predication.class).count();

    runPipeline(view, createEngineDescription(CuteForceSemantics.class));

    assertThat(view.select(Mrs.class).count()).isEqualTo(view.select(Derivation.class).count());
    assertThat(view.select(Predication.class).count()).isEqualTo(predications);
    assertThat(view.select(SemPred.class).count()).isEqualTo(2);
  }

  @Test
  void theWriterGivesTheFactsOfTheCommand(@TempDir Path folder) throws Exception {
    ByteArrayOutputStream expected = new ByteArrayOutputStream();
    CuteForce.load(Settings.defaults().with(Settings.FORMAT, "facts"))
        .write(new StringReader(TEXT), expected);

    runPipeline(
        analysed(),
        createEngineDescription(
            CuteForceWriter.class, "format", "facts", "targetLocation", folder.toString()));

    assertThat(folder.resolve("text.facts")).hasBinaryContent(expected.toByteArray());
  }

  @Test
  void aTokensFormGivesItsPredicateAndItsTextKeepsItsPlace() throws Exception {
    JCas view = JCasFactory.createText("Kmi fed u the dgo.", "en");
    runPipeline(view, createEngineDescription(CuteForceSegmenter.class));
    view.select(Token.class).get(0).setText("Kim");
    view.select(Token.class).get(2).setText("you all");
    view.select(Token.class).get(4).setText("dog");

    runPipeline(view, CuteForcePipeline.createFullDescription());

    assertThat(view.select(Predication.class).asList())
        .map(each -> each.getCoveredText() + " " + each.getPredicate() + " " + each.getConstant())
        .contains("Kmi named Kim", "dgo _dog_n_1 null");
    assertThat(Derivations.analyses(view).get(0).sentence().text())
        .isEqualTo("Kim fed you all the dog.");
  }
}
