package org.cuteforce.train.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cuteforce.syntax.OverlayNode;
import org.cuteforce.syntax.OverlayTree;
import org.cuteforce.text.Tokenizer;
import org.cuteforce.train.corpus.PennTree;
import org.cuteforce.train.corpus.PennTree.Bracket;
import org.junit.jupiter.api.Test;

class BracketScoreTest {
  private static OverlayNode node(int from, int to, OverlayNode... children) {
    return new OverlayNode("X", "", from, to, from, 0, List.of(), List.of(children));
  }

  @Test
  void onlySpansOverSeveralGoldWordsCountAndTheWholeDoesNot() {
    PennTree gold =
        new PennTree(
            List.of("Old", "sea-dogs", "tell", "tales", "."),
            List.of("JJ", "NNS", "VBP", "NNS", "."),
            List.of(new Bracket("NP", 0, 2), new Bracket("VP", 2, 4), new Bracket("S", 0, 5)));
    // The tokens are: Old sea - dogs tell tales .
    OverlayNode root = node(0, 7, node(0, 5, node(0, 4, node(1, 4))), node(5, 7));
    BracketScore score = new BracketScore();
    score.add(gold, new OverlayTree(Tokenizer.sentence(gold.text()), root, 0, 0));
    assertThat(List.of(score.f1(), score.crossing(), score.exact(), score.coverage()))
        .containsExactly(50.0, 1.0, 0.0, 0.0);
  }
}
