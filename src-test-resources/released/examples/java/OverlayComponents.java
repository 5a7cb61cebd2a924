// From docs/uima.md and docs/overlay.md.
// Prints: (NN dog)

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.cuteforce.uima.CuteForceChunker;
import org.cuteforce.uima.CuteForceOverlayParser;
import org.cuteforce.uima.CuteForcePosTagger;
import org.cuteforce.uima.CuteForceSegmenter;

public class OverlayComponents {
  public static void main(String[] args) throws Exception {
    JCas jcas = JCasFactory.createText("The dog chased a cat.", "en");
    SimplePipeline.runPipeline(
        jcas,
        createEngineDescription(CuteForceSegmenter.class),
        createEngineDescription(CuteForcePosTagger.class),
        createEngineDescription(CuteForceChunker.class),
        createEngineDescription(
            CuteForceOverlayParser.class,
            "networkLocations",
            new String[] {"stored/1/places.atn"},
            "preferences",
            true,
            "workLimit",
            100_000,
            "strategy",
            "tuned",
            CuteForceOverlayParser.PARAM_WRITE_PENN_TREE,
            true));
    System.out.println(jcas.select(PennTree.class).get().getPennTree());
  }
}
