package org.cuteforce.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cuteforce.syntax.OverlayNode;
import org.cuteforce.syntax.OverlayTree;
import org.cuteforce.syntax.Verdict;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.text.Tokenizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Trees are written without punctuation, and without the functions HEAD, MOD and COMP. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class EnglishGrammarTest {
  private static final Set<String> UNWRITTEN = Set.of("HEAD", "MOD", "COMP");

  private final OverlayParser parser;

  EnglishGrammarTest() throws IOException {
    parser = OverlayParser.load();
  }

  @Test
  void aLocativePhraseOnAFeatureOfTheLandscapeIsPreferred() {
    OverlayNode phrase = parse("the park in Paris").root().children().get(0);
    OverlayNode place = phrase.children().get(1);

    assertThat(List.of(phrase.category(), place.category(), place.function()))
        .containsExactly("NP", "PP", "NMOD");
    assertThat(place.verdicts()).containsExactly(new Verdict("FN1", "place-of-a-landmark", 1));
    assertThat(phrase.score()).isEqualTo(1);
  }

  @Test
  void aClauseIsHeadedByItsFiniteVerbAndANounPhraseByItsNoun() {
    OverlayTree tree = parse("The old mill on the river has closed.");
    OverlayNode clause = tree.root().children().get(0);

    assertThat(text(tree, clause.head())).isEqualTo("has");
    assertThat(text(tree, clause.children().get(0).head())).isEqualTo("mill");
  }

  @Test
  void reportedSpeechIsHeadedByTheVerbOfSaying() {
    OverlayTree tree = parse("\"The roof is leaking,\" she said.");

    assertThat(text(tree, tree.root().head())).isEqualTo("said");
  }

  @Test
  void aRowOfPhrasesIsNoFullParse() {
    assertThat(parse("of of and because the").isFullParse()).isFalse();
  }

  @Test
  void anUnknownVerbTakesAnObjectAndAnUnknownWordMayBeAnAdverb() {
    assertTree(
        "Rumsfeld micromanaged daily briefings and arrived roughshod over people.",
        """
        [S [NP-SUBJ Rumsfeld] [VP [VP micromanaged [NP-OBJ daily briefings]] and [VP-CONJ arrived
          [ADVP-VMOD roughshod] [PP-VMOD over [NP people]]]]]
        """);
  }

  @Test
  void statementsHaveASubjectAndAVerbPhrase() {
    assertTree(
        "The committee approved the budget.",
        "[S [NP-SUBJ The committee] [VP approved [NP-OBJ the budget]]]");
    assertTree(
        "She gave the boy a coin.",
        "[S [NP-SUBJ She] [VP gave [NP-OBJ the boy] [NP-OBJ2 a coin]]]");
    assertTree(
        "There are three reasons for this.",
        "[S [NP-SUBJ There] [VP are [NP-PRED [NP three reasons] [PP-NMOD for [NP this]]]]]");
  }

  @Test
  void questionsInvertTheirSubject() {
    assertTree(
        "Did the committee approve the budget?",
        "[SQ Did [NP-SUBJ the committee] [VP approve [NP-OBJ the budget]]]");
    assertTree(
        "What did the committee approve?",
        "[SBARQ [WHNP-WH What] [SQ did [NP-SUBJ the committee] [VP approve]]]");
    assertTree(
        "Who broke the window?", "[SBARQ [WHNP-WH Who] [SQ [VP broke [NP-OBJ the window]]]]");
    assertTree(
        "How many people live here?",
        "[SBARQ [WHNP-WH How many [NP people]] [SQ [VP live [ADVP-VMOD here]]]]");
    assertTree("Is the shop open?", "[SQ Is [NP-SUBJ the shop] [ADJP-PRED open]]");
  }

  @Test
  void imperativesHaveNoSubject() {
    assertTree("Please close the door.", "[S [INTJ-ADJUNCT Please] [VP close [NP-OBJ the door]]]");
    assertTree("Don't touch the wires.", "[S [VP Do n't [VP touch [NP-OBJ the wires]]]]");
  }

  @Test
  void aPassiveTakesItsAgent() {
    assertTree(
        "The bridge was designed by a student.",
        "[S [NP-SUBJ The bridge] [VP was [VP designed [PP-VMOD by [NP a student]]]]]");
  }

  @Test
  void complementClausesMayLackTheirConjunction() {
    assertTree(
        "She said that the train had left.",
        "[S [NP-SUBJ She] [VP said [SBAR that [S [NP-SUBJ the train] [VP had [VP left]]]]]]");
    assertTree(
        "We know it works.", "[S [NP-SUBJ We] [VP know [SBAR [S [NP-SUBJ it] [VP works]]]]]");
    assertTree(
        "I wonder why they left.",
        "[S [NP-SUBJ I] [VP wonder [SBAR [WHADVP why] [S [NP-SUBJ they] [VP left]]]]]");
  }

  @Test
  void relativeClausesModifyTheNounBeforeThem() {
    assertTree(
        "The book that we ordered has arrived.",
        """
        [S [NP-SUBJ [NP The book] [SBAR-NMOD [WHNP that] [S [NP-SUBJ we] [VP ordered]]]] [VP has
          [VP arrived]]]
        """);
    assertTree(
        "The tools we use are old.",
        """
        [S [NP-SUBJ [NP The tools] [SBAR-NMOD [S [NP-SUBJ we] [VP use]]]] [VP are [ADJP-PRED
          old]]]
        """);
    assertTree(
        "This is the house in which she grew up.",
        """
        [S [NP-SUBJ This] [VP is [NP-PRED [NP the house] [SBAR-NMOD [WHPP in [WHNP which]] [S
          [NP-SUBJ she] [VP grew [PRT-PRT up]]]]]]]
        """);
  }

  @Test
  void aRelativeClauseAgreesWithItsNoun() {
    assertTree(
        "the owners of the shop who live here",
        """
        [NP [NP the owners] [PP-NMOD of [NP the shop]]
          [SBAR-NMOD [WHNP who] [S [VP live [ADVP-VMOD here]]]]]
        """);
  }

  @Test
  void infinitivesAreComplementsOrRelatives() {
    assertTree(
        "They want to buy a boat.",
        "[S [NP-SUBJ They] [VP want [S [VP to [VP buy [NP-OBJ a boat]]]]]]");
    assertTree(
        "We expect them to win.",
        "[S [NP-SUBJ We] [VP expect [S [NP-SUBJ them] [VP to [VP win]]]]]");
    assertTree(
        "He had a chance to win.",
        "[S [NP-SUBJ He] [VP had [NP-OBJ a chance [S [VP to [VP win]]]]]]");
    assertTree(
        "They need a place to live.",
        "[S [NP-SUBJ They] [VP need [NP-OBJ [NP a place] [SBAR-NMOD [S [VP to [VP live]]]]]]]");
  }

  @Test
  void participlesOpenAClauseOrFollowANoun() {
    assertTree(
        "Walking home, she found a wallet.",
        "[S [S-ADJUNCT [VP Walking [ADVP-VMOD home]]] [NP-SUBJ she] [VP found [NP-OBJ a wallet]]]");
    assertTree(
        "The letter written by the mayor was lost.",
        """
        [S [NP-SUBJ [NP The letter] [VP-NMOD written [PP-VMOD by [NP the mayor]]]] [VP was [VP
          lost]]]
        """);
  }

  @Test
  void likePhrasesAreJoined() {
    assertTree(
        "The sun rose, and the birds sang.",
        "[S [S [NP-SUBJ The sun] [VP rose]] and [S-CONJ [NP-SUBJ the birds] [VP sang]]]");
    assertTree(
        "He is either asleep or busy.",
        "[S [NP-SUBJ He] [VP is [ADJP-PRED either [ADJP asleep] or [ADJP-CONJ busy]]]]");
  }

  @Test
  void aListIsNoApposition() {
    assertTree(
        "We bought apples, pears and plums.",
        "[S [NP-SUBJ We] [VP bought [NP-OBJ [NP apples] [NP-CONJ pears] and [NP-CONJ plums]]]]");
  }

  @Test
  void anAppositiveIsNotTheSubject() {
    assertTree(
        "Lisbon, the capital of Portugal, lies on a river.",
        """
        [S [NP-SUBJ [NP Lisbon] [NP-SUPPLEMENT [NP the capital] [PP-NMOD of [NP Portugal]]]] [VP
          lies [PP-VMOD on [NP a river]]]]
        """);
    assertTree(
        "Acme Corp., a maker of pumps, hired ten engineers.",
        """
        [S [NP-SUBJ [NP Acme Corp.] [NP-SUPPLEMENT [NP a maker] [PP-NMOD of [NP pumps]]]] [VP
          hired [NP-OBJ ten engineers]]]
        """);
  }

  @Test
  void comparativesTakeAStandard() {
    assertTree(
        "The new engine is smaller than the old one.",
        """
        [S [NP-SUBJ The new engine] [VP is [ADJP-PRED [ADJP smaller] [PP-STANDARD than [NP the old
          one]]]]]
        """);
    assertTree(
        "She runs faster than we expected.",
        """
        [S [NP-SUBJ She] [VP runs [ADVP-VMOD [ADVP faster] [SBAR-STANDARD than [S [NP-SUBJ we] [VP
          expected]]]]]]
        """);
  }

  @Test
  void parentheticalsStandAside() {
    assertTree(
        "The plan, I think, will fail.",
        "[S [NP-SUBJ The plan] [PRN-ASIDE [S [NP-SUBJ I] [VP think]]] [VP will [VP fail]]]");
    assertTree(
        "The agency (founded in 1990) employs ten people.",
        """
        [S [NP-SUBJ [NP The agency] [S-APPOS [VP founded [PP-VMOD in [NP 1990]]]]] [VP employs
          [NP-OBJ ten people]]]
        """);
  }

  @Test
  void quotedSpeechIsNoConjunctOfItsSpeaker() {
    assertTree(
        "\"The roof is leaking,\" she said.",
        "[S [S-QUOTE [NP-SUBJ The roof] [VP is [VP leaking]]] [NP-SUBJ she] [VP said]]");
    assertTree(
        "\"We will appeal,\" said Ann Lee, a lawyer for the firm.",
        """
        [SINV [S-QUOTE [NP-SUBJ We] [VP will [VP appeal]]] [VP said] [NP-SUBJ [NP Ann Lee]
          [NP-SUPPLEMENT [NP a lawyer] [PP-NMOD for [NP the firm]]]]]
        """);
    assertTree(
        "She said, \"We will appeal.\"",
        "[S [NP-SUBJ She] [VP said [S [NP-SUBJ We] [VP will [VP appeal]]]]]");
  }

  @Test
  void headingsAndDatelinesIntroduceWhatFollows() {
    assertTree(
        "Chapter One: The Early Years", "[FRAG [NP Chapter One] [NP-EXPANSION The Early Years]]");
    assertTree(
        "OSLO -- Prices rose sharply on Monday.",
        """
        [FRAG [NP OSLO] [S-EXPANSION [NP-SUBJ Prices] [VP rose [ADVP-VMOD sharply] [PP-VMOD on [NP
          Monday]]]]]
        """);
  }

  @Test
  void anInvertedClauseIsOneNode() {
    assertTree("Here comes the bus.", "[SINV Here [VP comes] [NP-SUBJ the bus]]");
  }

  @Test
  void amountsRatesAndCompoundsAreGrouped() {
    assertTree(
        "The firm earned $4 million, or 20 cents a share.",
        """
        [S [NP-SUBJ The firm] [VP earned [NP-OBJ [NP [QP $ 4 million]] or [NP-CONJ [NP 20 cents]
          [NP-NMOD a share]]]]]
        """);
    assertTree(
        "The trip took more than a year.",
        "[S [NP-SUBJ The trip] [VP took [NP-OBJ [QP more than a] year]]]");
    assertTree(
        "They praised the stock market report.",
        "[S [NP-SUBJ They] [VP praised [NP-OBJ the [NML stock market] report]]]");
  }

  @Test
  void aPrepositionGoesWithTheVerbThatExpectsIt() {
    assertTree(
        "He put the keys on the table.",
        "[S [NP-SUBJ He] [VP put [NP-OBJ the keys] [PP-VMOD on [NP the table]]]]");
  }

  @Test
  void anObjectAndItsPredicateAreASmallClause() {
    assertTree(
        "They made the test easy.",
        "[S [NP-SUBJ They] [VP made [S [NP-SUBJ the test] [ADJP easy]]]]");
  }

  private void assertTree(String sentence, String expected) {
    OverlayTree tree = parse(sentence);
    assertThat(write(tree, tree.root().children().get(0)))
        .as(sentence)
        .isEqualTo(expected.strip().replaceAll("\\s+", " "));
  }

  private OverlayTree parse(String text) {
    return parser.parse(new Sentence(text, 0, Tokenizer.tokenize(text)));
  }

  private static String write(OverlayTree tree, OverlayNode node) {
    if (node.isToken()) {
      return text(tree, node.from());
    }
    String function = UNWRITTEN.contains(node.function()) ? "" : "-" + node.function();
    return node.children().stream()
        .filter(child -> !child.function().equals("PUNCT"))
        .map(child -> write(tree, child))
        .collect(Collectors.joining(" ", "[" + node.category() + function + " ", "]"));
  }

  private static String text(OverlayTree tree, int index) {
    Token token = tree.sentence().tokens().get(index);
    return tree.sentence().text().substring(token.begin(), token.end());
  }
}
