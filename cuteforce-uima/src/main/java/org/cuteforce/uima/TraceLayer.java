package org.cuteforce.uima;

import java.util.List;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.Logger;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.jspecify.annotations.Nullable;

/** Logs the parser's transitions, and leaves the view as it is. */
record TraceLayer(Logger logger) implements CasLayer {
  @Override
  public List<Layer<?>> needs() {
    return List.of(Layers.TRACE);
  }

  @Override
  public void begin(JCas view, @Nullable String model) {}

  @Override
  public void write(CasSentence sentence, Sheet sheet) {
    logger.info("{}\n{}", sentence.value().text(), sheet.get(Layers.TRACE));
  }
}
