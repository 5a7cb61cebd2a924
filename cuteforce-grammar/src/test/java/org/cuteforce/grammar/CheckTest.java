package org.cuteforce.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.DerivationSyntaxException;
import org.cuteforce.mrs.Predication;
import org.cuteforce.mrs.SimpleMrs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
  private static final String THE_DOG = "(sp-hd_n_c the_1/The (n_sg_ilr dog_n1/dog))";
  private static final String BARKS = "(v_3s-fin_olr bark_v1/barks)";
  private static final String CHASES_HIM =
      "(hd-cmp_u_c (v_3s-fin_olr chase_v1/chases) (hdn_bnp-qnt_c him/him))";

  private static Verdict check(String tree) {
    return Toy.GRAMMAR.check(Toy.udf(tree));
  }

  private static Verdict clause(String subject, String predicate) {
    return check("(sb-hd_mc_c " + subject + " " + predicate + ")");
  }

  private static Derivation valid(Verdict verdict) {
    assertThat(verdict).isInstanceOf(Verdict.Valid.class);
    return ((Verdict.Valid) verdict).derivation();
  }

  @Test
  void aValidDerivationHasItsRootConditionAndItsMrs() {
    Derivation derivation = valid(clause(THE_DOG, "(hd-pct_c " + BARKS + " period_pct/.)"));
    assertThat(derivation.validated()).isTrue();
    assertThat(derivation.root()).isEqualTo("root_strict");
    String expected =
        """
        [ TOP: h0 INDEX: e1 [ e TENSE: pres ]
          RELS: < [ _the_q<0:3> LBL: h2 ARG0: x3 [ x NUM: sg ] RSTR: h4 BODY: h5 ]
                  [ _dog_n_1<4:7> LBL: h6 ARG0: x3 ]
                  [ _bark_v_1<8:13> LBL: h7 ARG0: e1 ARG1: x3 ] >
          HCONS: < h0 qeq h7 h4 qeq h6 > ]
        """;
    assertThat(derivation.mrs()).matches(SimpleMrs.read(expected)::isIsomorphicTo);
    assertThat(valid(clause(THE_DOG, BARKS)).root()).isEqualTo("root_informal");
  }

  @Test
  void brokenAgreementIsRefused() {
    assertThat(clause(THE_DOG, "(v_n3s-bse_ilr bark_v1/bark)"))
        .isEqualTo(
            new Verdict.Invalid(
                "sb-hd_mc_c",
                "The dog bark",
                "at ARGS.REST.FIRST.SPR.FIRST.CONT.HOOK.INDEX.NUM, sg does not unify with pl"));
  }

  @Test
  void aWrongCaseIsRefused() {
    valid(clause("(hdn_bnp-qnt_c she/She)", CHASES_HIM));
    assertThat(clause("(hdn_bnp-qnt_c him/Him)", CHASES_HIM).toString())
        .contains("sb-hd_mc_c", "HEAD.CASE, acc does not unify with nom");
  }

  @Test
  void aMissingComplementIsRefused() {
    assertThat(clause(THE_DOG, "(v_3s-fin_olr chase_v1/chases)").toString())
        .contains("at ARGS.REST.FIRST.COMPS, *null* does not unify with *cons*");
  }

  @Test
  void noRuleOfATreeCanBeSwappedForAnother() {
    String tree = "(sb-hd_mc_c " + THE_DOG + " " + CHASES_HIM + ")";
    valid(check(tree));
    List<String> rules =
        List.of(
            "sb-hd_mc_c", "sp-hd_n_c", "hd-cmp_u_c", "hdn_bnp-qnt_c", "n_sg_ilr", "v_3s-fin_olr");
    for (String rule : rules) {
      for (String other : rules) {
        assertThat(check(tree.replace(rule, other)) instanceof Verdict.Valid)
            .as("%s for %s", other, rule)
            .isEqualTo(rule.equals(other));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (hdn_bnp-qnt_c she/she)                         | root_strict | at HEAD, uttered does not unify with pronoun
          (hdn_bnp-qnt_c her/her)                         | her         | the lexicon has no such entry
          (hdn_bnp_c she/she)                             | hdn_bnp_c   | the grammar has no such rule
          (sp-hd_n_c she/she)                             | sp-hd_n_c   | it takes 2 daughters
          (n_pl_olr dog_n1/dog)                           | dog_n1      | "dog" with n_pl_olr is not spelled so
          (hd-pct_c (np_frg_c (hdn_bnp-qnt_c she/she)) period_pct/.) | np_frg_c | it applies only to a whole sentence
          (fragments she/she him/him)                     | fragments   | no tree spans the sentence
          """)
  void eachKindOfFaultIsNamed(String tree, String rule, String reason) {
    assertThat(check(tree))
        .isInstanceOfSatisfying(
            Verdict.Invalid.class,
            fault ->
                assertThat(List.of(fault.rule(), fault.reason())).containsExactly(rule, reason));
  }

  @ParameterizedTest
  @CsvSource({
    "(n_pl_olr puppy_n1/Puppies), (v_pst_olr stop_v1/stopped), true",
    "(n_pl-irreg_olr mouse_n1/mice), (v_pst_olr (v_v-re_dlr bark_v1/re-barked)), true",
    "(n_pl-irreg_olr field_mouse_n1/field~mice), (v_pst_olr bark_v1/barked), true",
    "(n_pl-irreg_olr mouse_n1/mouses), (v_pst_olr bark_v1/barked), false",
    "(n_pl_olr dog_n1/dogs), (v_pst_olr stop_v1/stopted), false",
    "(n_sg_ilr dog_n1/dogs), (v_pst_olr bark_v1/barked), false"
  })
  void formsMustFollowTheSpellingRulesOrBeIrregular(String noun, String verb, boolean valid) {
    assertThat(clause("(sp-hd_n_c the_1/the " + noun + ")", verb) instanceof Verdict.Valid)
        .isEqualTo(valid);
  }

  private static Verdict named(String token) {
    String udf = Toy.udf("(np_frg_c (hdn_bnp-pn_c (n_sg_ilr generic_proper_ne/ZED)))");
    String stored = "\"ZED\" 1 \"" + token.replace("\"", "\\\"") + "\"";
    return Toy.GRAMMAR.check(udf.replace("\"ZED\"", stored), "😀 ZED");
  }

  @Test
  void aGenericEntryTakesItsConstantFromTheStoredTokenOrElseFromItsForm() {
    Predication stored =
        valid(named("token [ +FORM #1=\"Zed\" +FROM \"2\" +TO \"5\" +TAGS *null* [ ] +CARG #1 ]"))
            .mrs()
            .predications()
            .get(0);
    assertThat(List.of(stored.constant(), stored.begin(), stored.end()))
        .containsExactly("Zed", 3, 6);
    assertThat(valid(named("token [ +FORM \"x\" +FROM \"2\" +TO \"5\" ]")).mrs().predications())
        .extracting(Predication::constant)
        .containsExactly("ZED");
  }

  @Test
  void aTokenThatTheGrammarCannotReadIsRefused() {
    assertThat(named("token [ +SHAPE round ]").toString()).contains("the feature +SHAPE");
    assertThat(named("token [ +CARG \"a\"").toString()).contains("malformed");
    assertThat(named("token [ +CARG sg ]").toString())
        .contains("at TOKENS.+LIST.FIRST.+CARG, string does not unify with sg");
  }

  @Test
  void whatIsNoDerivationThrows() {
    assertThatThrownBy(() -> Toy.GRAMMAR.check("(0 she 0 0 1 (\"she\")"))
        .isInstanceOf(DerivationSyntaxException.class);
  }

  @Test
  void aVeryDeepTreeNeedsNoDeepStack() {
    String verb =
        "(v_v-re_dlr ".repeat(99) + "bark_v1/" + "re".repeat(99) + "barks" + ")".repeat(99);
    valid(clause(THE_DOG, "(v_3s-fin_olr " + verb + ")"));
    String deep = "(np_frg_c ".repeat(19_990) + "(hdn_bnp-qnt_c she/she)" + ")".repeat(19_990);
    assertThat(check(deep).toString()).contains("nominal does not unify with fragment");
  }

  @Test
  void manyThreadsShareOneGrammar() {
    Verdict expected = clause(THE_DOG, CHASES_HIM);
    assertThat(IntStream.range(0, 500).parallel().mapToObj(i -> clause(THE_DOG, CHASES_HIM)))
        .containsOnly(expected);
  }
}
