package org.cuteforce.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngine;
import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.cuteforce.type.Derivation;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalsTest {
  @ParameterizedTest
  @ValueSource(
      classes = {
        CuteForceSegmenter.class,
        CuteForcePosTagger.class,
        CuteForceSupertagger.class,
        CuteForceParser.class
      })
  void anotherLanguageIsRefusedUnlessOverridden(Class<? extends AnalysisComponent> annotator)
      throws Exception {
    JCas view = Documents.parsed("Rain fell.");
    view.setDocumentLanguage("de");
    assertThatThrownBy(() -> runPipeline(view, createEngineDescription(annotator)))
        .isInstanceOf(AnalysisEngineProcessException.class)
        .hasStackTraceContaining("Unsupported language [de]");
    runPipeline(view, createEngineDescription(annotator, ComponentParameters.PARAM_LANGUAGE, "en"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"en-GB", "en_US", "x-unspecified"})
  void anyEnglishAndNoLanguageAreAccepted(String language) throws Exception {
    JCas view = JCasFactory.createText("Rain fell.", language);
    runPipeline(view, CuteForcePipeline.createDescription());
    assertThat(select(view, Derivation.class)).hasSize(1);
  }

  @Test
  void aMissingLayerIsNamedWithItsAnnotator() throws Exception {
    JCas view = Documents.of("Rain fell.");
    assertMissing(view, CuteForceParser.class, "Sentence", "CuteForceSegmenter");
    new Sentence(view, 0, 10).addToIndexes();
    assertMissing(view, CuteForcePosTagger.class, "Token", "CuteForceSegmenter");
    runPipeline(view, createEngineDescription(CuteForceSegmenter.class));
    assertMissing(view, CuteForceSupertagger.class, "POS", "CuteForcePosTagger");
    runPipeline(view, createEngineDescription(CuteForcePosTagger.class));
    assertMissing(view, CuteForceWriter.class, "Derivation", "CuteForceParser");
    assertMissing(view, CuteForceParser.class, "Supertag", "CuteForceSupertagger");
  }

  private static void assertMissing(
      JCas view, Class<? extends AnalysisComponent> annotator, String type, String supplier) {
    assertThatThrownBy(() -> runPipeline(view, createEngineDescription(annotator)))
        .rootCause()
        .hasMessageStartingWith(type)
        .hasMessageContaining(supplier);
  }

  @Test
  void badParametersAreRefusedAtTheStart() {
    assertRefused("backtracking and beam are two ways", "beam", 4, "backtracking", "optimistic");
    assertRefused("choose from [none, cfg", "constraint", "tight");
    assertRefused("needs a grammarLocation", "constraint", "unify");
    assertRefused("no such folder", "grammarLocation", "no-grammar-here");
    assertRefused("1 to 1024", "beam", 0);
    assertRefused("gives all readings, and needs", "nBest", 0);
    assertRefused("no such model file", "modelLocation", "absent.model");
    assertRefused("not on the class path", "modelLocation", "classpath:/absent.model");
    assertRefused("nothing is downloaded", "modelLocation", "remote://models/fast.model");
    assertRefused("has the parameter width", "width", 4);
    assertRefused("pairs", "beam");
  }

  private static void assertRefused(String message, Object... parameters) {
    assertThatThrownBy(() -> createEngine(CuteForcePipeline.createDescription(parameters)))
        .hasStackTraceContaining(message);
  }
}
