package org.cuteforce.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.uima.UIMAException;
import org.apache.uima.jcas.JCas;

/** What a batch makes of each document. Thread-safe. */
public sealed interface Product permits PrintedText, SavedCas {
  /** Makes the product on one thread. */
  interface Maker {
    /**
     * Writes the output for a text, and returns how many sentences it has.
     *
     * @param view a CAS that holds only the document's metadata
     */
    long make(JCas view, Reader text, OutputStream out, Consumer<String> warnings)
        throws IOException, UIMAException;
  }

  /** Returns the end of an output's name, without the period. */
  String extension();

  /** Returns a maker for one thread, for which it may load models. */
  Maker newMaker() throws UIMAException;

  /** Returns the files that go at the top of the output folder, by their names. */
  default Map<String, byte[]> companions() throws IOException, UIMAException {
    return Map.of();
  }

  /** Returns the bytes of heap for each byte of a document; 0 if documents are streamed. */
  default int heapPerByte() {
    return 0;
  }
}
