package org.cuteforce.corenlp;

import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.testing.factory.TokenBuilder;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.testing.AssertAnnotations;
import org.junit.jupiter.api.Test;

class CoreNlpUdParserTest {
  @Test
  void writesLemmasAndUniversalRelationsUnderOneRoot() throws Exception {
    JCas view = JCasFactory.createJCas();
    TokenBuilder.create(Token.class, Sentence.class).buildTokens(view, "The bakers sold soup .");
    AnalysisEngineFactory.createEngine(CoreNlpUdParser.class).process(view);
    AssertAnnotations.assertValid(view);
    assertThat(view.select(Token.class).map(Token::getLemmaValue).toList())
        .containsExactly("the", "baker", "sell", "soup", ".");
    assertThat(view.select(Dependency.class).map(Dependency::getDependencyType).toList())
        .containsExactly("det", "nsubj", "root", "obj", "punct");
    assertThat(view.select(ROOT.class).single().getCoveredText()).isEqualTo("sold");
  }
}
