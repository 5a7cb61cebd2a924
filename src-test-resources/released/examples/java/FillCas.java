// From docs/uima.md.
// Prints: AT&T won.

import java.io.StringReader;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.cuteforce.engine.Settings;
import org.cuteforce.uima.CasInput;
import org.cuteforce.uima.CuteForcePipeline;
import org.cuteforce.uima.Derivations;

public class FillCas {
  public static void main(String[] args) throws Exception {
    JCas jcas = JCasFactory.createJCas();
    new CasInput(Settings.defaults(), System.err::println)
        .fill(jcas, new StringReader("<p>AT&amp;T <b>won</b>."), "page.html", System.err::println);
    SimplePipeline.runPipeline(jcas, CuteForcePipeline.createDescription());
    System.out.println(Derivations.analyses(jcas).get(0).sentence().text());
  }
}
