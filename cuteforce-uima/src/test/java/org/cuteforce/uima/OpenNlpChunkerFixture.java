package org.cuteforce.uima;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.util.JCasUtil.select;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import opennlp.tools.chunker.ChunkSample;
import opennlp.tools.chunker.ChunkerFactory;
import opennlp.tools.chunker.ChunkerME;
import opennlp.tools.util.ObjectStreamUtils;
import opennlp.tools.util.TrainingParameters;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.opennlp.OpenNlpChunker;

/** OpenNLP's chunker, which needs POS tags, with a toy model that makes each noun a chunk. */
final class OpenNlpChunkerFixture {
  private OpenNlpChunkerFixture() {}

  static AnalysisEngineDescription trainedOn(JCas view, Path folder) throws Exception {
    List<String> tags = select(view, Token.class).stream().map(Token::getPosValue).toList();
    List<String> chunks = tags.stream().map(tag -> tag.startsWith("NN") ? "B-NP" : "O").toList();
    ChunkSample sample = new ChunkSample(Documents.texts(view, Token.class), tags, chunks);
    Path model = folder.resolve("chunker.bin");
    ChunkerME.train(
            "en",
            ObjectStreamUtils.createObjectStream(Collections.nCopies(10, sample)),
            TrainingParameters.defaultParams(),
            new ChunkerFactory())
        .serialize(model);
    return createEngineDescription(
        OpenNlpChunker.class, OpenNlpChunker.PARAM_MODEL_LOCATION, model.toString());
  }
}
