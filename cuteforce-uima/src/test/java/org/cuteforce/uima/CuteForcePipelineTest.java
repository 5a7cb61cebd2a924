package org.cuteforce.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_NOUN;
import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS_PUNCT;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.NP;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.factory.AggregateBuilder;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.cuteforce.Model;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.engine.Loader;
import org.cuteforce.type.Derivation;
import org.cuteforce.type.LexicalItem;
import org.cuteforce.type.Supertag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CuteForcePipelineTest {
  private AnalysisEngine engine;
  private JCas reused;

  @Test
  void givesTheAnalysesOfTheLibrary() throws Exception {
    String text = Documents.TEXT + " " + Documents.HOSTILE;
    JCas view = Documents.parsed(text, Documents.ALL_LAYERS);
    assertThat(Derivations.analyses(view)).isEqualTo(Documents.expected(text));
    assertValid(view);
  }

  @BeforeProperty
  void createOneEngine() throws UIMAException {
    engine = createEngine(CuteForcePipeline.createDescription(Documents.ALL_LAYERS));
    reused = engine.newJCas();
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "the ",
            "owl ",
            "Owls ",
            "hunts ",
            "can't ",
            "as well as ",
            "re-",
            "4.5",
            ". ",
            ", ",
            "(",
            ")",
            "\"",
            "?",
            "\n\n",
            "\f",
            "\0",
            "\u200E",
            "\u00A0",
            "\uD83E\uDD89",
            "\uD83E",
            "⌊/",
            "/⌋",
            "⌊×x + y×⌋")
        .list()
        .ofMaxSize(30)
        .map(pieces -> String.join("", pieces));
  }

  @Property(tries = 150, seed = "7")
  void anyTextGivesTheAnalysesOfTheLibraryEvenTwice(@ForAll("texts") String text) throws Exception {
    reused.reset();
    reused.setDocumentText(text);
    engine.process(reused);
    List<String> once = Documents.outline(reused);
    engine.process(reused);
    assertThat(Documents.outline(reused)).isEqualTo(once);
    assertThat(Derivations.analyses(reused)).isEqualTo(Documents.expected(text));
  }

  @Test
  void aSecondRunLeavesAValidCas() throws Exception {
    JCas view = Documents.parsed(Documents.TEXT, Documents.ALL_LAYERS);
    runPipeline(view, CuteForcePipeline.createDescription(Documents.ALL_LAYERS));
    assertValid(view);
  }

  @Test
  void aViewWithoutTextIsLeftAlone() throws Exception {
    JCas view = JCasFactory.createJCas();
    runPipeline(view, CuteForcePipeline.createDescription());
    assertThat(select(view, Derivation.class)).isEmpty();
  }

  @Test
  void worksInTheViewThatItIsMappedTo() throws Exception {
    JCas initial = Documents.of("Es regnet.");
    JCas english = initial.createView("english");
    english.setDocumentText(Documents.TEXT);
    AggregateBuilder builder = new AggregateBuilder();
    builder.add(CuteForcePipeline.createDescription(), CAS.NAME_DEFAULT_SOFA, "english");
    runPipeline(initial, builder.createAggregateDescription());
    assertThat(Documents.outline(initial)).isEmpty();
    assertThat(Derivations.analyses(english)).isEqualTo(Documents.expected(Documents.TEXT));
  }

  @Test
  void tagsHaveCoarseTypesAndADescription() throws Exception {
    JCas view = Documents.parsed("The well-fed dog sleeps.");
    List<Token> tokens = List.copyOf(select(view, Token.class));
    assertThat(tokens.get(2).getPos()).isInstanceOf(POS_PUNCT.class);
    assertThat(tokens.get(4).getPos()).isInstanceOf(POS_NOUN.class);
    assertThat(tokens.get(4).getPos().getCoarseValue()).isEqualTo("NOUN");
    assertThat(select(view, NP.class)).isNotEmpty();
    assertThat(select(view, TagsetDescription.class))
        .extracting(TagsetDescription::getLayer)
        .contains(POS.class.getName(), Supertag.class.getName(), Constituent.class.getName());
  }

  @Test
  void theMappingCanBeTurnedOff() throws Exception {
    JCas view =
        Documents.parsed("The dog sleeps.", CuteForcePosTagger.PARAM_MAPPING_ENABLED, false);
    assertThat(select(view, POS.class)).hasSize(4).allMatch(pos -> pos.getClass() == POS.class);
    assertThat(select(view, NP.class)).isEmpty();
  }

  @Test
  void itemsPointToTheTokensThatTheyOverlap() throws Exception {
    JCas view = Documents.parsed(Documents.TEXT);
    assertThat(select(view, LexicalItem.class))
        .isNotEmpty()
        .allSatisfy(
            item ->
                assertThat(item.getTokens())
                    .containsExactlyElementsOf(
                        select(view, Token.class).stream()
                            .filter(
                                token ->
                                    token.getBegin() < item.getEnd()
                                        && item.getBegin() < token.getEnd())
                            .toList()));
  }

  @Test
  void threadsThatShareTheModelAgree() throws Exception {
    Callable<List<Analysis>> job = () -> Derivations.analyses(Documents.parsed(Documents.TEXT));
    ExecutorService threads = Executors.newFixedThreadPool(3);
    try {
      for (Future<List<Analysis>> result : threads.invokeAll(List.of(job, job, job))) {
        assertThat(result.get()).isEqualTo(Documents.expected(Documents.TEXT));
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void aModelFileIsLoadedOnceUnderAnyName(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("my copy.model");
    try (InputStream in = Model.class.getResourceAsStream("/" + Model.resourceOf("fast"))) {
      Files.copy(in, file);
    }
    JCas view =
        Documents.parsed(Documents.TEXT, CuteForceParser.PARAM_MODEL_LOCATION, file.toString());
    assertThat(Derivations.analyses(view)).isEqualTo(Documents.expected(Documents.TEXT));
    assertThat(Loader.shared().model(file.toUri().toString()))
        .isSameAs(Loader.shared().model(file.toString()));
  }
}
