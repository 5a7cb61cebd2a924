package org.cuteforce.corenlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.NP;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.testing.factory.TokenBuilder;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.testing.AssertAnnotations;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class CoreNlpParserTest {
  private static AnalysisEngine engine;

  @BeforeAll
  static void loadTheRealModels() throws Exception {
    engine = AnalysisEngineFactory.createEngine(CoreNlpParser.class);
  }

  private static JCas parse(String tokens) throws Exception {
    JCas view = JCasFactory.createJCas();
    TokenBuilder.create(Token.class, Sentence.class).buildTokens(view, tokens);
    view.setDocumentLanguage("en");
    engine.process(view);
    AssertAnnotations.assertValid(view);
    return view;
  }

  private static List<String> links(JCas view) {
    return view.select(Dependency.class)
        .map(link -> link.getDependent().getText() + ">" + link.getGovernor().getText())
        .toList();
  }

  @Test
  void writesTagsConstituentsAndHeadsInDkprosTypes() throws Exception {
    JCas view = parse("The baker sold soup in the harbor .");
    assertThat(view.select(POS.class).map(POS::getCoarseValue).toList())
        .startsWith("DET", "NOUN", "VERB");
    assertThat(view.select(NP.class).map(NP::getCoveredText).toList())
        .contains("The baker", "the harbor");
    assertThat(links(view))
        .contains("The>baker", "baker>sold", "sold>sold", "harbor>in")
        .hasSize(8);
  }

  @Test
  void keepsTheTokensItIsGiven() throws Exception {
    JCas view = parse("Mira’s well-known soup ( hot ) is n’t cheap .\nIt rains .");
    assertThat(view.select(Token.class).map(Token::getPosValue).toList())
        .hasSize(13)
        .containsSubsequence("-LRB-", "-RRB-", "VBZ", "RB");
    assertThat(view.select(ROOT.class).count()).isEqualTo(2);
  }

  @Test
  void aSecondRunReplacesTheFirst() throws Exception {
    JCas view = parse("The otter sleeps .");
    long phrases = view.select(Constituent.class).count();
    engine.process(view);
    assertThat(view.select(Constituent.class).count()).isEqualTo(phrases);
    assertThat(links(view)).hasSize(4);
    assertThat(view.select(POS.class).count()).isEqualTo(4);
  }

  @Test
  void aVeryLongSentenceGetsAFlatTree() throws Exception {
    JCas view = parse("otters and ".repeat(300).strip());
    assertThat(view.select(Constituent.class).map(Constituent::getConstituentType).toList())
        .containsExactlyInAnyOrder("ROOT", "X");
    assertThat(links(view)).hasSize(600);
  }

  @Test
  void aMissingModelIsNamed() {
    assertThatThrownBy(
            () ->
                AnalysisEngineFactory.createEngine(
                    CoreNlpParser.class,
                    CoreNlpParser.PARAM_READ_POS,
                    true,
                    CoreNlpParser.PARAM_MODEL_LOCATION,
                    "absent.ser.gz"))
        .hasStackTraceContaining("absent.ser.gz: missing, or not a model");
  }
}
