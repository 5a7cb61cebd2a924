package org.cuteforce.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArg;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemArgLink;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.assertj.core.groups.Tuple;
import org.cuteforce.CuteForce;
import org.cuteforce.format.Format;
import org.cuteforce.type.Derivation;
import org.cuteforce.type.Event;
import org.cuteforce.type.EventArgument;
import org.cuteforce.type.Mrs;
import org.cuteforce.type.Predication;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

  private static JCas withFacts(String text) throws Exception {
    JCas view = Documents.of(text);
    runPipeline(view, CuteForcePipeline.createDescription("writeSemPred", true));
    return view;
  }

  @Test
  void anEventSaysWhetherItHappened() throws Exception {
    JCas view = withFacts("The board approved the merger. The board didn't approve the merger.");

    assertThat(view.select(Event.class).asList())
        .extracting(Event::getNumber, Event::getLemma, Event::getHolds, Event::getTense)
        .containsExactly(tuple(1, "approve", "yes", "past"), tuple(2, "approve", "no", "past"));
  }

  @Test
  void eachFactOfTheLibraryIsALinkWithItsValues() throws Exception {
    String text = "He has a cough but no fever. Kim said that the mill may close in May.";
    List<Tuple> links = new ArrayList<>();
    for (Event event : withFacts(text).select(Event.class)) {
      for (SemArgLink link : event.getArguments()) {
        EventArgument own = (EventArgument) link;
        links.add(
            tuple(
                event.getNumber(),
                event.getSource(),
                own.getRole(),
                own.getHead(),
                own.getFunction(),
                own.getHolds(),
                own.getCue(),
                own.getConfidence()));
      }
    }

    assertThat(links)
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            CuteForce.load().parse(text).facts().stream()
                .map(
                    fact ->
                        tuple(
                            fact.event().number(),
                            Objects.toString(fact.event().source(), ""),
                            fact.role(),
                            fact.head().text(),
                            fact.function().toString(),
                            fact.holds().toString(),
                            fact.cue(),
                            fact.confidence()))
                .toList());
  }

  @Test
  void eventsAndTheirArgumentsLieOverWholeTokens() throws Exception {
    JCas view = Documents.of("Kim's dog didn't bark.");
    Pattern.compile("\\S+")
        .matcher(view.getDocumentText())
        .results()
        .forEach(word -> new Token(view, word.start(), word.end()).addToIndexes());

    runPipeline(view, CuteForcePipeline.createSemanticsDescription());

    assertThat(Documents.texts(view, Event.class)).contains("bark.");
    assertThat(Documents.texts(view, SemArg.class)).contains("Kim's dog").doesNotContain("Kim");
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

  @ParameterizedTest
  @ValueSource(strings = {"facts", "triples"})
  void theWriterGivesTheTablesOfTheCommand(String format, @TempDir Path folder) throws Exception {
    CuteForce library = CuteForce.load();

    runPipeline(
        analysed("nBest", 2),
        createEngineDescription(
            CuteForceWriter.class, "format", format, "targetLocation", folder.toString()));

    assertThat(Files.readString(folder.resolve("text." + format)))
        .contains("chase")
        .isEqualTo(library.parse(library.read("text", TEXT)).format(Format.named(format)));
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
