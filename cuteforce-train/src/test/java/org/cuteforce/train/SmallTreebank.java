package org.cuteforce.train;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.cuteforce.parse.internal.Grammar;
import org.cuteforce.train.internal.network.Design;
import org.cuteforce.train.internal.network.EncoderDesign;
import org.cuteforce.train.internal.network.Sample;
import org.cuteforce.train.lexicon.Lexicon;

/** The treebank among the fixtures, ten times over, and a network that is small enough for it. */
public final class SmallTreebank {
  private static final Path FIXTURES =
      Path.of(System.getProperty("cuteforce.root"), "src-test-resources");

  static final Path PROFILE = FIXTURES.resolve("profile");
  static final List<Path> PROFILES = Collections.nCopies(10, PROFILE);
  static final List<Path> TAGGED = List.of(FIXTURES.resolve("tagged.conllu"));

  public static final Design DESIGN =
      new Design(
          new EncoderDesign(64, 1000, 0, List.of(), 2, 64, 0, 0),
          64,
          64,
          64,
          Design.TEMPLATES,
          40,
          0.01f);

  static final Progress SILENT =
      new Progress() {
        @Override
        public void update(double share, String stage) {}

        @Override
        public void warn(String message) {
          throw new AssertionError(message);
        }
      };

  /** What a network is trained on. */
  public record Examples(List<Sample> samples, Grammar grammar) {}

  private SmallTreebank() {}

  static Lexicon lexicon() throws IOException {
    return Lexicon.ofGrammar(FIXTURES.resolve("grammar"));
  }

  public static Examples examples() throws IOException {
    TrainingData data = TrainingData.read(PROFILES, lexicon(), () -> {});
    BaseParts base = BaseParts.of(data, SILENT);
    return new Examples(base.samples(), base.grammar());
  }
}
