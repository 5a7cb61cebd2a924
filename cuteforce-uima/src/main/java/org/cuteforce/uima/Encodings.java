package org.cuteforce.uima;

import java.lang.ref.SoftReference;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.uima.jcas.tcas.Annotation;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.tag.Encoding;

/**
 * Takes the encoder's vectors from the supertagger to the parser, which would otherwise read each
 * sentence again. They are too large for the CAS, and the collector may take them at any time. The
 * parser's stage checks that they fit its model and its words. Thread-safe.
 */
final class Encodings {
  /** By the sentence's first token. An entry goes when the CAS is reset. */
  private static final Map<Annotation, SoftReference<Encoding>> WAITING =
      Collections.synchronizedMap(new WeakHashMap<>());

  private Encodings() {}

  static void keep(CasSentence sentence, Sheet sheet) {
    if (sheet.has(Layers.ENCODING) && !sentence.tokens().isEmpty()) {
      WAITING.put(sentence.tokens().get(0), new SoftReference<>(sheet.get(Layers.ENCODING)));
    }
  }

  /** Returns a sheet with the sentence's encoding, if one is waiting. */
  static Sheet bring(CasSentence sentence, Sheet sheet) {
    SoftReference<Encoding> kept =
        sentence.tokens().isEmpty() ? null : WAITING.remove(sentence.tokens().get(0));
    Encoding encoding = kept == null ? null : kept.get();
    return encoding == null ? sheet : sheet.with(Layers.ENCODING, encoding);
  }
}
