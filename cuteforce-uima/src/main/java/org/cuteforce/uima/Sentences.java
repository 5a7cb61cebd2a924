package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.Iterator;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;

/** A cursor over the sentences of a view that have tokens. Not thread-safe. */
final class Sentences {
  private final JCas view;
  private final Iterator<Sentence> sentences;
  private final Sweep<Token> tokens;

  /** Starts at the first sentence of a view, which must be segmented. */
  Sentences(JCas view) throws AnalysisEngineProcessException {
    Prerequisites.requireSegments(view);
    this.view = view;
    sentences = view.getAnnotationIndex(Sentence.class).iterator();
    tokens = new Sweep<>(view, Token.class);
  }

  /** Returns the next sentence, or null after the last. */
  @Nullable CasSentence next() {
    while (sentences.hasNext()) {
      Sentence sentence = sentences.next();
      List<Token> covered = tokens.within(sentence.getBegin(), sentence.getEnd());
      if (!covered.isEmpty()) {
        return CasSentence.of(view, sentence, covered, 0).respelled();
      }
    }
    return null;
  }
}
