package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.Iterator;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;

/** A cursor over the sentences of a view that have tokens. Not thread-safe. */
final class Sentences {
  private final Iterator<Sentence> sentences;
  private final Spans spans;

  /** Starts at the first sentence of a view, which must be segmented. */
  Sentences(JCas view) throws AnalysisEngineProcessException {
    Prerequisites.requireSegments(view);
    sentences = view.getAnnotationIndex(Sentence.class).iterator();
    spans = new Spans(view);
  }

  /** Returns the next sentence, or null after the last. */
  @Nullable CasSentence next() {
    while (sentences.hasNext()) {
      CasSentence sentence = spans.read(sentences.next());
      if (!sentence.tokens().isEmpty()) {
        return sentence;
      }
    }
    return null;
  }
}
