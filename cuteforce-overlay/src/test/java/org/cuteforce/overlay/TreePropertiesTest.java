package org.cuteforce.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuteforce.overlay.Parsers.DEFAULTS;
import static org.cuteforce.overlay.Parsers.english;
import static org.cuteforce.overlay.Parsers.nodes;
import static org.cuteforce.overlay.Parsers.sentence;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cuteforce.format.Format;
import org.cuteforce.syntax.OverlayNode;
import org.cuteforce.syntax.OverlayTree;
import org.cuteforce.text.Sentence;

class TreePropertiesTest {
  private static final OverlayParser PRUNED = english(DEFAULTS);
  private static final OverlayParser UNPRUNED = english(DEFAULTS.withPruning(false));

  private final OverlayParser chart = english(DEFAULTS.withStrategy(Strategy.of("tuned")));

  TreePropertiesTest() throws IOException {}

  @Provide
  Arbitrary<String> texts() {
    return Parsers.texts(14);
  }

  @Property(tries = 400, seed = "5")
  void eachTokenIsOneLeafAndEachPhraseAddsUp(@ForAll("texts") String text) {
    Sentence sentence = sentence(text);
    for (OverlayParser parser : List.of(PRUNED, UNPRUNED, chart)) {
      OverlayNode root = parser.parse(sentence).root();
      assertThat(nodes(root).filter(OverlayNode::isToken).map(OverlayNode::from))
          .containsExactlyElementsOf(IntStream.range(0, sentence.tokens().size()).boxed().toList());
      nodes(root).filter(node -> !node.children().isEmpty()).forEach(TreePropertiesTest::check);
    }
  }

  private static void check(OverlayNode phrase) {
    List<OverlayNode> children = phrase.children();
    assertThat(phrase.from()).isEqualTo(children.get(0).from());
    assertThat(phrase.to()).isEqualTo(children.get(children.size() - 1).to());
    assertThat(phrase.score()).isEqualTo(children.stream().mapToInt(OverlayNode::total).sum());
    if (!phrase.category().equals(OverlayTree.FRAGMENTS)) {
      assertThat(children.stream().filter(child -> child.function().equals("HEAD")))
          .extracting(OverlayNode::head)
          .containsExactly(phrase.head());
    }
  }

  @Property(tries = 300, seed = "6")
  void theListStartsWithTheResultAndItsScoresFall(@ForAll("texts") String text) {
    for (OverlayParser parser : List.of(PRUNED, UNPRUNED)) {
      List<OverlayTree> trees = parser.parses(sentence(text)).limit(20).toList();
      assertThat(trees.get(0)).isEqualTo(parser.parse(sentence(text)));
      assertThat(trees).extracting(tree -> -tree.root().score()).isSorted();
    }
  }

  @Property(tries = 20, seed = "7")
  void threadsThatShareAParserGetWhatOneWould(@ForAll("texts") String text) {
    assertThat(IntStream.range(0, 16).parallel().mapToObj(i -> PRUNED.parse(sentence(text))))
        .containsOnly(PRUNED.parse(sentence(text)));
  }

  @Property(tries = 200, seed = "8")
  void theLineFormatsKeepToOneLineWithoutControlCharacters(@ForAll("texts") String text) {
    for (Format format : List.of(Format.PENN, Format.JSON)) {
      assertThat(Parsers.written(format, PRUNED.parse(sentence(text)))).matches("\\P{Cc}*\n");
    }
  }
}
