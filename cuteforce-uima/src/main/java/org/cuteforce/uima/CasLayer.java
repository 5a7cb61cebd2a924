package org.cuteforce.uima;

import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.jcas.JCas;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Sheet;
import org.jspecify.annotations.Nullable;

/** Writes one result of the library into a view, in place of what the view had. Not thread-safe. */
interface CasLayer {
  /** Returns the layers of a sheet that it reads. */
  List<Layer<?>> needs();

  /**
   * Clears the way in a view, and describes its tag set there.
   *
   * @param model the model's location, if the user named one
   */
  void begin(JCas view, @Nullable String model) throws AnalysisEngineProcessException;

  /** Writes it for the next sentence. */
  void write(CasSentence sentence, Sheet sheet);
}
