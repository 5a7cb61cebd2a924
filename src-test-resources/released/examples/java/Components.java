// From docs/uima.md and docs/semantics.md.
// Prints: (NN dog)
// Prints: chase!
// Prints: root_
// Prints: The dog chased a cat.
// Prints: _chase_v_1

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Lemma;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.apache.uima.jcas.JCas;
import org.cuteforce.type.Derivation;
import org.cuteforce.uima.CuteForceParser;
import org.cuteforce.uima.CuteForcePosTagger;
import org.cuteforce.uima.CuteForceSegmenter;
import org.cuteforce.uima.CuteForceSemantics;
import org.cuteforce.uima.CuteForceSupertagger;
import org.cuteforce.uima.CuteForceUdParser;
import org.cuteforce.uima.Derivations;

public class Components {
  public static void main(String[] args) throws Exception {
    JCas jcas = JCasFactory.createText("The dog chased a cat.", "en");
    SimplePipeline.runPipeline(
        jcas,
        createEngineDescription(
            CuteForceSegmenter.class,
            CuteForceSegmenter.PARAM_INPUT,
            "text",
            CuteForceSegmenter.PARAM_STRICT_ZONING,
            false,
            CuteForceSegmenter.PARAM_WRITE_SENTENCE,
            true,
            CuteForceSegmenter.PARAM_WRITE_TOKEN,
            true),
        createEngineDescription(
            CuteForcePosTagger.class,
            CuteForcePosTagger.PARAM_LANGUAGE,
            "en",
            CuteForcePosTagger.PARAM_MODEL_LOCATION,
            "fast",
            CuteForcePosTagger.PARAM_MAPPING_ENABLED,
            true),
        createEngineDescription(CuteForceSupertagger.class),
        createEngineDescription(
            CuteForceParser.class,
            CuteForceParser.PARAM_WRITE_CONSTITUENT,
            true,
            CuteForceParser.PARAM_WRITE_PENN_TREE,
            true,
            CuteForceParser.PARAM_CONSTRAINT,
            "cfg",
            CuteForceParser.PARAM_BEAM,
            8,
            CuteForceParser.PARAM_N_BEST,
            1,
            CuteForceParser.PARAM_SETTINGS,
            new String[] {"threads=1"}),
        createEngineDescription(CuteForceSemantics.class, "writeSemPred", true),
        createEngineDescription(CuteForceUdParser.class));
    System.out.println(jcas.select(PennTree.class).get().getPennTree());
    System.out.println(jcas.select(Lemma.class).get(2).getValue() + "!");
    System.out.println(Derivations.read(jcas.select(Derivation.class).get()).root());
    System.out.println(Derivations.analyses(jcas).get(0).sentence().text());
    System.out.println(
        Derivations.readMrs(jcas.select(org.cuteforce.type.Mrs.class).get()).predications());
  }
}
