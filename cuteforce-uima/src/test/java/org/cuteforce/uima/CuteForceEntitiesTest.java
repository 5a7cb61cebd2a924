package org.cuteforce.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceChain;
import de.tudarmstadt.ukp.dkpro.core.api.coref.type.CoreferenceLink;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.io.StringReader;
import java.util.List;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.testing.factory.TokenBuilder;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.cuteforce.engine.FrontEnd;
import org.cuteforce.engine.Settings;
import org.dkpro.core.testing.AssertAnnotations;
import org.junit.jupiter.api.Test;

class CuteForceEntitiesTest {
  private static final String TEXT = "Mary Smith moved to London in 2019 .\nShe paid $ 5 .";

  private static List<String> names(JCas view) {
    return view.select(NamedEntity.class)
        .map(
            name ->
                name.getType().getShortName() + " " + name.getValue() + " " + name.getCoveredText())
        .toList();
  }

  private static List<List<String>> chains(JCas view) {
    return view.select(CoreferenceChain.class).asList().stream()
        .map(chain -> JCasUtil.toText(chain.links()))
        .toList();
  }

  @Test
  void namesAndChainsAreWrittenOnceOverAnotherComponentsTokens() throws Exception {
    JCas view = JCasFactory.createJCas();
    TokenBuilder.create(Token.class, Sentence.class).buildTokens(view, TEXT);
    var entities = createEngineDescription(CuteForceEntities.class);

    runPipeline(view, entities, entities);

    AssertAnnotations.assertValid(view);
    assertThat(names(view))
        .containsExactly(
            "Person person Mary Smith",
            "Location location London",
            "Date date 2019",
            "Money money $ 5");
    assertThat(chains(view)).containsExactly(List.of("Mary Smith", "She"));
    assertThat(view.select(CoreferenceLink.class).map(CoreferenceLink::getReferenceType))
        .containsExactly("name", "pronoun");
  }

  @Test
  void theAnnotatorOfAllLayersWritesThemOnRequest() throws Exception {
    JCas view = Documents.parsed(TEXT, CuteForceAnnotator.PARAM_WRITE_COREFERENCE, true);

    assertThat(chains(view)).containsExactly(List.of("Mary Smith", "She"));
    assertThat(names(view)).isEmpty();
  }

  @Test
  void noChainCrossesLinesThatWereReadOneByOne() throws Exception {
    JCas view = JCasFactory.createJCas();
    new CasInput(Settings.defaults().with(Settings.LINES, true), FrontEnd.logger())
        .fill(view, new StringReader(TEXT), "a.txt", unused -> {});

    runPipeline(view, createEngineDescription(CuteForceEntities.class));

    assertThat(names(view)).isNotEmpty();
    assertThat(chains(view)).isEmpty();
  }
}
