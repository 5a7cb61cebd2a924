package org.cuteforce.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.apache.uima.fit.util.JCasUtil.select;
import static org.assertj.core.api.Assertions.assertThat;
import static org.dkpro.core.testing.AssertAnnotations.assertValid;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.cas.SerialFormat;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.CasIOUtils;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Node;
import org.cuteforce.format.Format;
import org.cuteforce.grammar.Grammar;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.parse.ParserOptions.Backtracking;
import org.cuteforce.parse.ParserOptions.Constraint;
import org.cuteforce.text.Tokenizer;
import org.cuteforce.type.Derivation;
import org.cuteforce.type.Predication;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CuteForceParserTest {
  @Test
  void writesConstituentsButNoOtherDkproLayerByDefault() throws Exception {
    JCas view = Documents.parsed(Documents.TEXT);
    assertThat(select(view, Token.class)).allMatch(token -> token.getParent() != null);
    assertThat(select(view, PennTree.class)).isEmpty();
    assertThat(select(view, Dependency.class)).isEmpty();
    view = Documents.parsed(Documents.TEXT, CuteForceParser.PARAM_WRITE_CONSTITUENT, false);
    assertThat(select(view, Constituent.class)).isEmpty();
  }

  @Test
  void offersEachSearch() throws Exception {
    ParserOptions defaults = ParserOptions.defaults();
    assertSearch(defaults.withBeam(1), CuteForceParser.PARAM_BEAM, 1);
    assertSearch(
        defaults.withBeam(8),
        CuteForceParser.PARAM_BEAM,
        8,
        CuteForceParser.PARAM_BACKTRACKING,
        "none");
    assertSearch(
        defaults.withConstraint(Constraint.NONE), CuteForceParser.PARAM_CONSTRAINT, "none");
    assertSearch(
        defaults.withBacktracking(Backtracking.BASELINE),
        CuteForceParser.PARAM_BACKTRACKING,
        Backtracking.BASELINE);
    assertSearch(defaults, CuteForceParser.PARAM_TRACE, true);
  }

  @Test
  void aGrammarValidatesTheDerivationsAndAddsTheirSemantics() throws Exception {
    Path toy = Path.of(System.getProperty("cuteforce.root"), "src-test-resources", "toy");
    String text = "The dog bark. The dog barks.";
    JCas view = Documents.parsed(text, CuteForceParser.PARAM_GRAMMAR_LOCATION, toy.toString());
    ParserOptions options =
        ParserOptions.defaults().withGrammar(Grammar.compile(toy, warning -> {}));
    assertThat(Derivations.analyses(view)).isEqualTo(Documents.library(options).parse(text));
    assertThat(select(view, Predication.class))
        .filteredOn(predication -> predication.getBegin() > text.indexOf('.'))
        .extracting(Predication::getCoveredText)
        .containsExactly("The", "dog", "barks");
  }

  private static void assertSearch(ParserOptions options, Object... parameters) throws Exception {
    assertThat(Derivations.analyses(Documents.parsed(Documents.TEXT, parameters)))
        .isEqualTo(Documents.library(options).parse(Documents.TEXT));
  }

  @Test
  void furtherDerivationsHaveRanksButNoConstituents() throws Exception {
    String text = "We saw the heron with a telescope.";
    JCas view =
        Documents.parsed(text, CuteForceParser.PARAM_BEAM, 8, CuteForceParser.PARAM_N_BEST, 3);
    List<Analysis> expected =
        Documents.library(ParserOptions.defaults().withBeam(8)).parse(Tokenizer.sentence(text), 3);
    assertThat(Derivations.analyses(view)).hasSizeGreaterThan(1).isEqualTo(expected);
    assertThat(select(view, Derivation.class)).extracting(Derivation::getRank).startsWith(0, 1);
    assertThat(select(view, Constituent.class))
        .filteredOn(phrase -> phrase.getParent() == null)
        .hasSize(1);
    assertValid(view);
  }

  @Test
  void aDeepTreeNeedsNoDeepStack() throws Exception {
    JCas view = Documents.of("Rain");
    CasSentence sentence = Documents.bare(view, 0, 4, 0);
    Node node = new org.cuteforce.derivation.LexicalItem(0, 4, "rain_n1", "n_-_m_le", List.of());
    for (int i = 0; i < 50_000; i++) {
      node = org.cuteforce.derivation.Phrase.of("hdn_bnp_c", node);
    }
    new DerivationLayer(true)
        .write(
            sentence,
            new org.cuteforce.derivation.Derivation(
                "root_frag", List.of(node), 0, "test", false, null),
            0);
    assertThat(Derivations.analyses(view).get(0).derivation().items()).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource(names = {"XMI", "COMPRESSED_FILTERED_TSI"})
  void theLongestTreeIsSavedAndReadBack(SerialFormat format) throws Exception {
    String text = "We saw " + "the mate of ".repeat(660) + "a heron.";
    JCas view = Documents.parsed(text, CuteForceParser.PARAM_CONSTRAINT, "none");
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    CasIOUtils.save(view.getCas(), saved, format);
    JCas copy = JCasFactory.createJCas();
    CasIOUtils.load(new ByteArrayInputStream(saved.toByteArray()), copy.getCas());
    assertThat(udx(copy)).isNotEmpty().isEqualTo(udx(view));
  }

  /** Text compares without recursion, as records do not. */
  private static String udx(JCas view) {
    StringBuilder out = new StringBuilder();
    Derivations.analyses(view).forEach(analysis -> Format.UDX.write(analysis, out));
    return out.toString();
  }

  @Test
  void takesTokensThatAreCoarseEmptyOrOverlapping() throws Exception {
    JCas view = Documents.of("Herons don't sing.");
    new Sentence(view, 0, 18).addToIndexes();
    for (int[] span : new int[][] {{0, 6}, {0, 3}, {7, 7}, {7, 12}, {13, 18}}) {
      new Token(view, span[0], span[1]).addToIndexes();
    }
    runPipeline(
        view,
        createEngineDescription(CuteForcePosTagger.class),
        createEngineDescription(CuteForceSupertagger.class),
        createEngineDescription(CuteForceParser.class));
    Analysis analysis = Derivations.analyses(view).get(0);
    assertThat(analysis.sentence().tokens()).hasSize(3);
    assertThat(analysis.derivation().items()).last().matches(item -> item.end() == 18);
  }

  @Test
  void aSentenceKeepsTheGrammarsVerdict() throws Exception {
    Path toy = Path.of(System.getProperty("cuteforce.root"), "src-test-resources", "toy");
    String text = "The dog barks. Him likes she. " + "The dog ".repeat(8) + "barks.";
    JCas view = Documents.parsed(text, CuteForceParser.PARAM_GRAMMAR_LOCATION, toy.toString());

    assertThat(view.select(org.cuteforce.type.Derivation.class).map(one -> one.getVerdict()))
        .containsExactly("accepted", "refused", "gave up");
    List<Analysis> analyses = Derivations.analyses(view);
    assertThat(analyses.get(1).judgment().explanation()).contains("the longest phrases are");
    assertThat(analyses.get(2).judgment().limit()).contains("over 12 words");
  }
}
