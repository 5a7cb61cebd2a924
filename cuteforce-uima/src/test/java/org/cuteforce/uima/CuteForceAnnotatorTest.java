package org.cuteforce.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Div;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.cuteforce.CuteForce;
import org.cuteforce.engine.Settings;
import org.cuteforce.format.Format;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.type.Mrs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CuteForceAnnotatorTest {
  private static final String TOY =
      Path.of(System.getProperty("cuteforce.root"), "src-test-resources", "toy").toString();

  @TempDir private Path folder;

  private static JCas view(String kind) throws Exception {
    if (kind.equals("page")) {
      JCas page = JCasFactory.createJCas();
      page.setSofaDataString("<p>AT&amp;T didn't sell the <b>mill</b>.<p>Why not?", "text/html");
      return page;
    }
    JCas view = Documents.of(Documents.TEXT);
    if (kind.equals("zones")) {
      new Div(view, 4, 40).addToIndexes();
    } else if (kind.equals("foreign tokens")) {
      new Sentence(view, 0, Documents.TEXT.indexOf('\n')).addToIndexes();
      Pattern.compile("[\\w'-]+|\\S")
          .matcher(Documents.TEXT)
          .results()
          .forEach(word -> new Token(view, word.start(), word.end()).addToIndexes());
    }
    return view;
  }

  @SafeVarargs
  private static List<String> inARow(String kind, Class<? extends AnalysisComponent>... annotators)
      throws Exception {
    JCas view = view(kind);
    for (Class<? extends AnalysisComponent> annotator : annotators) {
      runPipeline(view, createEngineDescription(annotator));
    }
    return Documents.contents(view);
  }

  private static JCas annotated(JCas view, AnalysisEngineDescription annotator) throws Exception {
    runPipeline(view, annotator);
    return view;
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "page", "zones", "foreign tokens"})
  void onePassWritesWhatTheSeparateAnnotatorsWriteInARow(String kind) throws Exception {
    assertThat(Documents.contents(annotated(view(kind), CuteForcePipeline.createFullDescription())))
        .isEqualTo(
            inARow(
                kind,
                CuteForceSegmenter.class,
                CuteForcePosTagger.class,
                CuteForceSupertagger.class,
                CuteForceParser.class,
                CuteForceSemantics.class,
                CuteForceUdParser.class));
    assertThat(
            Documents.contents(annotated(view(kind), CuteForcePipeline.createOverlayDescription())))
        .isEqualTo(
            inARow(
                kind,
                CuteForceSegmenter.class,
                CuteForcePosTagger.class,
                CuteForceChunker.class,
                CuteForceOverlayParser.class));
  }

  @ParameterizedTest
  @CsvSource({
    "writePOS, .type.pos.",
    "writeLemma, .Lemma",
    "writeMorph, .MorphologicalFeatures",
    "writeDependency, .type.dependency.",
    "writeConstituent, .type.constituent.",
    "writeSemPred, .SemArg",
    "writeSupertag, .Supertag",
    "writeMrs, .Predication",
    "writeHpsg, org.cuteforce.type.Derivation",
    "writeHpsg, org.cuteforce.type.Mrs",
    "writeHpsg, org.cuteforce.type.Supertag"
  })
  void aSwitchLeavesOutItsLayerAndChangesNoOther(String parameter, String type) throws Exception {
    List<String> all =
        Documents.outline(annotated(view("text"), CuteForcePipeline.createFullDescription()));
    List<String> fewer =
        Documents.outline(
            annotated(view("text"), CuteForcePipeline.createFullDescription(parameter, false)));

    assertThat(all).anyMatch(line -> line.contains(type)).containsAll(fewer);
    assertThat(fewer).noneMatch(line -> line.contains(type));
  }

  @Test
  void withoutWritingTagsItReadsThoseOfTheView() throws Exception {
    JCas view =
        annotated(Documents.of("Time flies."), createEngineDescription(CuteForceSegmenter.class));
    Iterator<String> tags = List.of("VB", "NNS", ".").iterator();
    for (Token token : view.select(Token.class).asList()) {
      token.setPos(new POS(view, token.getBegin(), token.getEnd()));
      token.getPos().setPosValue(tags.next());
      token.getPos().addToIndexes();
    }

    runPipeline(view, CuteForcePipeline.createDescription("writePOS", false, "writeChunk", true));

    assertThat(view.select(POS.class).map(POS::getPosValue)).containsExactly("VB", "NNS", ".");
    assertThat(view.select(Chunk.class).map(Chunk::getChunkValue)).containsExactly("VP", "NP");
  }

  @Test
  void dependenciesAreUniversalUnlessTheRulesAreAskedFor() throws Exception {
    assertThat(
            Documents.parsed("Dogs bark", "writeDependency", true)
                .select(Dependency.class)
                .map(Dependency::getDependencyType))
        .containsExactly("nsubj", "root");
    assertThat(
            Documents.parsed("Dogs bark", "writeRuleDependency", true)
                .select(Dependency.class)
                .map(Dependency::getDependencyType))
        .containsExactly("sb-hd_mc_c", "root");
    assertThatThrownBy(
            () ->
                Documents.parsed("Dogs bark", "writeDependency", true, "writeRuleDependency", true))
        .hasStackTraceContaining("one tree of dependencies");
  }

  private String written(JCas view, String format) throws Exception {
    runPipeline(
        view,
        createEngineDescription(
            CuteForceWriter.class, "format", format, "targetLocation", folder.toString()));
    return Files.readString(folder.resolve("a." + format));
  }

  @Test
  void aSentenceThatTheGrammarRejectsKeepsItsPredictedMeaning() throws Exception {
    String text = "The dog chased a heron. The dog barks.";
    JCas view = Documents.of(text);
    DocumentMetaData.create(view).setDocumentId("a");
    runPipeline(
        view, CuteForcePipeline.createDescription("grammarLocation", TOY, "writeSemPred", true));

    assertThat(view.select(Mrs.class).map(Mrs::getPredicted)).containsExactly(true, false);
    assertThat(Documents.texts(view, SemPred.class)).contains("chased");
    CuteForce library =
        CuteForce.load(Settings.defaults().with(Settings.GRAMMAR, TOY), warning -> {});
    for (Format format : List.of(Format.MRS, Format.JSON, Format.FACTS)) {
      assertThat(written(view, format.name()))
          .isEqualTo(library.parse(library.read("a", text)).format(format));
    }
  }

  /** Notes each sentence's place, and how many came before it in its document. */
  public static final class Counter extends AnnotatorBase implements CasLayer {
    private static final Layer<Integer> BEFORE =
        Layers.across(
            "sentences before",
            () -> {
              int[] count = {0};
              return sheet -> count[0]++;
            });

    @Override
    List<CasLayer> layers(Settings chosen) {
      return List.of(this);
    }

    @Override
    CasDocument.Input input(CasDocument document) {
      return CasSentence::sheet;
    }

    @Override
    public List<Layer<?>> needs() {
      return List.of(BEFORE);
    }

    @Override
    public void begin(JCas view, String model) {}

    @Override
    public void write(CasSentence sentence, Sheet sheet) {
      Div note = new Div(sentence.view(), sentence.begin(), sentence.end());
      note.setId(sheet.place() + " after " + sheet.get(BEFORE));
      note.addToIndexes();
    }
  }

  @Test
  void aLayerLooksAcrossAllSentencesOfALongView() throws Exception {
    JCas view = Documents.of("It rained all day. ".repeat(2000));
    DocumentMetaData.create(view).setDocumentId("my%20diary.txt");

    runPipeline(
        view,
        createEngineDescription(CuteForceSegmenter.class),
        createEngineDescription(Counter.class));

    assertThat(view.select(Div.class).map(Div::getId))
        .startsWith("my diary.txt:1 after 0")
        .endsWith("my diary.txt:2000 after 1999");
  }
}
