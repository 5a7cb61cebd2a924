package org.cuteforce.engine;

import org.cuteforce.stage.Sheet;

/** Takes what is read from inputs: one document for a text, and one for each row of a table. */
@FunctionalInterface
public interface Documents {
  /** Takes the next sentence. */
  void add(Sheet sheet);

  /** Hears that a document begins. It may have no sentence. */
  default void begin(String name) {}

  /** Returns whether a sentence with this text may matter. If not, it need not be handed over. */
  default boolean wants(String sentence) {
    return true;
  }
}
