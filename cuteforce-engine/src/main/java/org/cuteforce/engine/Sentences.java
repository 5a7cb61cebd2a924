package org.cuteforce.engine;

import java.io.IOException;
import java.util.function.Consumer;
import org.cuteforce.stage.Sheet;

/** The sentences of one document, which are read as they are handed over. */
@FunctionalInterface
public interface Sentences {
  /** Hands over a sheet for each, in order. */
  void forEach(Consumer<Sheet> action) throws IOException;
}
