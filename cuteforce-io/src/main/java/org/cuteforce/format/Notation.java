package org.cuteforce.format;

import java.io.OutputStream;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Sheet;

/**
 * How one format writes in one style. Thread-safe.
 *
 * @param layers all that the writer reads
 * @param writer appends the whole output for a sentence, with its line ends
 * @param file wraps a stream in the head and the tail of a file
 */
record Notation(
    List<Layer<?>> layers,
    BiConsumer<Sheet, StringBuilder> writer,
    UnaryOperator<OutputStream> file) {
  /** Returns a notation whose files have no head and no tail. */
  static Notation of(BiConsumer<Sheet, StringBuilder> writer, Layer<?>... layers) {
    return new Notation(List.of(layers), writer, UnaryOperator.identity());
  }

  Notation in(UnaryOperator<OutputStream> otherFile) {
    return new Notation(layers, writer, otherFile);
  }
}
