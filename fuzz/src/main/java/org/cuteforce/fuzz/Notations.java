package org.cuteforce.fuzz;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.cuteforce.overlay.Lattice;
import org.cuteforce.overlay.OverlayGrammar;
import org.cuteforce.overlay.OverlayOptions;
import org.cuteforce.overlay.OverlayParser;
import org.cuteforce.overlay.Strategy;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Tokenizer;
import org.jspecify.annotations.Nullable;

/** The files of the overlay parser. Each that is accepted is also parsed with. */
final class Notations {
  private static final Sentence SENTENCE = Tokenizer.sentence("Old maps of rivers, and boats.");
  private static final OverlayOptions BRIEF = OverlayOptions.defaults().withWorkLimit(2000);

  private static @Nullable OverlayGrammar small;
  private static @Nullable Strategy strategy;

  private Notations() {}

  /** Returns the seed's grammar, which compiles in a fraction of the time of the built-in one. */
  private static OverlayGrammar small() throws IOException {
    if (small == null) {
      small = Sentences.ENGLISH.with(new ByteArrayInputStream(Target.NETWORKS.seed()), Target.NAME);
    }
    return small;
  }

  private static OverlayOptions chart() throws IOException {
    if (strategy == null) {
      strategy = Strategy.of("tuned");
    }
    return BRIEF.withStrategy(strategy);
  }

  static void networks(byte[] input) throws IOException {
    OverlayGrammar grammar = small().with(new ByteArrayInputStream(input), Target.NAME);
    Sentences.write(Sentences.PARSER.overlay(grammar, BRIEF).parse(SENTENCE));
    Sentences.write(Sentences.PARSER.overlay(grammar, chart()).parse(SENTENCE));
  }

  static void strategy(byte[] input) throws IOException {
    Strategy read = Strategy.read(new ByteArrayInputStream(input), Target.NAME);
    Sentences.PARSER.overlay(small(), BRIEF.withStrategy(read)).parse(SENTENCE);
  }

  static void lattice(byte[] input) throws IOException {
    OverlayParser parser = Sentences.PARSER.overlay(small(), chart());
    Lattice.read(Texts.open(input), Target.NAME, lattice -> Sentences.write(parser.parse(lattice)));
  }
}
