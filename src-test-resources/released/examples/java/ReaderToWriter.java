// From docs/uima.md.
// Needs: org.dkpro.core:dkpro-core-io-text-asl:2.5.0
// Prints: (root_

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.cuteforce.uima.CuteForceParser;
import org.cuteforce.uima.CuteForcePipeline;
import org.cuteforce.uima.CuteForceWriter;
import org.dkpro.core.io.text.TextReader;

public class ReaderToWriter {
  public static void main(String[] args) throws Exception {
    SimplePipeline.runPipeline(
        createReaderDescription(
            TextReader.class,
            TextReader.PARAM_SOURCE_LOCATION,
            "texts/*.txt",
            TextReader.PARAM_LANGUAGE,
            "en"),
        CuteForcePipeline.createDescription(CuteForceParser.PARAM_WRITE_DEPENDENCY, true),
        createEngineDescription(
            CuteForceWriter.class, CuteForceWriter.PARAM_TARGET_LOCATION, "out"));
    System.out.println(Files.readString(Path.of("out/sample.txt.udx")));
  }
}
