package org.cuteforce.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cuteforce.format.Analyses.write;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.DerivationReader;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FormatTest {
  private static final Derivation NO_NODES =
      new Derivation("fragments", List.of(), 0, "test", false, null);
  private static final Analysis OTTERS =
      Analyses.of(
          """
          (sb-hd_mc_c (hdn_bnp_c Sea+otters/NNS/n_-_c_le/n_pl_olr)
            (hd-pct_c sleep/VBP/v_-_le ././pt_-_period_le))
          """);

  static List<Format> withoutAModel() {
    return Format.all().stream()
        .filter(
            format ->
                Stream.of(Layers.UD, Layers.FACTS, Layers.TRIPLES, Layers.CHUNKS, Layers.MENTIONS)
                    .noneMatch(format.layers()::contains))
        .toList();
  }

  @Test
  void aCellStaysOneCellOfText() {
    assertThat(Stream.of("=1+1", " @a\tb\nc", "\"x\"", "", "-", "-1").map(Table::cell))
        .containsExactly("'=1+1", "'@a b c", "\"\"\"x\"\"\"", "", "-", "'-1");
  }

  @Test
  void formatsAreNamedInLowerCase() {
    assertThat(Format.all())
        .allMatch(format -> Format.named(format.name()).name().equals(format.name()));
    assertThat(Format.MRS_JSON).hasToString("mrs-json");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Format.named("xml"))
        .withMessageContaining("'xml'")
        .withMessageContaining(
            "tree, udf, udx, penn, ud, conllu, conllu-rules, json, mrs, mrs-json, eds");
  }

  @Test
  void treeKeepsUnaryRulesAndPunctuationOnTheLineOfTheirWord() {
    assertThat(write(Format.TREE, OTTERS))
        .isEqualTo(
            """
            Sea otters sleep.
            root_strict (not validated)
            └─ sb-hd_mc_c
               ├─ Sea otters  n_-_c_le › n_pl_olr › hdn_bnp_c
               └─^sleep.  v_-_le › hd-pct_c

            """);
  }

  @ParameterizedTest
  @MethodSource("withoutAModel")
  void colourAddsOnlyEscapeSequencesAndOnlyToTheTree(Format format) {
    StringBuilder out = new StringBuilder();
    Format.named(format.name(), Style.PLAIN.with(Style.Option.COLOUR, true)).write(OTTERS, out);
    assertThat(out.indexOf("\u001B") >= 0).isEqualTo(format == Format.TREE);
    assertThat(out.toString().replaceAll("\u001B\\[\\d+m", "")).isEqualTo(write(format, OTTERS));
  }

  @Test
  void udxGivesEachWordOfAnItemItsOwnToken() {
    assertThat(write(Format.UDX, OTTERS))
        .startsWith(
            """
            (root_strict (1 sb-hd_mc_c 1.500 0 4 (2 hdn_bnp_c 0 0 2 (3 n_pl_olr 0 0 2 \
            (4 e@n_-_c_le 0 0 2 ("Sea otters" \
            1 "token [ +FORM \\"Sea\\" +FROM \\"0\\" +TO \\"3\\" ]" \
            2 "token [ +FORM \\"otters\\" +FROM \\"4\\" +TO \\"10\\" ]")))) (5 ^hd-pct_c 0 2 4\
            """);
    assertThat(write(Format.UDF, OTTERS)).doesNotContain("@", "^");
  }

  @Test
  void udfEscapesTwiceInsideATokenAndCountsCodePointsFromTheOffset() {
    assertThat(write(Format.UDF, oneWord("😀\"", 5_000_000_000L)))
        .isEqualTo(
            """
            (0 fragments 0.000 0 1 (1 e 0 0 1 ("😀\\"" 1 "token [ +FORM \\"😀\\\\\\"\\" \
            +FROM \\"5000000000\\" +TO \\"5000000002\\" ]")))
            """);
  }

  @Test
  void conlluRulesAttachesTheRestOfAnItemToItsFirstToken() {
    assertThat(write(Format.CONLLU_RULES, OTTERS).replace('\t', ' '))
        .isEqualTo(
            """
            # text = Sea otters sleep.
            # validated = no
            1 Sea _ NOUN NNS _ 3 sb-hd_mc_c _ LexType=n_-_c_le
            2 otters _ NOUN NNS _ 1 mwe _ LexType=n_-_c_le
            3 sleep _ VERB VBP _ 0 root _ LexType=v_-_le|SpaceAfter=No
            4 . _ PUNCT . _ 3 hd-pct_c _ LexType=pt_-_period_le

            """);
  }

  @Test
  void conlluRulesRootsFragmentsInTheLongest() {
    Analysis analysis = Analyses.of("of/IN/p_np_i_le (sp-hd_n_c a/DT/d_-_le map/NN/n_-_c_le)");
    assertThat(write(Format.CONLLU_RULES, analysis))
        .contains("IN\t_\t3\tfragments", "NN\t_\t0\troot");
  }

  @Test
  void jsonHoldsTheTokensAndTheDerivation() throws IOException {
    JsonNode json = new ObjectMapper().readTree(write(Format.JSON, OTTERS));
    assertThat(json.get("version").asInt()).isEqualTo(1);
    assertThat(json.at("/tokens/1"))
        .hasToString("{\"form\":\"otters\",\"tag\":\"NNS\",\"from\":4,\"to\":10}");
    assertThat(json.at("/derivation/spanning").asBoolean()).isTrue();
    assertThat(json.at("/derivation/score").asDouble()).isEqualTo(1.5);
    assertThat(json.at("/derivation/nodes/0/head").asInt()).isEqualTo(1);
    assertThat(json.at("/derivation/nodes/0/daughters/0/daughters/0/rules/0").asText())
        .isEqualTo("n_pl_olr");
  }

  @Test
  void jsonCarriesHalfASurrogatePairThroughUtf8() throws IOException {
    byte[] bytes = write(Format.JSON, oneWord("a\uD83D", 7)).getBytes(StandardCharsets.UTF_8);
    JsonNode json = new ObjectMapper().readTree(bytes);
    assertThat(json.get("text").asText()).isEqualTo("a\uD83D");
    assertThat(json.at("/tokens/0/to").asInt()).isEqualTo(9);
  }

  @Test
  void aBlankSentenceKeepsItsLineInTheOneLineFormats() {
    Analysis blank = Sheet.of(new Sentence(" ", 0, List.of()), List.of(), NO_NODES);
    for (Format format : List.of(Format.UDF, Format.UDX, Format.PENN)) {
      assertThat(write(format, blank)).isEqualTo("\n");
    }
    assertThat(write(Format.JSON, blank)).contains("\"tokens\":[]", "\"nodes\":[]");
    assertThat(write(Format.TREE, blank)).isEmpty();
    assertThat(write(Format.CONLLU_RULES, blank)).isEmpty();
  }

  @Test
  void tokensSurviveADerivationWithNoNodes() {
    Analysis bare = Sheet.of(OTTERS.sentence(), OTTERS.posTags(), NO_NODES);
    assertThat(write(Format.PENN, bare))
        .isEqualTo("(ROOT (FRAG (NNS Sea) (NNS otters) (VBP sleep) (. .)))\n");
    assertThat(write(Format.CONLLU_RULES, bare)).containsOnlyOnce("\troot\t");
  }

  @ParameterizedTest
  @MethodSource("withoutAModel")
  void veryDeepTreesGiveOutputOfLinearSize(Format format) {
    List<String> rules =
        format == Format.PENN ? Analyses.BINARY_RULES : List.of("hd-cmp_u_c", "hd-pct_c");
    int limit = 8000 * (format == Format.SVG || format == Format.HTML ? 1200 : 250);
    for (String rule : rules) {
      assertThat(write(format, Analyses.chain(8000, rule, true)).length()).isLessThan(limit);
      assertThat(write(format, Analyses.chain(8000, rule, false)).length()).isLessThan(limit);
    }
  }

  @Test
  void aVeryDeepTreeIsReadBack() {
    Analysis deep = Analyses.chain(19_990, "hd-cmp_u_c", true);
    DerivationReader reader = new DerivationReader(Analyses.NO_GRAMMAR);
    assertThat(reader.read(write(Format.UDX, deep), deep.sentence().text()).items())
        .isEqualTo(deep.derivation().items());

    Analysis deeper = Analyses.chain(20_010, "hd-cmp_u_c", true);
    assertThatThrownBy(() -> reader.read(write(Format.UDX, deeper), deeper.sentence().text()))
        .hasMessageContaining("more than 20000 deep");
  }

  private static Analysis oneWord(String word, long offset) {
    LexicalItem item = new LexicalItem(0, word.length(), "e", "t", List.of());
    return Sheet.of(
        new Sentence(word, offset, List.of(new Token(0, word.length()))),
        List.of("NN"),
        new Derivation("fragments", List.of(item), 0, "test", false, null));
  }
}
