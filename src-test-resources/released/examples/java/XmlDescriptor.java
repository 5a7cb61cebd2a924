// From docs/uima.md, which had `parse` in the place of `parseResourceSpecifier`.
// Prints: The dog

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.NP;
import java.net.URL;
import java.util.List;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.XMLInputSource;

public class XmlDescriptor {
  public static void main(String[] args) throws Exception {
    new XmlDescriptor().run();
  }

  void run() throws Exception {
    URL url = getClass().getResource("/org/cuteforce/descriptors/CuteForcePipeline.xml");
    AnalysisEngine engine =
        UIMAFramework.produceAnalysisEngine(
            UIMAFramework.getXMLParser().parseResourceSpecifier(new XMLInputSource(url)));
    JCas jcas = JCasFactory.createText("The dog chased a cat.", "en");
    engine.process(jcas);
    System.out.println(jcas.select(NP.class).get(0).getCoveredText());
    for (String name :
        List.of(
            "CuteForceFullPipeline",
            "CuteForceHpsg",
            "CuteForceOverlayPipeline",
            "CuteForceParser")) {
      url = getClass().getResource("/org/cuteforce/descriptors/" + name + ".xml");
      UIMAFramework.produceAnalysisEngine(
          UIMAFramework.getXMLParser().parseResourceSpecifier(new XMLInputSource(url)));
    }
  }
}
