package org.cuteforce.batch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.uima.UIMAException;
import org.cuteforce.engine.InputKind;
import org.cuteforce.engine.InputReader;
import org.cuteforce.engine.Settings;
import org.cuteforce.io.Packing;

/** Tells how much heap a document may take, before any is spent on it. Thread-safe. */
record Scales(Batch batch, InputReader input, HeapBudget heap) {
  private static final int BYTES_PER_TOKEN = 5;

  /**
   * Returns the most bytes. A CAS grows with the tokens, so those of a large file are counted.
   *
   * @throws IOException if the document cannot fit, even as the cheapest prose
   */
  long weigh(Path file) throws IOException, UIMAException {
    Settings settings = batch.product().settings();
    InputKind kind = settings.get(Settings.INPUT).of(file.toString());
    boolean streamed = kind == InputKind.TEXT || kind == InputKind.CONLLU || kind.isTable();
    long size = Packing.unpackedSize(file);
    long reading = streamed ? 0 : size * Footprint.PER_BYTE_OF_MARKUP;
    if (!(batch.product() instanceof SavedCas)) {
      return reading;
    }
    Footprint footprint = Footprint.of(settings);
    long bound = reading + footprint.of(size, size, size);
    if (bound <= heap.size() / settings.get(Settings.THREADS)) {
      return bound;
    }
    long[] counts = {size / BYTES_PER_TOKEN, 0};
    if (size * Footprint.PER_CHARACTER <= heap.size()) {
      heap.spend(reading, () -> count(file, counts));
    }
    long most = footprint.of(size, counts[0], counts[1]);
    if (most * footprint.usual() > heap.size()) {
      throw new IOException(
          "too large for one CAS in this heap; split it, choose a format of parse, or set "
              + heap.option(reading + most));
    }
    return reading + most;
  }

  /** Sets the numbers of tokens and of sentences. */
  private void count(Path file, long[] counts) throws IOException {
    counts[0] = 0;
    counts[1] = 0;
    try (InputStream in = Files.newInputStream(file)) {
      input.read(
          input.open(in, file.toString(), true, unused -> {}),
          file.toString(),
          unused -> {},
          sheet -> {
            counts[0] += sheet.sentence().tokens().size();
            counts[1] += sheet.sentence().tokens().isEmpty() ? 0 : 1;
          });
    }
  }
}
