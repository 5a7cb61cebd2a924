package org.cuteforce.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.cuteforce.CuteForce;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.format.Format;
import org.cuteforce.overlay.OverlayFormat;
import org.cuteforce.overlay.OverlayGrammar;
import org.cuteforce.overlay.OverlayOptions;
import org.cuteforce.overlay.OverlayParser;
import org.cuteforce.overlay.OverlayTree;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Tokenizer;

/** The way from a sentence through both parsers to each format. */
final class Sentences {
  /** The fuzzer gains more from many short inputs than from a few long ones. */
  private static final int MAX_LENGTH = 200;

  static final CuteForce STAGES = load();
  static final OverlayGrammar ENGLISH = OverlayGrammar.english();
  private static final OverlayParser OVERLAY =
      OverlayParser.of(STAGES, ENGLISH, OverlayOptions.defaults().withWorkLimit(20_000));

  private Sentences() {}

  private static CuteForce load() {
    try {
      return CuteForce.load();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void parse(byte[] input) throws IOException {
    String text = Texts.decode(input);
    Sentence sentence = Tokenizer.sentence(text.substring(0, Math.min(text.length(), MAX_LENGTH)));
    Analysis analysis = STAGES.parse(sentence);
    for (Format format : Format.values()) {
      format.write(analysis, new StringBuilder());
    }
    write(OVERLAY.parse(sentence));
  }

  static void write(OverlayTree tree) {
    for (OverlayFormat format : OverlayFormat.values()) {
      format.write(tree, new StringBuilder());
    }
  }
}
