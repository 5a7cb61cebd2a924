// From docs/uima.md.
// Prints: (root_

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;

import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.uima.fit.pipeline.SimplePipeline;
import org.cuteforce.uima.CuteForceWriter;
import org.cuteforce.uima.TsdbProfileReader;

public class ProfileReader {
  public static void main(String[] args) throws Exception {
    SimplePipeline.runPipeline(
        createReaderDescription(
            TsdbProfileReader.class,
            TsdbProfileReader.PARAM_SOURCE_LOCATION,
            "stored/1/profile",
            TsdbProfileReader.PARAM_READ_SENTENCE,
            true,
            TsdbProfileReader.PARAM_READ_DERIVATION,
            true),
        createEngineDescription(
            CuteForceWriter.class,
            CuteForceWriter.PARAM_FORMAT,
            "udf",
            CuteForceWriter.PARAM_TARGET_LOCATION,
            "gold.udf",
            CuteForceWriter.PARAM_SINGULAR_TARGET,
            true,
            CuteForceWriter.PARAM_OVERWRITE,
            true));
    System.out.println(Files.readString(Path.of("gold.udf")));
  }
}
