package org.cuteforce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cuteforce.Fixtures.DEFAULT;
import static org.cuteforce.Fixtures.parse;
import static org.cuteforce.Fixtures.words;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.SentenceSplitter;
import org.cuteforce.text.Tokenizer;
import org.junit.jupiter.api.Test;

class CuteForceTest {
  private static String shape(Analysis analysis) {
    return shape(analysis.derivation().nodes().get(0));
  }

  private static String shape(Node node) {
    if (node instanceof Phrase phrase) {
      return phrase.rule() + phrase.daughters().stream().map(CuteForceTest::shape).toList();
    }
    return "_";
  }

  private static LexicalItem item(String sentence, String word) {
    Analysis analysis = parse(sentence);
    return analysis.derivation().items().get(words(analysis).indexOf(word));
  }

  @Test
  void aSimpleSentenceGetsTheGrammarsAnalysis() {
    Analysis analysis = parse("The dog chased a cat.");

    assertThat(analysis.posTags()).containsExactly("DT", "NN", "VBD", "DT", "NN", ".");
    assertThat(analysis.derivation().root()).isEqualTo("root_strict");
    assertThat(shape(analysis))
        .isEqualTo("sb-hd_mc_c[sp-hd_n_c[_, _], hd-cmp_u_c[_, sp-hd_n_c[_, hd-pct_c[_, _]]]]");
    assertThat(analysis.derivation().items().get(2).rules()).containsExactly("v_pst_olr");
    assertThat(((Phrase) analysis.derivation().nodes().get(0)).head()).isEqualTo(1);
  }

  @Test
  void everySentenceOfTheSampleGetsOneTree() throws IOException {
    assertThat(DEFAULT.parse(Fixtures.sample()))
        .hasSize(10)
        .allMatch(analysis -> analysis.derivation().isSpanning());
  }

  @Test
  void severalGroupsOfSentencesGetWhatEachGetsAlone() throws IOException {
    List<Sentence> sentences = new ArrayList<>(List.of(Tokenizer.sentence(" ")));
    sentences.addAll(SentenceSplitter.split((Fixtures.sample() + "\n\n").repeat(200)));
    assertThat(sentences.stream().mapToInt(s -> s.tokens().size()).sum()).isGreaterThan(20_000);

    assertThat(DEFAULT.parseAll(sentences))
        .isEqualTo(sentences.stream().map(DEFAULT::parse).toList());
    assertThat(DEFAULT.parseAll(List.of())).isEmpty();
  }

  @Test
  void anItemMayCoverSeveralTokens() {
    assertThat(words(parse("We don't sell fruit such as apples.")))
        .containsExactly("We", "don't", "sell", "fruit", "such as", "apples", ".");
  }

  @Test
  void wordsThatOnlyLookLikeAMultiwordItemStayApart() {
    assertThat(words(parse("She met a few friends."))).contains("a few");
    assertThat(words(parse("I know that you know the answer."))).contains("you", "know");
  }

  @Test
  void anItemMayBePartOfAToken() {
    Analysis analysis = parse("They adopted an anti-bribery plan.");

    assertThat(analysis.sentence().tokens()).hasSize(6);
    assertThat(words(analysis)).contains("anti", "-", "bribery");
  }

  @Test
  void unknownWordsGetGenericEntriesThatFitTheirPlace() {
    String sentence = "Zorblat quickly blorfed 4,217 snarfles.";

    assertThat(item(sentence, "Zorblat").entry()).isEqualTo("generic_proper_ne");
    assertThat(item(sentence, "blorfed").entry()).isEqualTo("generic_trans_verb_past");
    assertThat(item(sentence, "4,217").type()).isEqualTo("aj_-_i-crd-gen_le");
    assertThat(item(sentence, "snarfles").entry()).isEqualTo("generic_pl_noun");
  }

  @Test
  void capitalsAndLowerCaseGiveTheSameTree() {
    String sentence = "The committee has approved the budget.";

    assertThat(shape(parse(sentence.toUpperCase(Locale.ROOT)))).isEqualTo(shape(parse(sentence)));
    assertThat(shape(parse(sentence.toLowerCase(Locale.ROOT)))).isEqualTo(shape(parse(sentence)));
  }

  @Test
  void typographyDoesNotChangeTheTree() {
    assertThat(shape(parse("“The cafe\u0301\u00a0isn’t open,” he\r\nsaid.")))
        .isEqualTo(shape(parse("\"The café isn't open,\" he said.")));
  }

  @Test
  void markupIsNotPartOfAnyWord() {
    Analysis analysis = parse("⌊=A ⌊>parser>⌋ reads ⌊×x + y×⌋¦2=⌋");

    assertThat(words(analysis)).containsExactly("A", "parser", "reads", "⌊");
  }

  @Test
  void anOverlongSentenceBecomesFragmentsWithEveryWord() {
    int clauses = ParserOptions.MAX_ITEMS / 2;
    Analysis analysis = parse("dogs bark and ".repeat(clauses));

    assertThat(analysis.derivation().isSpanning()).isFalse();
    assertThat(analysis.derivation().items()).hasSize(3 * clauses);
  }

  @Test
  void textWithoutWordsHasNoAnalysis() {
    assertThat(DEFAULT.parse(" \n\n ")).isEmpty();
    assertThat(parse(" ").derivation().nodes()).isEqualTo(List.of());
  }
}
