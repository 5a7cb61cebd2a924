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
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.resource.ResourceCreationSpecifier;
import org.apache.uima.resource.metadata.ProcessingResourceMetaData;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.XMLizable;
import org.cuteforce.uima.CuteForceChunker;
import org.cuteforce.uima.CuteForceOverlayParser;
import org.cuteforce.uima.CuteForceParser;
import org.cuteforce.uima.CuteForcePosTagger;
import org.cuteforce.uima.CuteForceSegmenter;
import org.cuteforce.uima.CuteForceSemantics;
import org.cuteforce.uima.CuteForceSupertagger;
import org.cuteforce.uima.CuteForceTextReader;
import org.cuteforce.uima.CuteForceUdParser;
import org.cuteforce.uima.CuteForceWriter;
import org.cuteforce.uima.TsdbProfileReader;
import org.xml.sax.SAXException;

/** Writes a descriptor for each component from its annotations, and the aggregates. */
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
        new ArrayList<>(List.of("org.cuteforce.type.Hpsg", "org.cuteforce.type.Overlay"));
    DKPRO_TYPES.forEach(name -> types.add("desc.type." + name));
    write(
        "TypeSystem",
        TypeSystemDescriptionFactory.createTypeSystemDescription(types.toArray(String[]::new)));
    List<AnalysisEngineDescription> stages =
        List.of(
            annotator(CuteForceSegmenter.class),
            annotator(CuteForcePosTagger.class),
            annotator(CuteForceSupertagger.class),
            annotator(CuteForceParser.class));
    List<AnalysisEngineDescription> overlay = new ArrayList<>(stages.subList(0, 2));
    overlay.add(annotator(CuteForceChunker.class));
    overlay.add(annotator(CuteForceOverlayParser.class));
    List<AnalysisEngineDescription> full = new ArrayList<>(stages);
    full.add(annotator(CuteForceSemantics.class));
    full.add(annotator(CuteForceUdParser.class));
    annotator(CuteForceWriter.class);
    component(
        TsdbProfileReader.class, createReaderDescription(TsdbProfileReader.class, typeSystem()));
    component(
        CuteForceTextReader.class,
        createReaderDescription(CuteForceTextReader.class, typeSystem()));
    write(
        "CuteForceOverlayPipeline",
        Aggregate.of("CuteForce Overlay Pipeline", "Parses plain text over its chunks.", overlay));
    write("CuteForcePipeline", Aggregate.of("CuteForce Pipeline", "Parses plain text.", stages));
    write(
        "CuteForceFullPipeline",
        Aggregate.of(
            "CuteForce Full Pipeline",
            "Parses plain text, with its semantics and Universal Dependencies.",
            full));
    write(
        "CuteForceHpsg",
        Aggregate.of(
            "CuteForce HPSG",
            "Parses sentences that have tokens and POS tags.",
            stages.subList(2, 4)));
  }

  private AnalysisEngineDescription annotator(Class<? extends AnalysisComponent> type)
      throws IOException, SAXException, UIMAException {
    AnalysisEngineDescription description = createEngineDescription(type, typeSystem());
    component(type, description);
    return description;
  }

  private void component(Class<?> type, ResourceCreationSpecifier description)
      throws IOException, SAXException {
    // An import keeps the descriptor short, where uimaFIT would copy every type into it.
    ((ProcessingResourceMetaData) description.getMetaData()).setTypeSystem(typeSystem());
    write(type.getSimpleName(), description);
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
