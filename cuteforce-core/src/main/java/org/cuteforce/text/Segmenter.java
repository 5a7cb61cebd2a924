package org.cuteforce.text;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A way to cut an input into sentences. */
sealed interface Segmenter permits TextSegmenter, LineSegmenter {
  /** The next sentence, or null at the end of the input. */
  @Nullable Sentence next() throws IOException;
}
