package org.cuteforce.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.Judgment;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.text.Tokenizer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadingsTest {
  private static final List<String> FORMS =
      List.of("the", "dog", "dogs", "chase", "chases", "bark", "they", "him");
  private static Grammar ambiguous;

  /** The toy with homonyms and compounds. Its packed signs lack even the agreement of number. */
  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    Path toy = Toy.copyTo(folder);
    Toy.edit(
        toy.resolve("ace/config.tdl"),
        "orth-path",
        "parsing-packing-restrictor := CONT.\north-path");
    Toy.edit(
        toy.resolve("toy.tdl"),
        "root_strict :=",
        "root_any := sign & [ INFLECTED + ].\nroot_strict :=");
    Toy.edit(toy.resolve("toy.tdl"), "+TAGS < \"NN\" >", "+CLASS proper_ne");
    Toy.edit(
        toy.resolve("toy.tdl"),
        "np_frg_c :=",
        """
        hdn_bnp_c := bare-phrase & [ ARGS < [ HEAD noun ] > ].
        n-hdn_cpd_c := binary-phrase & [ HEAD noun & #head, SPR #spr, COMPS < >, CONT.HOOK #hook,
          ARGS < [ HEAD noun, SPR < sign > ], [ HEAD #head, SPR #spr & < sign >, CONT.HOOK #hook ] > ].
        np_frg_c :=""");
    Toy.edit(
        toy.resolve("lexicon.tdl"),
        "dog_n1 :=",
        """
        dog_v1 := v_np_le & [ ORTH < "dog" >, KEY.PRED "_dog_v_1" ].
        chase_n1 := n_-_c_le & [ ORTH < "chase" >, KEY.PRED "_chase_n_1" ].
        bark_n1 := n_-_c_le & [ ORTH < "bark" >, KEY.PRED "_bark_n_1" ].
        dog_n1 :=""");
    ambiguous = Grammar.compile(toy, warning -> {});
  }

  private static List<Analysis> all(Grammar grammar, String text) {
    return Parser.of(ParserOptions.defaults().withGrammar(grammar))
        .parse(Tokenizer.sentence(text), ParserOptions.ALL);
  }

  private static Judgment judgment(String text) {
    return Parser.of(ParserOptions.defaults().withGrammar(Toy.GRAMMAR))
        .parse(Tokenizer.sentence(text))
        .judgment();
  }

  /** Offers each entry with each inflection, of which the grammar refuses most. */
  private static List<String> candidates(String form) {
    List<String> words = new ArrayList<>();
    for (String entry :
        "the_1 they him dog_n1 dog_v1 chase_n1 chase_v1 bark_n1 bark_v1".split(" ", -1)) {
      words.add(entry + "/" + form);
      for (String rule :
          "n_sg_ilr n_ms-cnt_ilr n_pl_olr v_3s-fin_olr v_n3s-bse_ilr v_pst_olr".split(" ", -1)) {
        words.add("(" + rule + " " + entry + "/" + form + ")");
      }
    }
    return words;
  }

  @Test
  void theReadingsAreThoseOfAChartWithoutPacking() {
    PlainChart plain =
        new PlainChart(
            ambiguous,
            FORMS.stream().collect(Collectors.toMap(form -> form, ReadingsTest::candidates)),
            List.of("hdn_bnp_c", "hdn_bnp-qnt_c", "np_frg_c"),
            List.of("sb-hd_mc_c", "sp-hd_n_c", "hd-cmp_u_c", "n-hdn_cpd_c"));
    Random random = new Random(30);
    List<Integer> counts = new ArrayList<>();
    for (int round = 0; round < 80; round++) {
      List<String> forms =
          random.ints(1 + random.nextInt(4), 0, FORMS.size()).mapToObj(FORMS::get).toList();
      String text = String.join(" ", forms);
      Set<String> expected = plain.readings(forms);
      List<Analysis> found = all(ambiguous, text);

      assertThat(
              found.stream()
                  .map(Analysis::derivation)
                  .filter(Derivation::validated)
                  .map(one -> PlainChart.write(one.nodes().get(0), text)))
          .as(text)
          .containsExactlyInAnyOrderElementsOf(expected);
      assertThat(found.get(0).judgment().verdict())
          .isEqualTo(expected.isEmpty() ? Judgment.Verdict.REFUSED : Judgment.Verdict.ACCEPTED);
      assertThat(found.stream().map(one -> -one.derivation().score()).toList()).isSorted();
      counts.add(expected.size());
    }
    assertThat(counts).contains(0, 1).anyMatch(count -> count > 20);
  }

  @Test
  void aRefusalNamesAnUnknownWordOrAFailedUnification() {
    assertThat(judgment("The dog barks.")).isEqualTo(Judgment.ACCEPTED);
    assertThat(judgment("The dog barks !").explanation()).contains("no entry for \"!\"");
    Judgment agreement = judgment("they barks.");
    assertThat(agreement.verdict()).isEqualTo(Judgment.Verdict.REFUSED);
    assertThat(agreement.explanation()).contains("[they] [barks.]", "does not unify with");
  }

  @Test
  void aLongSentenceIsRefusedOnlyByACompleteSearch() {
    String text = "The dog ".repeat(8) + "barks him.";
    assertThat(judgment(text).toString()).startsWith("gave up: over 12 words");
    assertThat(all(Toy.GRAMMAR, text).get(0).judgment().verdict())
        .isEqualTo(Judgment.Verdict.REFUSED);
  }

  @Test
  void theListEndsAtTheBudgetOfMemoryAndSaysSo() {
    ParserOptions small = ParserOptions.defaults().withGrammar(ambiguous).withThreads(1 << 20);
    List<Analysis> found =
        Parser.of(small).parse(Tokenizer.sentence("dog ".repeat(30).strip()), ParserOptions.ALL);
    assertThat(found.get(0).judgment().limit()).startsWith("ran out of RAM");
  }

  @Test
  void anInterruptStopsTheSearch() {
    Parser parser = Parser.of(ParserOptions.defaults().withGrammar(ambiguous));
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(
              () -> parser.parse(Tokenizer.sentence("dogs chase dogs"), ParserOptions.ALL))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(parser.parse(Tokenizer.sentence("dogs chase dogs")).judgment())
        .isEqualTo(Judgment.ACCEPTED);
  }
}
