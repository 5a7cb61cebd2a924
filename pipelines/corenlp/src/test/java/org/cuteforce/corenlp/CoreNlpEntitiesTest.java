package org.cuteforce.corenlp;

import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.ner.type.Person;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Document;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.testing.factory.TokenBuilder;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;

class CoreNlpEntitiesTest {
  @Test
  void writesTheNamesOfEachDocumentAtTheirOffsets() throws Exception {
    String text = "Mary Smith left .\nShe was tired .\n";
    JCas view = JCasFactory.createJCas();
    TokenBuilder.create(Token.class, Sentence.class).buildTokens(view, text + text);
    new Document(view, text.length(), 2 * text.length()).addToIndexes();

    AnalysisEngineFactory.createEngine(
            CoreNlpEntities.class, CoreNlpEntities.PARAM_WRITE_COREFERENCE, false)
        .process(view);

    assertThat(JCasUtil.toText(view.select(Person.class)))
        .containsExactly("Mary Smith", "Mary Smith");
  }
}
