package org.cuteforce.train.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;
import org.junit.jupiter.api.Test;

class DerivationScoreTest {
  private static final String TEXT = "a b.";
  private static final Node A = word(0, 1, "n_le");
  private static final Node B = word(2, 3, "v_le");
  private static final Node STOP = word(3, 4, "pt_le");
  private static final Node NP = Phrase.of("np_c", A);
  private static final Node GOLD = Phrase.of("s_c", NP, Phrase.of("hd-pct_c", B, STOP, 0), 1);

  private static Node word(int begin, int end, String type, String... rules) {
    return new LexicalItem(begin, end, "e", type, List.of(rules));
  }

  private static Derivation tree(Node node) {
    return new Derivation("root_strict", List.of(node), 0, "test", false, null);
  }

  /** Returns F1, exact, identical, types F1 and coverage. */
  private static List<Double> figures(Derivation found) {
    DerivationScore score = new DerivationScore();
    score.add(TEXT, tree(GOLD), found);
    return List.of(score.f1(), score.exact(), score.identical(), score.typesF1(), score.coverage());
  }

  @Test
  void whereAndHowPunctuationAttachesDoesNotMatter() {
    Node found = Phrase.of("hd-pct_nobrk_c", Phrase.of("s_c", NP, B, 1), word(3, 4, "other"), 0);
    assertThat(figures(tree(found))).containsOnly(100.0);
  }

  @Test
  void aRepeatedBracketCountsTwiceAndARobustRuleNotAtAll() {
    Node found = Phrase.of("x_c_rbst", Phrase.of("s_c", Phrase.of("np_c", NP), B, 1));
    assertThat(figures(tree(found))).containsExactly(80.0, 0.0, 0.0, 100.0, 100.0);
  }

  @Test
  void typesAndLexicalRulesMatterOnlyForIdentity() {
    assertThat(figures(tree(Phrase.of("s_c", NP, word(2, 3, "n_le"), 1))))
        .containsExactly(100.0, 100.0, 0.0, 50.0, 100.0);
    assertThat(figures(tree(Phrase.of("s_c", NP, word(2, 3, "v_le", "v_olr"), 1))))
        .containsExactly(100.0, 100.0, 0.0, 100.0, 100.0);
  }

  @Test
  void fragmentsEarnBracketsButAreNeverExact() {
    assertThat(figures(new Derivation("fragments", List.of(NP, B), 0, "test", false, null)))
        .containsExactly(66.67, 0.0, 0.0, 100.0, 0.0);
  }

  @Test
  void aTieRoundsToTheEvenDigit() {
    DerivationScore score = new DerivationScore();
    assertThat(score.f1()).isZero();
    for (int i = 0; i < 32; i++) {
      score.add(TEXT, tree(GOLD), tree(i == 0 ? GOLD : NP));
    }
    assertThat(score.sentences()).isEqualTo(32);
    assertThat(score.exact()).isEqualTo(3.12);
  }

  @Test
  void markupAndUnicodeSpacesAreNotContent() {
    assertThat(ContentOffsets.of("⌊/a/⌋\u00A0\u0085😀—b")).endsWith(3);
    assertThat(ContentOffsets.of("⌊😀a")).endsWith(1);
    assertThat(ContentOffsets.of("⌊\n⌋")).endsWith(2);
  }
}
