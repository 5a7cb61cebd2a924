package org.cuteforce.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.uima.UIMAException;
import org.apache.uima.jcas.JCas;
import org.cuteforce.engine.Settings;

/** What a batch makes of each document. Thread-safe. */
public sealed interface Product permits PrintedText, SavedCas {
  /** Makes the product on one thread. */
  interface Maker {
    /**
     * Writes the output for a text, and returns how many sentences it has.
     *
     * @param view a CAS that holds only the document's metadata
     * @param name what messages call the text; its extension may tell its kind
     */
    long make(JCas view, Reader text, String name, OutputStream out, Consumer<String> warnings)
        throws IOException, UIMAException;
  }

  /** Returns the end of an output's name, without the period. */
  String extension();

  /** Returns the user's settings. */
  Settings settings();

  /** Returns a maker for one thread, for which it may load models. */
  Maker newMaker() throws UIMAException;

  /** Returns the files that go at the top of the output folder, by their names. */
  default Map<String, byte[]> companions() throws IOException, UIMAException {
    return Map.of();
  }
}
