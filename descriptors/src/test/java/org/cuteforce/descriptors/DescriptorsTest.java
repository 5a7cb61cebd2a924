package org.cuteforce.descriptors;

import static org.apache.uima.fit.factory.TypeSystemDescriptionFactory.createTypeSystemDescription;
import static org.assertj.core.api.Assertions.assertThat;

import de.tudarmstadt.ukp.dkpro.core.api.semantics.type.SemPred;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.PennTree;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.NC;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.NSUBJ;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceCreationSpecifier;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.XMLInputSource;
import org.cuteforce.CuteForce;
import org.cuteforce.type.Derivation;
import org.cuteforce.uima.Derivations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the descriptors with plain UIMA. */
class DescriptorsTest {
  private static final String TEXT = "The kettle whistled. Nobody came.";

  private static ResourceCreationSpecifier descriptor(String name) throws Exception {
    URL url = DescriptorsTest.class.getResource(name + ".xml");
    return (ResourceCreationSpecifier) UIMAFramework.getXMLParser().parse(new XMLInputSource(url));
  }

  @Test
  void thePipelineRunsAndPassesItsParametersOn() throws Exception {
    ResourceCreationSpecifier pipeline = descriptor("CuteForcePipeline");
    pipeline
        .getMetaData()
        .getConfigurationParameterSettings()
        .setParameterValue("writePennTree", true);
    AnalysisEngine engine = UIMAFramework.produceAnalysisEngine(pipeline);
    JCas view = engine.newJCas();
    view.setDocumentText(TEXT);
    engine.process(view);
    assertThat(Derivations.analyses(view)).isEqualTo(CuteForce.load().parse(TEXT));
    assertThat(view.select(PennTree.class).count()).isEqualTo(2);
  }

  @Test
  void theReaderTheSingleAnnotatorsAndTheHpsgAggregateRunInARow() throws Exception {
    ResourceCreationSpecifier source = descriptor("TsdbProfileReader");
    Path profile = Path.of(System.getProperty("cuteforce.root"), "src-test-resources", "profile");
    source
        .getMetaData()
        .getConfigurationParameterSettings()
        .setParameterValue("sourceLocation", profile.toString());
    JCas view = UIMAFramework.produceAnalysisEngine(descriptor("CuteForceWriter")).newJCas();
    CollectionReader reader = UIMAFramework.produceCollectionReader(source);
    reader.getNext(view.getCas());
    reader.close();
    for (String name : List.of("CuteForceSegmenter", "CuteForcePosTagger", "CuteForceHpsg")) {
      UIMAFramework.produceAnalysisEngine(descriptor(name)).process(view);
    }
    assertThat(view.select(Derivation.class).count()).isEqualTo(1);
  }

  @Test
  void theChunkerRunsAfterTheTagger() throws Exception {
    JCas view = UIMAFramework.produceAnalysisEngine(descriptor("CuteForceChunker")).newJCas();
    view.setDocumentText(TEXT);
    for (String name : List.of("CuteForceSegmenter", "CuteForcePosTagger", "CuteForceChunker")) {
      UIMAFramework.produceAnalysisEngine(descriptor(name)).process(view);
    }
    assertThat(view.select(NC.class).map(NC::getCoveredText))
        .containsExactly("The kettle", "Nobody");
  }

  @Test
  void theOverlayPipelineBuildsATreeForEachSentence() throws Exception {
    AnalysisEngine engine =
        UIMAFramework.produceAnalysisEngine(descriptor("CuteForceOverlayPipeline"));
    JCas view = engine.newJCas();
    view.setDocumentText(TEXT);
    engine.process(view);
    assertThat(view.select(ROOT.class).count()).isEqualTo(2);
  }

  @Test
  void theFullPipelineGivesAPageItsRolesAndItsDependencies() throws Exception {
    AnalysisEngine engine =
        UIMAFramework.produceAnalysisEngine(descriptor("CuteForceFullPipeline"));
    JCas view = engine.newJCas();
    view.setSofaDataString("<p>The <b>kettle</b> whistled.", "text/html");
    engine.process(view);
    assertThat(view.select(SemPred.class).single().getCoveredText()).isEqualTo("whistled");
    assertThat(view.select(NSUBJ.class).single().getDependent().getMorph().getNumber())
        .isEqualTo("Sing");
  }

  @Test
  void theTypeSystemHasEveryTypeOfCuteForce() throws Exception {
    TypeSystemDescription own = createTypeSystemDescription(Generator.PACKAGE + "TypeSystem");
    own.resolveImports();
    assertThat(createTypeSystemDescription().getTypes())
        .filteredOn(type -> type.getName().startsWith("org.cuteforce."))
        .isNotEmpty()
        .allSatisfy(type -> assertThat(own.getType(type.getName())).isNotNull());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CuteForcePosTagger",
        "CuteForceChunker",
        "CuteForceSupertagger",
        "CuteForceParser",
        "CuteForceOverlayParser",
        "CuteForceSemantics",
        "CuteForceUdParser",
        "TsdbProfileReader"
      })
  void eachParameterIsDescribed(String name) throws Exception {
    assertThat(
            descriptor(name)
                .getMetaData()
                .getConfigurationParameterDeclarations()
                .getConfigurationParameters())
        .isNotEmpty()
        .allSatisfy(parameter -> assertThat(parameter.getDescription()).isNotBlank());
  }
}
