// From docs/uima.md.
// Prints: facts | lemmas | facts lemmas | chunks

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import java.util.List;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.cuteforce.uima.CuteForcePipeline;

public class PipelineDescriptions {
  public static void main(String[] args) throws Exception {
    for (var description :
        List.of(
            CuteForcePipeline.createSemanticsDescription(),
            CuteForcePipeline.createUdDescription(),
            CuteForcePipeline.createFullDescription(),
            CuteForcePipeline.createOverlayDescription())) {
      JCas jcas = JCasFactory.createText("The dog chased a cat.", "en");
      SimplePipeline.runPipeline(jcas, description);
      System.out.print(jcas.select(SemPred.class).isEmpty() ? "" : "facts ");
      System.out.print(jcas.select(Lemma.class).isEmpty() ? "" : "lemmas ");
      System.out.print(jcas.select(Chunk.class).isEmpty() ? "| " : "chunks");
    }
  }
}
