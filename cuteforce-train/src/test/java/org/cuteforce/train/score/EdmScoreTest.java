package org.cuteforce.train.score;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cuteforce.mrs.SimpleMrs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdmScoreTest {
  /** Three names, two arguments, three properties, one constant and the top: ten triples. */
  private static final String GOLD =
      """
      [ TOP: h0 INDEX: e2 [ e TENSE: past ] RELS: <
        [ proper_q<0:4> LBL: h4 ARG0: x3 [ x PERS: 3 NUM: sg ] RSTR: h5 BODY: h6 ]
        [ named<0:4> LBL: h7 CARG: "Mira" ARG0: x3 ]
        [ _row_v_1<5:10> LBL: h1 ARG0: e2 ARG1: x3 ARG2: i8 ] > HCONS: < h0 qeq h1 h5 qeq h7 > ]
      """;

  private static EdmScore against(String found) {
    EdmScore score = new EdmScore();
    score.add(SimpleMrs.read(GOLD), SimpleMrs.read(found));
    return score;
  }

  private static List<Double> figures(EdmScore score) {
    return List.of(score.precision(), score.recall(), score.f1());
  }

  @Test
  void variableNamesCaseAndUnexpressedArgumentsDoNotCount() {
    String found = GOLD.replace("x3", "x9").replace("_row", "_Row").replace("ARG2: i8", "");
    assertThat(figures(against(found))).containsOnly(100.0);
  }

  @ParameterizedTest
  @CsvSource({"_row_, _tow_", "ARG1, ARG3", "sg, pl", "Mira, mira", "h0 qeq h1, h0 qeq h7"})
  void aMistakeOfAnyKindCostsOneTriple(String right, String wrong) {
    assertThat(figures(against(GOLD.replace(right, wrong)))).containsOnly(90.0);
  }

  @Test
  void aWrongSpanCostsEveryTripleThatHasIt() {
    assertThat(against(GOLD.replace("<5:10>", "<5:11>")).f1()).isEqualTo(60);
  }

  @Test
  void aRepeatedTripleMatchesOnlyOnce() {
    String found = GOLD.replace("[ named", "[ proper_q<0:4> LBL: h9 ] [ named");
    assertThat(figures(against(found))).containsExactly(90.91, 100.0, 95.24);
  }

  @Test
  void aSentenceWithoutAnMrsLowersOnlyRecall() {
    EdmScore score = against(GOLD);
    score.add(SimpleMrs.read(GOLD), null);
    assertThat(figures(score)).containsExactly(100.0, 50.0, 66.67);
    assertThat(score.sentences()).isEqualTo(2);
    assertThat(figures(new EdmScore())).containsOnly(0.0);
  }
}
