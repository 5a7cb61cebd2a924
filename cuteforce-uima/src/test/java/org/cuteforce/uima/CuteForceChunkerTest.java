package org.cuteforce.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagDescription;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.TagsetDescription;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;

class CuteForceChunkerTest {
  private static final String TEXT = "The \uD83E\uDD86 left. We fed a well-known carp in the pond.";

  private static JCas chunked(String text, Object... parameters) throws UIMAException {
    JCas view = Documents.of(text);
    runPipeline(
        view,
        createEngineDescription(CuteForceSegmenter.class),
        createEngineDescription(CuteForcePosTagger.class),
        createEngineDescription(CuteForceChunker.class, parameters));
    return view;
  }

  private static List<String> chunks(JCas view) {
    return select(view, Chunk.class).stream()
        .map(c -> c.getType().getShortName() + " " + c.getChunkValue() + " " + c.getCoveredText())
        .toList();
  }

  @Test
  void chunksHaveDkprosSubtypesAndTheirOffsetsInTheDocument() throws UIMAException {
    assertThat(chunks(chunked(TEXT)))
        .endsWith("NC NP We", "VC VP fed", "NC NP a well-known carp", "PC PP in", "NC NP the pond");
  }

  @Test
  void withoutTheMappingAllChunksHaveTheBaseType() throws UIMAException {
    assertThat(chunks(chunked("We waited.", CuteForceChunker.PARAM_MAPPING_ENABLED, false)))
        .containsExactly("Chunk NP We", "Chunk VP waited");
  }

  @Test
  void aSecondRunReplacesTheChunksAndTheirTagset() throws UIMAException {
    JCas view = chunked(TEXT);
    List<String> before = Documents.outline(view);

    runPipeline(view, createEngineDescription(CuteForceChunker.class));

    assertThat(Documents.outline(view)).isEqualTo(before);
    assertThat(select(view, TagsetDescription.class))
        .filteredOn(tagset -> tagset.getLayer().equals(Chunk.class.getName()))
        .singleElement()
        .satisfies(
            tagset -> {
              assertThat(tagset.getName()).isEqualTo("conll2000");
              assertThat(tagset.getTags()).extracting(TagDescription::getName).contains("NP");
            });
  }

  @Test
  void anEmptyDocumentHasNoChunks() throws UIMAException {
    assertThat(chunks(chunked(""))).isEmpty();
  }

  @Test
  void missingTagsAreReportedWithWhoSuppliesThem() throws UIMAException {
    JCas view = Documents.of(TEXT);
    runPipeline(view, createEngineDescription(CuteForceSegmenter.class));
    assertThatThrownBy(() -> runPipeline(view, createEngineDescription(CuteForceChunker.class)))
        .hasStackTraceContaining("run CuteForcePosTagger or another POS tagger first");
  }

  @Test
  void anotherLanguageIsRefused() {
    assertThatThrownBy(() -> chunked(TEXT, CuteForceChunker.PARAM_LANGUAGE, "de"))
        .hasStackTraceContaining("CuteForce reads English, not 'de'");
  }
}
