package org.cuteforce.descriptors;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.resource.ResourceCreationSpecifier;
import org.apache.uima.resource.metadata.ProcessingResourceMetaData;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.XMLizable;
import org.cuteforce.uima.CuteForceAnnotator;
import org.cuteforce.uima.CuteForceChunker;
import org.cuteforce.uima.CuteForceEntities;
import org.cuteforce.uima.CuteForceOverlayParser;
import org.cuteforce.uima.CuteForceParser;
import org.cuteforce.uima.CuteForcePipeline;
import org.cuteforce.uima.CuteForcePosTagger;
import org.cuteforce.uima.CuteForceSegmenter;
import org.cuteforce.uima.CuteForceSemantics;
import org.cuteforce.uima.CuteForceSupertagger;
import org.cuteforce.uima.CuteForceTextReader;
import org.cuteforce.uima.CuteForceUdParser;
import org.cuteforce.uima.CuteForceWriter;
import org.cuteforce.uima.TsdbProfileReader;
import org.xml.sax.SAXException;

/** Writes a descriptor for each component from its annotations, and for the pipelines. */
final class Generator {
  static final String PACKAGE = "org.cuteforce.descriptors.";

  private static final List<String> DKPRO_TYPES =
      List.of(
          "metadata",
          "metadata_customized",
          "POS",
          "POS_customized",
          "LexicalUnits",
          "LexicalUnits_customized",
          "Morpheme",
          "Semantics",
          "Chunks",
          "Constituency",
          "Constituency_customized",
          "Dependency",
          "PennTree");

  private final Path root;

  private Generator(Path root) {
    this.root = root;
  }

  /** Takes the root of the class path to write to. */
  public static void main(String[] args) throws Exception {
    new Generator(Path.of(args[0])).writeAll();
  }

  private void writeAll() throws IOException, SAXException, UIMAException {
    List<String> types =
        new ArrayList<>(
            List.of(
                "org.cuteforce.type.Hpsg",
                "org.cuteforce.type.Overlay",
                "org.cuteforce.type.Facts"));
    DKPRO_TYPES.forEach(name -> types.add("desc.type." + name));
    write(
        "TypeSystem",
        TypeSystemDescriptionFactory.createTypeSystemDescription(types.toArray(String[]::new)));
    for (Class<? extends AnalysisComponent> type :
        List.of(
            CuteForceAnnotator.class,
            CuteForceSegmenter.class,
            CuteForcePosTagger.class,
            CuteForceSupertagger.class,
            CuteForceParser.class,
            CuteForceChunker.class,
            CuteForceOverlayParser.class,
            CuteForceSemantics.class,
            CuteForceUdParser.class,
            CuteForceEntities.class,
            CuteForceWriter.class)) {
      component(type.getSimpleName(), createEngineDescription(type, typeSystem()));
    }
    for (Class<? extends CollectionReader> type :
        List.of(TsdbProfileReader.class, CuteForceTextReader.class)) {
      component(type.getSimpleName(), createReaderDescription(type, typeSystem()));
    }
    component("CuteForcePipeline", CuteForcePipeline.createDescription());
    component("CuteForceFullPipeline", CuteForcePipeline.createFullDescription());
    component("CuteForceOverlayPipeline", CuteForcePipeline.createOverlayDescription());
    AnalysisEngineDescription hpsg =
        CuteForcePipeline.createDescription(
            CuteForceAnnotator.PARAM_WRITE_SENTENCE, false,
            CuteForceAnnotator.PARAM_WRITE_TOKEN, false,
            CuteForceAnnotator.PARAM_WRITE_POS, false);
    hpsg.getMetaData().setName("CuteForce HPSG");
    component("CuteForceHpsg", hpsg);
  }

  private void component(String name, ResourceCreationSpecifier description)
      throws IOException, SAXException {
    // An import keeps the descriptor short, where uimaFIT would copy every type into it.
    ((ProcessingResourceMetaData) description.getMetaData()).setTypeSystem(typeSystem());
    write(name, description);
  }

  private static TypeSystemDescription typeSystem() {
    return TypeSystemDescriptionFactory.createTypeSystemDescription(PACKAGE + "TypeSystem");
  }

  private void write(String name, XMLizable description) throws IOException, SAXException {
    Path file = root.resolve((PACKAGE + name).replace('.', '/') + ".xml");
    StringWriter xml = new StringWriter();
    description.toXML(xml);
    // UIMA and the JDK both indent, which leaves a line of spaces after each element.
    Files.writeString(file, xml.toString().replaceAll("(?m)^ +\\R", ""));
  }
}
