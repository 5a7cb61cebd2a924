package org.cuteforce.mrs.internal.compose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuteforce.mrs.internal.compose.ComposerTest.ALGEBRA;
import static org.cuteforce.mrs.internal.compose.ComposerTest.assertSound;
import static org.cuteforce.mrs.internal.compose.ComposerTest.edges;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Supplier;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;
import org.cuteforce.mrs.Eds;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Predication;
import org.junit.jupiter.api.Test;

/** Composes trees that a parser may give, and that the grammar would reject. */
class RepairTest {
  private final StringBuilder text = new StringBuilder();

  @Test
  void aSentenceThatIsTakenForANounPhraseStaysASentence() {
    Mrs mrs = compose(Phrase.of("np_frg_c", Phrase.of("hdn_bnp-vger_c", sheSlept())));

    assertThat(predicates(mrs)).containsExactlyInAnyOrder("pron", "pronoun_q", "_sleep_v_1");
    assertThat(top(mrs).predicate()).isEqualTo("_sleep_v_1");
    assertThat(mrs.index()).isEqualTo(top(mrs).arguments().get("ARG0"));
  }

  @Test
  void aQuantifiedVerbIsNominalized() {
    Node tree = sheUsed(() -> Phrase.of("hdn_bnp-vger_c", sleep("sleeping", "v_prp_olr")));

    assertThat(edges(compose(tree)))
        .contains(
            "_use_v_1 ARG2 nominalization",
            "udef_q BV nominalization",
            "nominalization ARG1 _sleep_v_1");
  }

  @Test
  void aClauseInThePlaceOfANounIsNominalizedAndLeavesTheTopToItsHead() {
    Mrs mrs = compose(sheUsed(this::sheSlept));

    assertThat(edges(mrs))
        .contains("_use_v_1 ARG2 nominalization", "nominalization ARG1 _sleep_v_1");
    assertThat(top(mrs).predicate()).isEqualTo("_use_v_1");
  }

  @Test
  void aPrepositionalPhraseInThePlaceOfANounModifiesTheVerb() {
    Node tree = sheUsed(() -> Phrase.of("hd-cmp_u_c", word("with", "with_p", ""), she(), 0));

    assertThat(edges(compose(tree)))
        .contains("_with_p ARG1 _use_v_1")
        .noneMatch(edge -> edge.startsWith("_use_v_1 ARG2"));
  }

  @Test
  void aSubjectThatIsMissingIsNoInstance() {
    Node be = word("be", "be_id_be", "");
    Mrs mrs = compose(Phrase.of("hd-cmp_u_c", be, she(), 0));

    assertThat(top(mrs).arguments().get("ARG1").sort()).isNotEqualTo("x");
  }

  @Test
  void anUnknownWordTakesAKnownPredicateOnlyIfItsArgumentsFit() {
    Node once = Phrase.of("hd-aj_int-unsl_c", sheSlept(), adverb("quickly"), 0);
    Node twice = Phrase.of("hd-aj_int-unsl_c", once, adverb("iteratively"), 0);

    assertThat(predicates(compose(twice))).contains("_quick_a_1", "_iteratively/RB_u_unknown");
  }

  @Test
  void aPartWithoutSynopsesStillOpens() {
    ModelOutput whole = new ModelOutput();
    ModelOutput synopses = new ModelOutput();
    ALGEBRA.write(whole);
    ALGEBRA.synopses().write(synopses);
    byte[] bytes = whole.toByteArray();
    ByteBuffer older = ByteBuffer.wrap(bytes, 0, bytes.length - synopses.toByteArray().length);
    Node tree = sheSlept();

    Algebra read = Algebra.read(new ModelInput(older));

    assertThat(read.synopses().of("_sleep_v_1")).isEmpty();
    assertThat(new Composer(read).compose(derivation(tree), text.toString()))
        .isEqualTo(compose(tree));
  }

  private Mrs compose(Node tree) {
    Mrs mrs = new Composer(ALGEBRA).compose(derivation(tree), text.toString());
    assertSound(mrs);
    return mrs;
  }

  private static Derivation derivation(Node tree) {
    return new Derivation("root_informal", List.of(tree), 0, "", false, null);
  }

  private static List<String> predicates(Mrs mrs) {
    return mrs.predications().stream().map(Predication::predicate).toList();
  }

  private static Predication top(Mrs mrs) {
    Eds eds = Eds.of(mrs);
    return eds.nodes().get(eds.top()).predication();
  }

  private Node sheSlept() {
    return Phrase.of("sb-hd_nmc_c", she(), sleep("slept", "v_pst_olr"), 1);
  }

  private Node sheUsed(Supplier<Node> object) {
    Node subject = she();
    Node verb = word("used", "use_v1", "v_pst_olr");
    return Phrase.of("sb-hd_mc_c", subject, Phrase.of("hd-cmp_u_c", verb, object.get(), 0), 1);
  }

  private Node she() {
    return Phrase.of("hdn_bnp-qnt_c", word("she", "she", ""));
  }

  private Node sleep(String form, String rule) {
    return word(form, "sleep_v1", rule);
  }

  private Node adverb(String form) {
    return word(form, "generic_adverb", "");
  }

  /** Adds a word to the text. */
  private Node word(String form, String entry, String rule) {
    int begin = text.length();
    text.append(form).append(' ');
    List<String> rules = rule.isEmpty() ? List.of() : List.of(rule);
    return new LexicalItem(begin, begin + form.length(), entry, "", rules);
  }
}
