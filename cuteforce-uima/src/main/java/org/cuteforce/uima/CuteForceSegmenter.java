package org.cuteforce.uima;

import java.util.Objects;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.descriptor.LanguageCapability;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.segmentation.SegmenterBase;
import org.jspecify.annotations.Nullable;

/**
 * Finds sentences, and tokens as in the English Web Treebank. It keeps the sentences and tokens
 * that a view already has, and adds those that are missing.
 *
 * <p>Not thread-safe: UIMA gives each thread an instance.
 */
@ResourceMetaData(name = "CuteForce Segmenter")
@LanguageCapability("en")
@TypeCapability(outputs = {TypeNames.SENTENCE, TypeNames.TOKEN})
public final class CuteForceSegmenter extends SegmenterBase {
  private @Nullable Segmentation segmentation;

  @Override
  public void process(JCas view) throws AnalysisEngineProcessException {
    Prerequisites.requireEnglish(view, getLanguage(view));
    if (view.getDocumentText() == null) {
      return;
    }
    segmentation = new Segmentation(view, isWriteSentence(), isWriteToken());
    try {
      super.process(view);
    } finally {
      segmentation = null;
    }
    if (isWriteToken()) {
      Tagset.TOKENS.record(view, this, null);
    }
  }

  @Override
  protected void process(JCas view, String text, int zoneBegin) {
    Objects.requireNonNull(segmentation).segment(text, zoneBegin);
  }
}
