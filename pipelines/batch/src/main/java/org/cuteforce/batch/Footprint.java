package org.cuteforce.batch;

import org.cuteforce.engine.ParserKind;
import org.cuteforce.engine.Settings;

/**
 * The most heap that a CAS takes while it is saved, in bytes. The figures are those of tables of
 * digits and of sentences of one word, which cost the most.
 *
 * @param usual the part of it that prose takes
 */
record Footprint(long perToken, long perSentence, double usual) {
  /** The text, and the copies that reading and saving it make. */
  static final int PER_CHARACTER = 10;

  /** What a reader of markup holds for each byte. */
  static final int PER_BYTE_OF_MARKUP = 40;

  static Footprint of(Settings settings) {
    if (settings.get(Settings.PARSER) == ParserKind.OVERLAY) {
      return new Footprint(1000, 600, 0.7);
    }
    long derivations = Math.min(settings.get(Settings.NBEST), settings.get(Settings.BEAM));
    boolean semantic = settings.has(Settings.SEMANTICS) || settings.unifies();
    return new Footprint(
        (settings.get(Settings.UD) ? 1600 : 1200) + derivations * (semantic ? 6700 : 700),
        derivations * 1000,
        semantic ? 0.35 : 0.7);
  }

  long of(long bytes, long tokens, long sentences) {
    return bytes * PER_CHARACTER + tokens * perToken + sentences * perSentence;
  }
}
