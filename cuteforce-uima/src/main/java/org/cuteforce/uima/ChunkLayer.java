package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.chunk.Chunk;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.jcas.JCas;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.dkpro.core.api.resources.MappingProviderFactory;
import org.jspecify.annotations.Nullable;

/** Writes DKPro's chunks, and reads those of any chunker. */
final class ChunkLayer implements CasLayer {
  private final TagTypes types;

  ChunkLayer(Object annotator, @Nullable String mappingLocation) {
    types =
        new TagTypes(
            MappingProviderFactory.createChunkMappingProvider(
                annotator, mappingLocation, "conll2000", "en"));
  }

  @Override
  public List<Layer<?>> needs() {
    return List.of(Layers.CHUNKS);
  }

  @Override
  public void begin(JCas view, @Nullable String model) throws AnalysisEngineProcessException {
    types.configure(view);
    view.removeAllIncludingSubtypes(Chunk.type);
    Tagset.CHUNKS.record(view, CuteForceChunker.class, model);
  }

  @Override
  public void write(CasSentence sentence, Sheet sheet) {
    for (var found : sheet.chunks()) {
      int begin = sentence.tokens().get(found.from()).getBegin();
      int end = sentence.tokens().get(found.to() - 1).getEnd();
      Chunk chunk =
          (Chunk) sentence.view().getCas().createAnnotation(types.of(found.type()), begin, end);
      chunk.setChunkValue(found.type());
      chunk.addToIndexes();
    }
  }

  /** Returns a sentence's chunks, over the tokens that they hold whole. */
  static List<org.cuteforce.chunk.Chunk> read(CasSentence sentence, Sweep<Chunk> chunks) {
    List<Token> tokens = sentence.tokens();
    List<org.cuteforce.chunk.Chunk> found = new ArrayList<>();
    int next = 0;
    for (Chunk chunk : chunks.within(sentence.begin(), sentence.end())) {
      while (next < tokens.size() && tokens.get(next).getBegin() < chunk.getBegin()) {
        next++;
      }
      int first = next;
      while (next < tokens.size() && tokens.get(next).getEnd() <= chunk.getEnd()) {
        next++;
      }
      String value = chunk.getChunkValue();
      if (first < next && value != null && !value.isBlank()) {
        found.add(new org.cuteforce.chunk.Chunk(value, first, next));
      }
    }
    return found;
  }
}
