package org.cuteforce.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Paragraph;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import org.apache.uima.jcas.JCas;
import org.cuteforce.type.Derivation;
import org.dkpro.core.testing.harness.SegmenterHarness;
import org.junit.jupiter.api.Test;

class CuteForceSegmenterTest {
  @Test
  void passesTheHarnessOfDkpro() throws Throwable {
    SegmenterHarness.run(
        createEngineDescription(CuteForceSegmenter.class),
        // Other languages are refused.
        "de.1",
        "de.2",
        "de.3",
        "de.4",
        "ar.1",
        "zh.1",
        "zh.2",
        // Wants a hyphenated name whole, where the English Web Treebank splits at hyphens.
        "en.1",
        // Wants a sentence's period left on its word, and rare emoticons whole.
        "en.9");
  }

  @Test
  void respectsZones() throws Exception {
    SegmenterHarness.testZoning(CuteForceSegmenter.class);
  }

  @Test
  void tokenizesTheSentencesThatItIsGiven() throws Exception {
    JCas view = Documents.of("Rain fell. Snow fell. Hail came.");
    new Sentence(view, 0, 21).addToIndexes();
    runPipeline(view, createEngineDescription(CuteForceSegmenter.class));
    assertThat(Documents.texts(view, Sentence.class))
        .containsExactly("Rain fell. Snow fell.", "Hail came.");
    assertThat(Documents.texts(view, Token.class)).startsWith("Rain", "fell").endsWith("came", ".");
  }

  @Test
  void keepsTheTokensThatItIsGiven() throws Exception {
    JCas view = Documents.of("A well-fed carp.");
    new Token(view, 2, 10).addToIndexes();
    runPipeline(view, createEngineDescription(CuteForceSegmenter.class));
    assertThat(Documents.texts(view, Token.class)).containsExactly("A", "well-fed", "carp", ".");
  }

  @Test
  void writesOnlyWhatItIsAskedFor() throws Exception {
    JCas view = Documents.of("Rain fell.");
    runPipeline(
        view,
        createEngineDescription(
            CuteForceSegmenter.class, CuteForceSegmenter.PARAM_WRITE_TOKEN, false));
    assertThat(select(view, Token.class)).isEmpty();
    assertThat(select(view, Sentence.class)).hasSize(1);
    view = Documents.of("Rain fell.");
    runPipeline(
        view,
        createEngineDescription(
            CuteForceSegmenter.class, CuteForceSegmenter.PARAM_WRITE_SENTENCE, false));
    assertThat(select(view, Token.class)).hasSize(3);
    assertThat(select(view, Sentence.class)).isEmpty();
  }

  @Test
  void nestedStrictZonesGiveNoDuplicates() throws Exception {
    JCas view = Documents.of("Rain fell. Snow fell. Hail came.");
    new Paragraph(view, 0, 21).addToIndexes();
    new Paragraph(view, 11, 21).addToIndexes();
    runPipeline(
        view, CuteForcePipeline.createDescription(CuteForceSegmenter.PARAM_STRICT_ZONING, true));
    assertThat(Documents.texts(view, Derivation.class)).containsExactly("Rain fell.", "Snow fell.");
  }

  @Test
  void strictZoningWithoutZonesGivesNothing() throws Exception {
    JCas view = Documents.parsed("Rain fell.", CuteForceSegmenter.PARAM_STRICT_ZONING, true);
    assertThat(select(view, Derivation.class)).isEmpty();
  }
}
