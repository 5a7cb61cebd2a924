package org.cuteforce.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.cuteforce.overlay.Parsers.DEFAULTS;
import static org.cuteforce.overlay.Parsers.NOUNS;
import static org.cuteforce.overlay.Parsers.parser;
import static org.cuteforce.overlay.Parsers.sentence;
import static org.cuteforce.overlay.Parsers.shape;
import static org.cuteforce.overlay.Parsers.verdicts;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.cuteforce.chunk.Chunk;
import org.cuteforce.format.Format;
import org.cuteforce.syntax.OverlayTree;
import org.cuteforce.syntax.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlTest {
  private static final String TWO = "the boat on the lake with a sail";
  private static final String LOW = "[the boat [on [the lake [with a sail]]]]";
  private static final String HIGH = "[the boat [on the lake] [with a sail]]";
  private static final String SAILS =
      "block FN1 NMOD\n+1 boats-have-sails if head.'boat' and \"with\"\n";

  private static OverlayTree parse(String tests, String text) throws IOException {
    return parser(NOUNS + tests, DEFAULTS).parse(sentence(text));
  }

  @Test
  void aTieGoesToLowAttachment() throws IOException {
    OverlayTree tree = parse("", TWO);
    assertThat(shape(tree)).isEqualTo(LOW);
    assertThat(tree.bestParses()).isEqualTo(2);
  }

  @Test
  void oneLineChangesTheAnalysisAndExplainsIt() throws IOException {
    OverlayTree tree = parse(SAILS, TWO);
    assertThat(shape(tree)).isEqualTo(HIGH);
    assertThat(tree.bestParses()).isEqualTo(1);
    assertThat(tree.root().score()).isEqualTo(1);
    assertThat(verdicts(tree)).containsExactly(new Verdict("FN1", "boats-have-sails", 1));
  }

  @Test
  void withoutPreferencesNoTestRuns() throws IOException {
    OverlayTree tree = parser(NOUNS + SAILS, DEFAULTS.withPreferences(false)).parse(sentence(TWO));
    assertThat(shape(tree)).isEqualTo(LOW);
    assertThat(verdicts(tree)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Coordinate NP, NP, CONJ", "Subcat, PP, NMOD", "FN1 COMP, NP, COMP",
    "TAG1 PP, PP, NMOD", "FN2 MARK, CC, MARK", "TAG2 PP, PP, NMOD"
  })
  void eachBlockScoresWhatItsIndexNames(String block, String category, String function)
      throws IOException {
    String tests = "frame place = NN takes IN\nblock " + block + "\n-1 mine\n";
    OverlayTree tree = parse(tests, "the boat on the lake and the sail");
    assertThat(Parsers.nodes(tree.root()).filter(node -> !node.verdicts().isEmpty()))
        .singleElement()
        .satisfies(
            node -> {
              assertThat(List.of(node.category(), node.function()))
                  .containsExactly(category, function);
              assertThat(node.verdicts())
                  .containsExactly(new Verdict(block.split(" ")[0], "mine", -1));
            });
  }

  @ParameterizedTest
  @CsvSource({"+1, +1, 1, early", "+1, -1, -1, late", "-1, +1, -1, early", "-1, -1, -1, early"})
  void aMinusOneWinsAndElseTheMaximum(String early, String late, int score, String test)
      throws IOException {
    String tests = "block FN1 NMOD\n%s early\nblock TAG2 PP\n%s late\n".formatted(early, late);
    OverlayTree tree = parse(tests, "the boat on the lake");
    assertThat(tree.root().score()).isEqualTo(score);
    assertThat(verdicts(tree)).extracting(Verdict::test).containsExactly(test);
  }

  @Test
  void aFrameGoesToTheHeadThatExpectsItUnlessANearerOneDoes() throws IOException {
    String tests = "block Subcat\n+1 wanted if expected and not expected-nearer\n";
    assertThat(shape(parse("frame gear = 'boat' takes \"with\"\n" + tests, TWO))).isEqualTo(HIGH);
    assertThat(shape(parse("frame gear = 'boat lake' takes \"with\"\n" + tests, TWO)))
        .isEqualTo(LOW);
  }

  @Test
  void aPromotedFunctionShowsThroughTheLastChildren() throws IOException {
    String test = "block FN2 NMOD\n-1 joined-below if holds CONJ\n";
    String text = "the boat on the lake and the sail";
    assertThat(shape(parse(test, text))).isEqualTo("[the boat [on [the lake and the sail]]]");
    assertThat(shape(parse("promote CONJ\n" + test, text)))
        .isEqualTo("[[the boat [on the lake]] and the sail]");
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 2", "3, 5", "4, 14", "6, 132"})
  void withoutPruningEveryParseIsListedOnceAndTheBestFirst(int phrases, int catalan)
      throws IOException {
    String text = "the boat" + " with a sail".repeat(phrases);
    List<OverlayTree> all =
        parser(NOUNS + SAILS, DEFAULTS.withPruning(false)).parses(sentence(text)).toList();
    assertThat(all).extracting(Parsers::shape).hasSize(catalan).doesNotHaveDuplicates();
    assertThat(all).extracting(tree -> -tree.root().score()).isSorted();
    assertThat(parse("", text).bestParses()).isEqualTo(catalan);
  }

  @Test
  void pruningLeavesOnlyTheHighestScore() throws IOException {
    assertThat(parser(NOUNS + SAILS, DEFAULTS).parses(sentence(TWO)).map(Parsers::shape))
        .containsExactly(HIGH);
  }

  @Test
  void withoutAFullParseThePhrasesHangUnderFragments() throws IOException {
    OverlayTree tree = parse("", "The boat on the lake sank.");
    assertThat(tree.isFullParse()).isFalse();
    assertThat(Parsers.written(Format.PENN, tree))
        .startsWith("(ROOT (FRAG (NP (NP (DT The) (NN boat)) (PP (IN on)");
  }

  @Test
  void pastTheLimitOnWorkTheResultIsFragments() throws IOException {
    OverlayTree tree = parser(NOUNS, DEFAULTS.withWorkLimit(4)).parse(sentence(TWO));
    assertThat(tree.root().children().get(0).category()).isEqualTo(OverlayTree.FRAGMENTS);
    assertThat(tree.work()).isLessThan(parse("", TWO).work());
  }

  @ParameterizedTest
  @CsvSource({
    "'the man who said that ', 90",
    "'in the house ', 160",
    "'( a ', 400",
    "'word and ', 5000"
  })
  void deepAndLongInputKeepsEveryTokenOnASmallStack(String piece, int times) throws Exception {
    OverlayParser parser = Parsers.english(DEFAULTS);
    var text = sentence("We saw " + piece.repeat(times) + "it.");
    var task = new FutureTask<>(() -> Parsers.written(Format.PENN, parser.parse(text)));
    new Thread(null, task, "small", 512 * 1024).start();
    assertThat(task.get().split("\\([^ ()]+ [^ ()]+\\)", -1)).hasSize(text.tokens().size() + 1);
  }

  @Test
  void anotherToolsChunksAreTheOnesThatCount() throws IOException {
    OverlayParser parser = parser(NOUNS, DEFAULTS);
    List<String> tags = List.of("DT", "NN", "IN", "DT", "NN");
    var text = sentence("the boat on the lake");
    assertThat(shape(parser.parse(text, tags, List.of(new Chunk("NP", 0, 5)))))
        .isEqualTo(text.text());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> parser.parse(text, tags, List.of(new Chunk("NP", 0, 6))))
        .withMessageContaining("outside the sentence");
  }
}
