// From docs/corenlp.md.
// Prints: nsubj

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;

import org.apache.uima.fit.pipeline.SimplePipeline;
import org.cuteforce.uima.CuteForcePipeline;
import org.cuteforce.uima.CuteForceTextReader;
import org.cuteforce.uima.CuteForceWriter;

public class UdPipeline {
  public static void main(String[] args) throws Exception {
    var reader =
        createReaderDescription(
            CuteForceTextReader.class, CuteForceTextReader.PARAM_SOURCE_LOCATION, "texts/*.txt");
    var writer = createEngineDescription(CuteForceWriter.class, CuteForceWriter.PARAM_FORMAT, "ud");
    SimplePipeline.runPipeline(reader, CuteForcePipeline.createUdDescription(), writer);
  }
}
