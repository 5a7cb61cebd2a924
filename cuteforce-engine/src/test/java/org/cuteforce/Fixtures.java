package org.cuteforce;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.tag.SupertaggedItem;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Tokenizer;

/** The embedded model, loaded once, and texts to try it on. */
public final class Fixtures {
  public static final Model MODEL = load();
  public static final CuteForce DEFAULT = CuteForce.of(MODEL, ParserOptions.defaults());

  private static final List<String> WORDS =
      List.of(
          ("the a of to and that is was not it she cats sleep gave quickly red as well such don't"
                  + " can't John's U.S. Mr. anti-war well-known 8 3/4 $ 12% 1990s , . ? ! ( ) \" ' --"
                  + " ... :-) café 😀 汉字 zorblat ZORBLATS blorfed a@b.example &amp; \\ | ¦ ⌋")
              .split(" "));

  private Fixtures() {}

  private static Model load() {
    try {
      return Model.embedded();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns one set of options for each way to search. */
  public static List<ParserOptions> modes() {
    ParserOptions defaults = ParserOptions.defaults();
    ParserOptions free = defaults.withConstraint(ParserOptions.Constraint.NONE);
    return List.of(
        defaults,
        defaults.withBeam(16),
        defaults.withBacktracking(ParserOptions.Backtracking.NONE),
        defaults.withBacktracking(ParserOptions.Backtracking.BASELINE),
        defaults.withBacktracking(ParserOptions.Backtracking.OPTIMISTIC),
        free,
        free.withBeam(1));
  }

  public static String sample() throws IOException {
    return Files.readString(
        Path.of(System.getProperty("cuteforce.root"), "src-test-resources", "sample.txt"));
  }

  /** Returns strings of real words, unknown words and marks, in no sensible order. */
  public static Arbitrary<String> wordSalad() {
    Arbitrary<String> separators = Arbitraries.of(" ", " ", " ", " ", "", "\n", "\u00a0");
    return Arbitraries.of(WORDS)
        .flatMap(word -> separators.map(separator -> word + separator))
        .list()
        .ofMaxSize(30)
        .map(words -> String.join("", words));
  }

  public static Analysis parse(String sentence) {
    return DEFAULT.parse(Tokenizer.sentence(sentence));
  }

  public static String text(Analysis analysis, LexicalItem item) {
    return analysis.sentence().text().substring(item.begin(), item.end());
  }

  public static List<String> words(Analysis analysis) {
    return analysis.derivation().items().stream().map(item -> text(analysis, item)).toList();
  }

  /** Returns the supertags for a sentence whose tags come from elsewhere. */
  public static List<SupertaggedItem> supertag(
      CuteForce parser, Sentence sentence, List<String> tags) {
    return parser
        .pipeline()
        .run(Sheet.of(sentence).with(Layers.POS_TAGS, tags))
        .get(Layers.SUPERTAGS);
  }

  /** Returns the derivation for a sentence whose tags and supertags come from elsewhere. */
  public static Derivation derive(
      CuteForce parser, Sentence sentence, List<String> tags, List<SupertaggedItem> items) {
    return parser
        .pipeline()
        .run(Sheet.of(sentence).with(Layers.POS_TAGS, tags).with(Layers.SUPERTAGS, items))
        .derivation();
  }
}
