package org.cuteforce.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cuteforce.overlay.Parsers.DEFAULTS;
import static org.cuteforce.overlay.Parsers.NOUNS;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cuteforce.io.NotationException;
import org.cuteforce.overlay.Lattice.Hypothesis;
import org.cuteforce.syntax.OverlayNode;
import org.cuteforce.syntax.OverlayTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatticeTest {
  private static List<Lattice> read(String lines) throws IOException {
    List<Lattice> lattices = new ArrayList<>();
    Lattice.read(new StringReader(lines.replace(';', '\n')), "my.lattice", lattices::add);
    return lattices;
  }

  private static OverlayOptions options(String strategy) throws IOException {
    return DEFAULTS.withStrategy(Strategy.read(Parsers.stream(strategy), "my.strategy"));
  }

  private static List<String> heard(String strategy, String lattice) throws IOException {
    return Parsers.parser(NOUNS, options(strategy))
        .parses(read(lattice).get(0))
        .map(tree -> tree.sentence().text())
        .toList();
  }

  @Test
  void theScoresOfHypothesesOrderTheParses() throws IOException {
    String lattice = "0 1 the 1;1 2 boat %s;1 2 goat 0.5;2 3 on 1;3 4 the 1;4 5 lake 1";
    assertThat(heard("hypothesis 5", lattice.formatted("0.9")))
        .containsExactly("the boat on the lake", "the goat on the lake");
    assertThat(heard("hypothesis 5", lattice.formatted("0.1")))
        .containsExactly("the goat on the lake", "the boat on the lake");
  }

  @Test
  void theGrammarOverrulesTheRecognizer() throws IOException {
    assertThat(
            heard(
                "hypothesis 5",
                "0 10 the 1;10 30 boat 1;30 70 sank 0.9;30 40 on 0.2;40 70 ice 0.2"))
        .containsExactly("the boat on ice");
  }

  @Test
  void aRowThatIsNobodysLikeliestIsFoundToo() throws IOException {
    assertThat(heard("", "0 1 boats 0.9;0 1 goats 0.1;1 2 on 1;2 3 lakes 0.9;2 3 hills 0.1"))
        .containsExactlyInAnyOrder(
            "boats on lakes", "boats on hills", "goats on lakes", "goats on hills");
  }

  @Test
  void oneRowGivesTheTreeOfItsTextAndDeadEndsChangeNothing() throws IOException {
    OverlayParser parser = Parsers.english(DEFAULTS.withStrategy(Strategy.of("depth-first")));
    OverlayTree tree = parser.parse(read("0 2 We 1;2 4 don't 1;2 3 dough 1;4 6 sail 0").get(0));
    assertThat(tree)
        .isEqualTo(parser.parse(Parsers.sentence("We don't sail")))
        .matches(OverlayTree::isFullParse);
  }

  @Test
  void withoutAParseTheLikeliestRowGetsFragments() throws IOException {
    OverlayTree tree =
        Parsers.parser(NOUNS, options("")).parse(read("0 1 of 1;1 2 if 0.4;1 2 of 0.6").get(0));
    assertThat(tree.sentence().text()).isEqualTo("of of");
    assertThat(tree.isFullParse()).isFalse();
  }

  @Provide
  Arbitrary<List<Hypothesis>> rivals() {
    return Combinators.combine(
            Arbitraries.integers().between(0, 4),
            Arbitraries.integers().between(1, 3),
            Arbitraries.of(
                "the", "boat", "isn't", "sails", "on", "and", "well-known", "'s", "U.S.", "R&D"),
            Arbitraries.doubles().between(0, 1))
        .as(
            (from, length, word, score) ->
                new Hypothesis(from, Math.min(5, from + length), word, score))
        .list()
        .ofMaxSize(8);
  }

  @Property(tries = 150, seed = "12")
  void eachTreeHoldsAllWordsOfOneRow(@ForAll("rivals") List<Hypothesis> rivals) throws IOException {
    List<Hypothesis> all =
        new ArrayList<>(
            read("0 1 we 1;1 2 saw 1;2 3 a 1;3 4 red 1;4 5 sail 1").get(0).hypotheses());
    all.addAll(rivals);
    OverlayParser parser = Parsers.english(options("insertion sort-all\nhypothesis 3"));
    assertThat(parser.parses(new Lattice(all)).limit(10))
        .isNotEmpty()
        .allSatisfy(
            tree -> {
              assertThat(rows(all, 0)).contains(" " + tree.sentence().text());
              assertThat(Parsers.nodes(tree.root()).filter(OverlayNode::isToken))
                  .hasSameSizeAs(tree.sentence().tokens());
            });
  }

  private static List<String> rows(List<Hypothesis> all, int from) {
    return from == 5
        ? List.of("")
        : all.stream()
            .filter(word -> word.from() == from)
            .flatMap(word -> rows(all, word.to()).stream().map(rest -> " " + word.word() + rest))
            .toList();
  }

  @Test
  void emptyLinesPartLatticesAndCommentsDoNot() throws IOException {
    assertThat(read("version 1\r\n0\t1\tsail\t0,5\r\n# aside\r\n1 2 on 1\r\n \r\n\r\n3 4 go 1e-3"))
        .containsExactly(
            new Lattice(List.of(new Hypothesis(0, 1, "sail", 0.5), new Hypothesis(1, 2, "on", 1))),
            new Lattice(List.of(new Hypothesis(3, 4, "go", 0.001))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          version 7 ~ 1 ~ this release reads version 1
          0 1 a 1;x 2 b 1 ~ 2 ~ the first vertex is a whole number
          1 1 a 1 ~ 1 ~ must end at a later vertex
          0 1 a -310.5 ~ 1 ~ a number from 0 to 1
          0 1 a ~ 1 ~ expected a score
          0 1 ... 1 ~ 1 ~ needs a letter or a digit
          0 1 -LRB- 1 ~ 1 ~ is no mark
          0 1 a 1;;0 1 a 1;2 3 b 1 ~ 3 ~ no row of words leads past vertex 1 to vertex 3
          """)
  void aMistakeIsNamedWithItsLine(String lines, int line, String cause) {
    assertThatThrownBy(() -> read(lines))
        .isInstanceOf(NotationException.class)
        .hasMessageStartingWith("my.lattice:" + line + ":")
        .hasMessageContaining(cause);
  }

  @Test
  void oversizedInputIsRefused() {
    assertThatThrownBy(() -> read("0 1 " + "a".repeat(20_000)))
        .hasMessageContaining("10000 characters");
    assertThatThrownBy(() -> read("0 1 a 1;".repeat(20_000)))
        .hasMessageContaining("10000 hypotheses");
  }

  @Test
  void aLatticeNeedsAStrategy() {
    assertThatIllegalStateException()
        .isThrownBy(() -> Parsers.english(DEFAULTS).parse(read("0 1 go 1").get(0)));
  }
}
