package org.cuteforce.engine;

import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.cuteforce.stage.Layer;
import org.cuteforce.stage.Sheet;

/**
 * A format: the layers that it wants, and how it writes them. Thread-safe.
 *
 * @param name the value of {@link Settings#FORMAT} that chooses it
 * @param printer appends the whole output for a sheet that has those layers, with its line ends
 * @param document wraps a stream in the head and the tail of a file; closing that closes the stream
 */
public record Output(
    String name,
    List<Layer<?>> layers,
    BiConsumer<Sheet, StringBuilder> printer,
    UnaryOperator<OutputStream> document) {
  /** Returns the format that some settings choose, without loading anything. */
  public static Output of(Settings settings) {
    return Catalog.output(settings);
  }

  /** Returns a format that has no head and no tail. */
  static Output of(String name, BiConsumer<Sheet, StringBuilder> printer, Layer<?>... layers) {
    return new Output(name, List.of(layers), printer, UnaryOperator.identity());
  }

  static String nameOf(Enum<?> format) {
    return format.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
