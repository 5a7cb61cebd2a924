// From README.md.
// Prints: NP: The dog
// Prints: chased: v_

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.NP;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.cuteforce.type.LexicalItem;
import org.cuteforce.uima.CuteForcePipeline;

public class DkproPipeline {
  public static void main(String[] args) throws Exception {
    JCas jcas = JCasFactory.createText("The dog chased a cat.", "en");
    SimplePipeline.runPipeline(jcas, CuteForcePipeline.createDescription());
    for (NP phrase : jcas.select(NP.class)) {
      System.out.println("NP: " + phrase.getCoveredText());
    }
    for (LexicalItem word : jcas.select(LexicalItem.class)) {
      System.out.println(word.getCoveredText() + ": " + word.getLexicalType());
    }
  }
}
