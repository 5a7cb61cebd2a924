package org.cuteforce.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.iteratePipeline;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.Feature;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.collection.CollectionReaderDescription;
import org.apache.uima.internal.util.XMLUtils;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.cuteforce.CuteForce;
import org.cuteforce.format.Format;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.type.Derivation;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.dkpro.core.io.bincas.BinaryCasReader;
import org.dkpro.core.io.bincas.BinaryCasWriter;
import org.dkpro.core.io.conll.Conll2006Writer;
import org.dkpro.core.io.penntree.PennTreebankCombinedWriter;
import org.dkpro.core.io.text.TextReader;
import org.dkpro.core.io.xmi.XmiReader;
import org.dkpro.core.io.xmi.XmiWriter;
import org.dkpro.core.opennlp.OpenNlpPosTagger;
import org.dkpro.core.opennlp.OpenNlpSegmenter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MixedPipelinesTest {
  private static final String OPEN_NLP = "classpath:/opennlp-en-ud-ewt-%s-1.3-2.5.4.bin";
  private static final String TARGET = ComponentParameters.PARAM_TARGET_LOCATION;
  private static final String SOURCE = ComponentParameters.PARAM_SOURCE_LOCATION;

  @TempDir private Path folder;

  private CollectionReaderDescription reader(String text) throws Exception {
    Path file = Files.writeString(folder.resolve("in.txt"), text);
    return createReaderDescription(
        TextReader.class, SOURCE, file.toString(), TextReader.PARAM_LANGUAGE, "en");
  }

  private AnalysisEngineDescription writer(Class<? extends AnalysisComponent> type)
      throws Exception {
    return createEngineDescription(type, TARGET, folder.toString());
  }

  private static AnalysisEngineDescription openNlpTagger() throws Exception {
    return createEngineDescription(
        OpenNlpPosTagger.class, OpenNlpPosTagger.PARAM_MODEL_LOCATION, OPEN_NLP.formatted("pos"));
  }

  private JCas readBack(Class<? extends CollectionReader> type, String file) throws Exception {
    return iteratePipeline(createReaderDescription(type, SOURCE, folder.resolve(file).toString()))
        .iterator()
        .next();
  }

  @Test
  void openNlpFeedsTheParserWhichFeedsTheWritersOfDkpro() throws Exception {
    runPipeline(
        reader(Documents.TEXT),
        createEngineDescription(
            OpenNlpSegmenter.class,
            OpenNlpSegmenter.PARAM_SEGMENTATION_MODEL_LOCATION,
            OPEN_NLP.formatted("sentence"),
            OpenNlpSegmenter.PARAM_TOKENIZATION_MODEL_LOCATION,
            OPEN_NLP.formatted("tokens")),
        openNlpTagger(),
        createEngineDescription(CuteForceSupertagger.class),
        createEngineDescription(CuteForceParser.class, Documents.ALL_LAYERS),
        writer(PennTreebankCombinedWriter.class),
        writer(Conll2006Writer.class),
        writer(XmiWriter.class));
    JCas view = readBack(XmiReader.class, "in.txt.xmi");
    assertValid(view);
    assertThat(select(view, Derivation.class)).hasSize(3);
    assertThat(folder.resolve("in.txt.mrg")).content().contains("(ROOT", "(NP", " heron)");
    assertThat(Files.readAllLines(folder.resolve("in.txt.conll")))
        .filteredOn(line -> !line.isEmpty())
        .hasSameSizeAs(select(view, Token.class))
        .filteredOn(line -> line.contains("\t0\troot\t"))
        .hasSize(3);
  }

  @Test
  void theSegmenterAndTheTaggerFeedOpenNlp() throws Exception {
    JCas view = Documents.of(Documents.TEXT);
    runPipeline(
        view,
        createEngineDescription(CuteForceSegmenter.class),
        createEngineDescription(CuteForcePosTagger.class));
    runPipeline(view, OpenNlpChunkerFixture.trainedOn(view, folder));
    assertThat(
            Documents.texts(view, de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk.class))
        .contains("heron", "frogs")
        .doesNotContain("The");
    runPipeline(view, openNlpTagger());
    assertThat(select(view, POS.class)).hasSize(2 * select(view, Token.class).size());
  }

  @Test
  void xmiAndBinaryFilesReadBackWholeFromAnyText() throws Exception {
    JCas original = Documents.parsed(Documents.HOSTILE, Documents.ALL_LAYERS);
    runPipeline(
        reader(Documents.HOSTILE),
        CuteForcePipeline.createDescription(Documents.ALL_LAYERS),
        createEngineDescription(
            XmiWriter.class,
            TARGET,
            folder.toString(),
            XmiWriter.PARAM_SANITIZE_ILLEGAL_CHARACTERS,
            true),
        writer(BinaryCasWriter.class));
    JCas binary = readBack(BinaryCasReader.class, "in.txt.bcas");
    assertThat(Derivations.analyses(binary)).isEqualTo(Derivations.analyses(original));
    // XML cannot hold control characters, so DKPro's writer replaces them one for one.
    JCas xmi = readBack(XmiReader.class, "in.txt.xmi");
    assertThat(xmi.getDocumentText()).hasSameSizeAs(Documents.HOSTILE).contains("\uD83E\uDD86");
    for (JCas view : List.of(binary, xmi)) {
      assertValid(view);
      assertThat(Documents.outline(view)).isEqualTo(Documents.outline(original));
      assertThat(derivations(view)).isEqualTo(derivations(original));
      assertThat(trees(view)).isEqualTo(trees(original));
    }
    runPipeline(binary, createEngineDescription(CuteForceParser.class));
    assertThat(derivations(binary)).isEqualTo(derivations(original));
  }

  @Test
  void onlyTheTextItselfCanHoldWhatXmlCannot() throws Exception {
    JCas view =
        Documents.parsed(Documents.HOSTILE + " A half \uD83E of a duck.", Documents.ALL_LAYERS);
    for (Annotation annotation : select(view, Annotation.class)) {
      for (Feature feature : annotation.getType().getFeatures()) {
        String value =
            feature.getRange().isPrimitive() ? annotation.getFeatureValueAsString(feature) : null;
        assertThat(XMLUtils.checkForNonXmlCharacters(value)).as(value).isEqualTo(-1);
      }
    }
  }

  private static List<Object> derivations(JCas view) {
    return select(view, Derivation.class).stream().<Object>map(Derivations::read).toList();
  }

  private static List<String> trees(JCas view) {
    return select(view, PennTree.class).stream().map(PennTree::getPennTree).toList();
  }

  @ParameterizedTest
  @MethodSource("org.cuteforce.format.Format#all")
  void theWriterGivesWhatTheCommandGives(Format format) throws Exception {
    String text = Documents.HOSTILE + " " + Documents.TEXT;
    runPipeline(
        reader(text),
        CuteForcePipeline.createDescription(),
        createEngineDescription(
            CuteForceWriter.class,
            TARGET,
            folder.toString(),
            CuteForceWriter.PARAM_FORMAT,
            format.name()));

    CuteForce library = Documents.library(ParserOptions.defaults());
    assertThat(Files.readString(folder.resolve("in.txt." + format.name())))
        .isEqualTo(library.parse(library.read("in.txt", text)).format(format));
  }
}
