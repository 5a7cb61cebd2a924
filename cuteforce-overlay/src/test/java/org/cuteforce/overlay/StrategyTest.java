package org.cuteforce.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cuteforce.overlay.Parsers.DEFAULTS;
import static org.cuteforce.overlay.Parsers.NOUNS;
import static org.cuteforce.overlay.Parsers.english;
import static org.cuteforce.overlay.Parsers.sentence;
import static org.cuteforce.overlay.Parsers.shape;
import static org.cuteforce.overlay.Parsers.stream;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cuteforce.format.Format;
import org.cuteforce.io.NotationException;
import org.cuteforce.overlay.internal.chart.Criterion;
import org.cuteforce.syntax.OverlayTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrategyTest {
  private static final String TWO = "the boat on the lake with a sail";
  private static final int MANY = 300;

  private final List<OverlayParser> builtIn = new ArrayList<>();

  StrategyTest() throws IOException {
    for (String name : Strategy.names()) {
      builtIn.add(english(DEFAULTS.withStrategy(Strategy.of(name))));
    }
  }

  private static OverlayOptions options(String strategy) throws IOException {
    return DEFAULTS.withStrategy(Strategy.read(stream(strategy), "my.strategy"));
  }

  private static List<String> all(OverlayParser parser, String text) {
    return parser
        .parses(sentence(text))
        .filter(OverlayTree::isFullParse)
        .limit(MANY)
        .map(tree -> Parsers.written(Format.PENN, tree))
        .sorted()
        .toList();
  }

  @Provide
  Arbitrary<String> sentences() {
    Arbitrary<String> plausible =
        Combinators.combine(
                Arbitraries.of("We", "The keeper", "If it rains, Anna", "Gulls and terns"),
                Arbitraries.of("saw", "said that we found", "wanted to paint", "never left"),
                Arbitraries.of("the boat", "maps of the bay", "what they built"),
                Arbitraries.of("", " in June", " and slept", ", which sank"))
            .as((subject, verb, object, rest) -> subject + " " + verb + " " + object + rest + ".");
    return Arbitraries.oneOf(plausible, Parsers.texts(5));
  }

  @Provide
  Arbitrary<String> strategies() {
    return Combinators.combine(
            Arbitraries.of("sort-all", "sort-new-to-front", "sort-new-to-back"),
            Arbitraries.integers().between(0, 5).list().ofSize(Criterion.values().length))
        .as(
            (insertion, weights) -> {
              StringBuilder text = new StringBuilder("insertion " + insertion + "\n");
              for (int i = 0; i < weights.size(); i++) {
                text.append(Criterion.values()[i].title())
                    .append(' ')
                    .append(weights.get(i))
                    .append('\n');
              }
              return text.toString();
            });
  }

  @Property(tries = 60, seed = "11")
  void runToTheEndEveryStrategyFindsWhatTheUnprunedParserDoes(
      @ForAll("sentences") String text, @ForAll("strategies") String strategy) throws IOException {
    List<String> expected = all(english(DEFAULTS.withPruning(false)), text);
    Assume.that(expected.size() < MANY);
    assertThat(all(english(options(strategy)), text)).isEqualTo(expected);
    builtIn.forEach(parser -> assertThat(all(parser, text)).isEqualTo(expected));
  }

  @Test
  void theParserStopsAtTheFirstParseAndGoesOnWhenAsked() throws IOException {
    OverlayParser parser = Parsers.parser(NOUNS, options(""));
    List<OverlayTree> trees = parser.parses(sentence(TWO)).toList();
    assertThat(trees)
        .extracting(Parsers::shape)
        .containsExactly(
            "[the boat [on [the lake [with a sail]]]]", "[the boat [on the lake] [with a sail]]");
    assertThat(trees.get(0)).isEqualTo(parser.parse(sentence(TWO)));
    assertThat(trees.get(0).work()).isLessThan(trees.get(1).work());
  }

  @Test
  void theWeightsOfArcsSteerTheSearch() throws IOException {
    String early = "arc 5\nweight NP:noun:final 0.9\nweight NP:noun>noun:PP/NMOD 0.1";
    assertThat(shape(Parsers.parser(NOUNS, options(early)).parse(sentence(TWO))))
        .isEqualTo("[the boat [on the lake] [with a sail]]");
    String cued = "lookahead 5\nweight NP:noun:final 0.9 IN=0.01\nweight NP:noun>noun:PP/NMOD 0.1";
    assertThat(shape(Parsers.parser(NOUNS, options(cued)).parse(sentence(TWO))))
        .isEqualTo("[the boat [on [the lake [with a sail]]]]");
  }

  @Test
  void theTunedStrategyNeedsFewerTasksThanTheBlindOnes() throws IOException {
    String text =
        "The keeper said that the old boat, which sank in May, had been sold. "
            + "When the tide turned, we walked to the harbour and waited for the ferry.";
    List<Long> tasks = new ArrayList<>();
    for (String name : List.of("tuned", "depth-first", "breadth-first")) {
      List<OverlayTree> trees = english(DEFAULTS.withStrategy(Strategy.of(name))).parse(text);
      assertThat(trees).allMatch(OverlayTree::isFullParse);
      tasks.add(trees.stream().mapToLong(OverlayTree::work).sum());
    }
    assertThat(tasks).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void theTaskLimitEndsASentenceWithFragments() throws IOException {
    OverlayTree tree = Parsers.parser(NOUNS, options("").withWorkLimit(9)).parse(sentence(TWO));
    assertThat(tree.work()).isEqualTo(9);
    assertThat(tree.root().children().get(0).category()).isEqualTo(OverlayTree.FRAGMENTS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          version 2 ~ 1:9: this release reads version 1, not 2
          arc 6 ~ 1:5: a weight is a whole number from 0 to 5
          arc ~ 1:4: expected a weight
          arc 1;arc 2 ~ 2:1: 'arc' is set twice
          arc 1 2 ~ 1:7: expected the end of the line
          spin 3 ~ 1:1: there is no such setting
          insertion random ~ 1:11: expected sort-all or
          threshold 1.5 ~ 1:11: expected a number from 0 to 1
          threshold NaN ~ 1:11: expected a number from 0 to 1
          weight A 0.5 NN ~ 1:14: expected a cue and its weight
          """)
  void aMistakeInAStrategyIsNamedWithItsPlace(String lines, String message) {
    assertThatThrownBy(() -> options(lines.replace(';', '\n')))
        .isInstanceOf(NotationException.class)
        .hasMessageStartingWith("my.strategy:" + message);
  }

  @Test
  void aStrategyReadsTheSameHoweverItWasSaved() throws IOException {
    byte[] saved =
        "# mine\r\nitems-left\t3 # late\r\n\r\nthreshold 0,25".getBytes(StandardCharsets.UTF_16);
    assertThat(Strategy.read(new ByteArrayInputStream(saved), "a").heuristic())
        .isEqualTo(Strategy.read(stream("items-left 3\nthreshold 0.25\n"), "b").heuristic());
  }

  @Test
  void anUnknownNameListsTheKnownOnes() {
    assertThatThrownBy(() -> Strategy.of("fastest"))
        .hasMessageContainingAll("fastest", "strat1", "tuned");
  }
}
