package org.cuteforce.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.NP;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.cas.SerialFormat;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.CasIOUtils;
import org.cuteforce.format.Format;
import org.cuteforce.overlay.OverlayGrammar;
import org.cuteforce.overlay.OverlayOptions;
import org.cuteforce.overlay.Strategy;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.syntax.OverlayTree;
import org.cuteforce.type.OverlayScore;
import org.dkpro.core.testing.AssertAnnotations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CuteForceOverlayParserTest {
  @TempDir Path folder;

  private static JCas tagged(String text) throws Exception {
    JCas view = Documents.of(text);
    runPipeline(
        view,
        createEngineDescription(CuteForceSegmenter.class),
        createEngineDescription(CuteForcePosTagger.class));
    return view;
  }

  private static JCas parsed(String text, Object... parameters) throws Exception {
    JCas view = tagged(text);
    runPipeline(
        view,
        createEngineDescription(CuteForceChunker.class),
        createEngineDescription(CuteForceOverlayParser.class, parameters));
    return view;
  }

  @Test
  void theCasHoldsTheLibrarysTreesWithEitherSearch() throws Exception {
    for (boolean chart : List.of(false, true)) {
      JCas view =
          parsed(
              Documents.TEXT,
              CuteForceOverlayParser.PARAM_WRITE_PENN_TREE,
              true,
              CuteForceOverlayParser.PARAM_STRATEGY,
              chart ? "breadth-first" : null);
      OverlayOptions options = OverlayOptions.defaults();
      options = chart ? options.withStrategy(Strategy.of("breadth-first")) : options;
      List<OverlayTree> trees =
          Documents.library(ParserOptions.defaults())
              .overlay(OverlayGrammar.english(), options)
              .parse(Documents.TEXT);
      StringBuilder expected = new StringBuilder();
      trees.forEach(tree -> Format.PENN.write(tree, expected));
      assertThat(select(view, PennTree.class))
          .extracting(PennTree::getPennTree)
          .containsExactlyElementsOf(expected.toString().lines().toList());
      assertThat(
              select(view, OverlayScore.class).stream()
                  .filter(score -> score.getNode() instanceof ROOT))
          .extracting(OverlayScore::getScore)
          .containsExactlyElementsOf(trees.stream().map(tree -> tree.root().score()).toList());
      AssertAnnotations.assertValid(view);
    }
  }

  @Test
  void functionsHeadsAndAUsersTestSurviveXmi() throws Exception {
    Path tests = Files.writeString(folder.resolve("my.atn"), "block FN2 SUBJ\n-1 shy if 'heron'");
    JCas written =
        parsed(
            "The grey heron waited.",
            CuteForceOverlayParser.PARAM_NETWORK_LOCATIONS,
            List.of(tests.toString()));
    ByteArrayOutputStream xmi = new ByteArrayOutputStream();
    CasIOUtils.save(written.getCas(), xmi, SerialFormat.XMI);
    JCas view = JCasFactory.createJCas();
    CasIOUtils.load(new ByteArrayInputStream(xmi.toByteArray()), view.getCas());
    assertThat(
            select(view, OverlayScore.class).stream()
                .filter(score -> score.getNode() instanceof NP))
        .singleElement()
        .satisfies(
            score -> {
              assertThat(((Constituent) score.getNode()).getSyntacticFunction()).isEqualTo("SUBJ");
              assertThat(score.getHead().getCoveredText()).isEqualTo("heron");
              assertThat(score.getPreference()).isEqualTo(-1);
              assertThat(score.getTests()).isEqualTo("-1 FN2 shy");
            });
  }

  @Test
  void anotherChunkersChunksWillDo() throws Exception {
    JCas view = tagged(Documents.TEXT);
    runPipeline(
        view,
        OpenNlpChunkerFixture.trainedOn(view, folder),
        createEngineDescription(CuteForceOverlayParser.class));
    assertThat(select(view, ROOT.class)).hasSize(3);
    assertThat(select(view, Token.class)).allMatch(token -> token.getParent() != null);
    AssertAnnotations.assertValid(view);
  }

  @Test
  void aLaterParserLeavesNoScoresBehind() throws Exception {
    JCas view = parsed(Documents.HOSTILE);
    List<String> once = Documents.outline(view);
    runPipeline(view, createEngineDescription(CuteForceOverlayParser.class));
    assertThat(Documents.outline(view)).isEqualTo(once);
    runPipeline(
        view,
        createEngineDescription(CuteForceSupertagger.class),
        createEngineDescription(CuteForceParser.class));
    assertThat(select(view, OverlayScore.class)).isEmpty();
    assertThat(select(view, Token.class)).allMatch(token -> token.getSyntacticFunction() == null);
  }

  @Test
  void missingChunksAndBadNetworksAreNamed() throws Exception {
    assertThatThrownBy(
            () ->
                runPipeline(
                    tagged(Documents.TEXT), createEngineDescription(CuteForceOverlayParser.class)))
        .hasStackTraceContaining("run CuteForceChunker or another chunker first");
    Path bad = Files.writeString(folder.resolve("bad.atn"), "\nblock FN9");
    assertThatThrownBy(
            () ->
                parsed(
                    "Go.", CuteForceOverlayParser.PARAM_NETWORK_LOCATIONS, List.of(bad.toString())))
        .hasStackTraceContaining("bad.atn:2:7: expected Coordinate");
  }
}
