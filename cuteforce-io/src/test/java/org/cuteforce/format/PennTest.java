package org.cuteforce.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.cuteforce.internal.CoreStages;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Tokenizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PennTest {
  private static final String THE = " the/DT/d_-_the_le ";
  private static final String WE = " we/PRP/n_-_pr-we_le ";
  private static final String MAP = " map/NN/n_-_c_le ";
  private static final String SOLD = " sold/VBD/v_np_le ";
  private static final String STOP = " ././pt_-_period_le ";

  /** Returns the tree without ROOT and without the tags. */
  private static String penn(String template, Object... leaves) {
    String line = Analyses.write(Format.PENN, Analyses.of(template.formatted(leaves)));
    assertThat(line).startsWith("(ROOT ").endsWith(")\n");
    return line.substring(6, line.length() - 2).replaceAll("\\([^ ()]+ ([^ ()]+)\\)", "$1");
  }

  @Test
  void finalPunctuationRisesToTheSentence() {
    assertThat(
            penn(
                "(sb-hd_mc_c %s (hd-cmp_u_c %s (sp-hd_n_c %s (hd-pct_c %s %s))))",
                WE, SOLD, THE, MAP, STOP))
        .isEqualTo("(S (NP we) (VP sold (NP the map)) .)");
  }

  @Test
  void aNounPhraseIsFlatUpToItsHeadAndAdjoinsWhatFollows() {
    String tree =
        "(sp-hd_n_c %s (aj-hdn_norm_c old/JJ/aj_-_i_le"
            + " (hd-cmp_u_c %s (hd-cmp_u_c of/IN/p_np_i_le Oslo/NNP/n_-_pn_le))))";
    assertThat(penn(tree, THE, MAP)).isEqualTo("(NP (NP the old map) (PP of (NP Oslo)))");
  }

  @Test
  void aPossessorIsANounPhraseOfItsOwn() {
    assertThat(penn("(sp-hd_n_c (sp-hd_hc_c Mira/NNP/n_-_pn_le 's/POS/n_-_cl-poss_le) %s)", MAP))
        .isEqualTo("(NP (NP Mira 's) map)");
  }

  @Test
  void anAdverbBeforeTheVerbStandsOutsideItsPhrase() {
    String tree =
        "(sb-hd_mc_c %s (aj-hd_int_c soon/RB/av_-_i-vp_le (hd-cmp_u_c %s out/RP/p_np_ptcl_le)))";
    assertThat(penn(tree, WE, SOLD)).isEqualTo("(S (NP we) (ADVP soon) (VP sold (PRT out)))");
  }

  @Test
  void anInfinitiveIsAClause() {
    String tree =
        "(hd_imp_c (hd-cmp_u_c try/VB/v_vp_seq_le (hd-cmp_u_c to/TO/cm_vp_to_le go/VB/v_-_le)))";
    assertThat(penn(tree)).isEqualTo("(S (VP try (S (VP to (VP go)))))");
  }

  @Test
  void aQuestionHasItsWhPhraseBeforeAnInvertedClause() {
    String tree =
        "(flr-hd_wh-mc_c (np_adv_c (hdn_bnp_c when/WRB/n_-_ad-wh-tm_le))"
            + " (hd-cmp_u_c (hd-cmp_u_c can/MD/v_vp_mdl-p_le/v_aux-sb-inv_dlr %s) go/VB/v_-_le))";
    assertThat(penn(tree, WE)).isEqualTo("(SBARQ (WHADVP when) (SQ can (NP we) (VP go)))");
  }

  @Test
  void aRelativeClauseIsAnSbar() {
    String tree = "(hdn-aj_rc_c %s (flr-hd_rel-fin_c that/WDT/n_-_pr-rel-nwh_le %s))";
    assertThat(penn(tree, MAP, SOLD)).isEqualTo("(NP (NP map) (SBAR (WHNP that) (S (VP sold))))");
  }

  @Test
  void conjunctsAreSisters() {
    String tree =
        "(np-np_crd-t_c (hd-pct_c %1$s ,/,/pt_-_comma_le)"
            + " (np-np_crd-m_c %1$s (mrk-nh_nom_c or/CC/c_xp_or_le (sp-hd_n_c %2$s %1$s))))";
    assertThat(penn(tree, MAP, THE)).isEqualTo("(NP (NP map) , (NP map) or (NP the map))");
  }

  @Test
  void bracketsMakeAParenthetical() {
    String tree =
        "(hdn-np_app-idf-p_c %1$s (hd-pct_c (pct-hd_c -LRB-/-LRB-/pt_-_lparen_le"
            + " (hd-pct_c %1$s -RRB-/-RRB-/pt_-_rparen_le)) %2$s))";
    assertThat(penn(tree, MAP, STOP)).isEqualTo("(NP (NP map) (PRN -LRB- (NP map) -RRB-) .)");
  }

  @Test
  void fragmentsHangUnderOneFrag() {
    assertThat(penn("%s %s %s", MAP, SOLD, STOP)).isEqualTo("(FRAG (NP map) (VP sold) .)");
  }

  @Test
  void aPrepositionOfSeveralWordsIsNestedUnlessPennLeavesItFlat() throws IOException {
    assertThat(parsed("He ran out of the house."))
        .contains("(PP (IN out) (PP (IN of) (NP (DT the) (NN house))))");
    assertThat(parsed("He left because of Kim."))
        .contains("(IN of) (NP (NNP Kim)))")
        .doesNotContain("(PP (IN of)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          He ate all the cakes.          | (NP all the cakes)
          Neither Kim nor Sandy came.    | (NP Neither Kim nor Sandy)
          She tried not to laugh.        | (VP tried (S not (VP to (VP laugh))))
          She kept trying.               | (VP kept (S (VP trying)))
          Let's go.                      | (VP Let (S (NP 's) (VP go)))
          It was late, so we left.       | , so (S (NP we) (VP left)) .)
          The deal, he said, would close. | (S (NP The deal) , (PRN (S (NP he) (VP said))) , (VP would (VP close)) .)
          He paid more than $40.         | (NP (QP more than $ 40))
          """)
  void phrasesAreBracketedAsPennDoes(String sentence, String wanted) throws IOException {
    assertThat(parsed(sentence).replaceAll("\\([^ ()]+ ([^ ()]+)\\)", "$1")).contains(wanted);
  }

  @ParameterizedTest
  @CsvSource({
    "her/PRP/d_-_poss-her_le, PRP$",
    "that/IN/n_-_pr-rel-nwh_le, WDT",
    "that/DT/cm_np-vp_that_le, IN",
    "Greek/NNP/aj_-_i_le, JJ",
    "Widget/NN/n_-_pn-gen_le, NNP",
    "s/POS/v_prd_is-cx_le, VBZ",
    "daily/JJ/av_-_i-vp_le, RB"
  })
  void aTagFollowsTheLexicalType(String leaf, String tag) {
    assertThat(Analyses.write(Format.PENN, Analyses.of(leaf))).contains("(" + tag + " ");
  }

  private static String parsed(String sentence) throws IOException {
    return Analyses.write(
        Format.PENN,
        new CoreStages(ModelParts.named("fast"), ParserOptions.defaults())
            .pipeline()
            .run(Sheet.of(Tokenizer.sentence(sentence))));
  }
}
