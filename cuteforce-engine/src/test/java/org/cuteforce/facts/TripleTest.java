package org.cuteforce.facts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.cuteforce.CuteForce;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.engine.Settings;
import org.cuteforce.format.Format;
import org.cuteforce.layer.Place;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Tokenizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TripleTest {
  private static final Pipeline PIPELINE = load();

  private static Pipeline load() {
    try {
      return CuteForce.load().pipeline();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Sheet run(String text) {
    return PIPELINE.run(Sheet.of(Tokenizer.sentence(text)), Layers.FACTS, Layers.TRIPLES);
  }

  private static List<Triple> triples(String text) {
    return run(text).get(Layers.TRIPLES);
  }

  /** Returns the rows without their status, such as {@code Kim/left + Sandy/sold/the mill}. */
  private static String words(String text) {
    return triples(text).stream()
        .map(triple -> triple.toString().replaceAll(" \\[.*", "").replace(" | ", "/"))
        .collect(Collectors.joining(" + "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          The board didn't approve the merger. | The board/didn't approve/the merger
          Never has the board approved a merger. | the board/never has approved/a merger
          The drug failed to reduce mortality. | The drug/failed to reduce/mortality
          Kim is able to sell the mill. | Kim/is able to sell/the mill
          She turned the light off. | She/turned off/the light
          The mill was bought by Acme. | The mill/was bought by/Acme
          Kim persuaded Sandy to leave. | Kim/persuaded/Sandy/to leave
          However, Acme closed the mill. | Acme/closed/the mill
          The lamp works well. | The lamp/works/well
          """)
  void theRelationKeepsAuxiliariesNegationAndParticles(String text, String rows) {
    assertThat(words(text)).isEqualTo(rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Kim is proud of the mill. | Kim/is proud of/the mill
          The mill is not in Leeds. | The mill/is not in/Leeds
          The fee is non-refundable. | The fee/is/non-refundable
          The plan is to sell the mill. | The plan/is/to sell the mill
          Among the guests was the mayor. | the mayor/was among/the guests
          Kim, a lawyer, sued Acme. | Kim/is/a lawyer + Kim/sued/Acme
          The mayor, Kim Lee, resigned. | Kim Lee/is/The mayor + Kim Lee/resigned
          """)
  void copulasAndAppositionsAreStatements(String text, String rows) {
    assertThat(words(text)).isEqualTo(rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Kim invited Sandy, Mia and Tom. | Kim/invited/Sandy + Kim/invited/Mia + Kim/invited/Tom
          Kim bought and sold lamps. | Kim/bought/lamps + Kim/sold/lamps
          The food was cold and not very tasty. | The food/was/cold + The food/was not/very tasty
          Kim bought a lamp or a chair. | Kim/bought/a lamp or a chair
          Kim did not buy a lamp and a chair. | Kim/did not buy/a lamp and a chair
          They chose between a lamp and a chair. | They/chose between/a lamp and a chair
          Kim and Sandy met. | Kim and Sandy/met
          """)
  void aListIsTakenApartOnlyIfEachMemberIsAsserted(String text, String rows) {
    assertThat(words(text)).isEqualTo(rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Acme hired Kim, who is not a lawyer. | Acme/hired/Kim + Kim/is not/a lawyer
          Vega is a star that marks the summer. | Vega/is/a star that marks the summer + Vega/marks/the summer
          Students who cheat will be expelled. | Students who cheat/will be expelled
          Anyone who cheated was expelled. | Anyone who cheated/was expelled
          Kim knows what Sandy bought. | Kim/knows/what Sandy bought
          Kim left, but Sandy did not. | Kim/left
          Close the door. | ''
          """)
  void aClauseHasARowOnlyIfItStatesSomethingByItself(String text, String rows) {
    assertThat(words(text)).isEqualTo(rows);
  }

  @Test
  void aPassiveParticipleGetsItsAuxiliary() {
    assertThat(words("The police released the men arrested in May."))
        .endsWith("the men/were arrested/in May");
  }

  @Test
  void timeAndPlaceHaveTheirOwnColumns() {
    Triple sale = triples("In 1990, Acme sold lamps to Kim in Leeds.").get(0);

    assertThat(List.of(sale.more(), sale.time(), sale.place()))
        .containsExactly(List.of("to Kim"), List.of("In 1990"), List.of("in Leeds"));
  }

  @Test
  void aFrontedTimeYieldsToAConjunctsOwn() {
    assertThat(triples("In 1990 she joined Acme and left in 1995."))
        .extracting(Triple::time)
        .containsExactly(List.of("In 1990"), List.of("in 1995"));
  }

  @Test
  void eachMemberOfAListHoldsOrNotByItself() {
    assertThat(triples("He has a cough but no fever."))
        .extracting(triple -> triple.object() + " " + triple.holds())
        .containsExactly("a cough yes", "no fever no");
  }

  @Test
  void aListThatStaysWholeHoldsAsItsEventDoes() {
    assertThat(triples("She bought not the lamp but the chair."))
        .extracting(triple -> triple.object() + " " + triple.holds())
        .containsExactly("not the lamp but the chair yes");
  }

  @Test
  void anAppositionHoldsThoughItsClauseIsDenied() {
    assertThat(triples("Kim, a lawyer, did not sell the mill."))
        .extracting(Triple::holds)
        .containsExactly(Holds.YES, Holds.NO);
  }

  @Test
  void whatIsSaidHasItsSource() {
    assertThat(triples("The company said that it did not break the law."))
        .extracting(triple -> triple.relation() + " " + triple.holds() + " " + triple.source())
        .containsExactly("said yes null", "did not break no The company");
  }

  @Test
  void aConditionStaysInItsRow() {
    assertThat(triples("If Kim leaves, Acme will close the mill."))
        .extracting(triple -> triple.relation() + " " + triple.more() + " " + triple.holds())
        .containsExactly("leaves [] open", "will close [If Kim leaves] open");
  }

  @Test
  void aPhraseKeepsTheMarksThatPairWithItsOwn() {
    assertThat(words("Kim joined the World Health Organization (WHO)."))
        .isEqualTo("Kim/joined/the World Health Organization (WHO)");
  }

  @Test
  void aRowHasACellForEachColumnAndIsGuarded() {
    String text = "Kim sold \"Lux\" lamps to Mia for a profit.";
    String out =
        Format.TRIPLES.text("=a", List.of(run(text).at(new Place("=a", 3, true, false, 1))));

    assertThat(out.lines().map(line -> line.split("\t", -1).length)).containsOnly(14);
    assertThat(out)
        .contains("\n'=a\t3\t1\tKim\tsold\t\"\"\"Lux\"\" lamps\"\tto Mia; for a profit\t");
  }

  /** Returns a list whose members and conjunctions each have three letters. */
  private static Node list(
      int begin, int size, String rule, String marker, IntFunction<Node> member) {
    Node list = member.apply(begin + 8 * (size - 1));
    for (int at = begin + 8 * (size - 2); at >= begin; at -= 8) {
      Node marked = Phrase.of(marker, word(at + 4, "and_conj", "c_xp_and_le"), list, 0);
      list = Phrase.of(rule + (at == begin ? "-t_c" : "-m_c"), member.apply(at), marked, 1);
    }
    return list;
  }

  private static Node word(int begin, String entry, String type, String... rules) {
    return new LexicalItem(begin, begin + 3, entry, type, List.of(rules));
  }

  private static Node name(int begin) {
    return Phrase.of("hdn_bnp-pn_c", word(begin, "kim", "n_-_pn_le", "n_sg_ilr"));
  }

  private static Node verb(int begin) {
    return Phrase.of("hd_xcmp_c", word(begin, "see_v1", "v_np_le", "v_pst_olr"));
  }

  /** The derivation is made here, as no parser gets so long a list right. */
  private static Triples ofLists(int size) throws IOException {
    String text =
        "Kim " + "saw and ".repeat(size - 1) + "saw " + "Kim and ".repeat(size - 1) + "Kim";
    Node verbs = list(4, size, "vp-vp_crd-fin", "mrk-nh_evnt_c", TripleTest::verb);
    Node objects = list(8 * size, size, "np-np_crd", "mrk-nh_nom_c", TripleTest::name);
    Node clause = Phrase.of("sb-hd_mc_c", name(0), Phrase.of("hd-hd_rnr_c", verbs, objects, 0), 1);
    Sheet sheet =
        Sheet.of(Tokenizer.sentence(text))
            .with(
                Layers.DERIVATIONS,
                List.of(new Derivation("root_strict", List.of(clause), 0, "gold", false, null)));
    List<String> warnings = new ArrayList<>();
    List<Triple> rows =
        CuteForce.load(Settings.defaults(), warnings::add).pipeline().run(sheet).triples();
    return new Triples(rows, !warnings.isEmpty());
  }

  @Test
  void listsThatMultiplyAreCutShortAtTheLimit() throws IOException {
    assertThat(ofLists(10).rows()).hasSize(100);
    assertThat(ofLists(10).cutShort()).isFalse();
    assertThat(ofLists(300).rows()).hasSizeBetween(1, Facts.MAX_ROWS);
    assertThat(ofLists(300).cutShort()).isTrue();
  }
}
