package org.cuteforce.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.cuteforce.format.Analyses.write;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.mrs.Meanings;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Predication;
import org.cuteforce.mrs.SimpleMrs;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SemanticFormatsTest {
  private static final ObjectMapper JACKSON = new ObjectMapper();
  private static final Analysis PLAIN =
      Analyses.of("(sb-hd_mc_c 😀/NNP/n_-_pn_le sleeps/VBZ/v_-_le)");
  private static final Analysis VALID =
      meaning(
          """
          [ TOP: h0 INDEX: e2 [ e SF: prop TENSE: pres ] RELS: <
            [ proper_q<0:2> LBL: h4 ARG0: x3 RSTR: h5 BODY: h6 ]
            [ named<0:2> LBL: h7 CARG: "😀" ARG0: x3 ]
            [ _sleep_v_1<3:9> LBL: h1 ARG0: e2 ARG1: x3 ] >
            HCONS: < h0 qeq h1 h5 qeq h7 > ICONS: < e2 topic x3 > ]
          """);

  private static Analysis meaning(String mrs) {
    return validated(SimpleMrs.read(mrs));
  }

  /** Returns the sentence, 100 code points into its input, with any semantics. */
  private static Analysis validated(Mrs mrs) {
    return Sheet.of(
        new Sentence(PLAIN.sentence().text(), 100, PLAIN.sentence().tokens()),
        PLAIN.posTags(),
        new Derivation("root_strict", PLAIN.derivation().nodes(), 0, "test", true, mrs));
  }

  @Test
  void spansCountCodePointsAsTheTokensOfUdfDo() {
    assertThat(write(Format.UDF, VALID)).contains("+FROM \\\"102\\\" +TO \\\"108\\\"");
    assertThat(write(Format.MRS, VALID)).contains("named<100:101>", "_sleep_v_1<102:108>");
    assertThat(write(Format.EDS, VALID))
        .isEqualTo(
            """
            {e2: _1:proper_q<100:101>[BV x3] x3:named<100:101>("😀"){x}[] \
            e2:_sleep_v_1<102:108>{e SF prop, TENSE pres}[ARG1 x3]}
            """);
  }

  @Test
  void mrsJsonHasDelphinsFieldsAndIsPartOfJson() throws IOException {
    JsonNode json = JACKSON.readTree(write(Format.MRS_JSON, VALID));
    assertThat(json.get("top").asText()).isEqualTo("h0");
    assertThat(json.at("/relations/1").toString().replace('"', '\''))
        .isEqualTo(
            "{'label':'h7','predicate':'named','arguments':{'ARG0':'x3','CARG':'😀'},"
                + "'lnk':{'from':100,'to':101}}");
    assertThat(json.at("/constraints/1/low").asText()).isEqualTo("h7");
    assertThat(json.at("/constraints/2/left").asText()).isEqualTo("e2");
    assertThat(json.at("/variables/e2/properties/TENSE").asText()).isEqualTo("pres");
    assertThat(JACKSON.readTree(write(Format.JSON, VALID)).at("/derivation/mrs")).isEqualTo(json);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tree | root_strict (validated) | root_strict (not validated)
          udf | +VALIDATED + ]          | (root_strict (1
          udx | +VALIDATED + ]          | (root_strict (1
          penn | (ROOT-VALIDATED (S      | (ROOT (S
          conllu-rules | # validated = yes       | # validated = no
          json | "validated":true        | "validated":false
          """)
  void eachFormatSaysWhetherTheGrammarValidatedTheTree(String called, String yes, String no) {
    Format format = Format.named(called);
    assertThat(write(format, VALID)).containsOnlyOnce(yes);
    assertThat(write(format, PLAIN)).contains(no).doesNotContain(yes);
  }

  @Test
  void fragmentsCannotBeValidated() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Derivation("fragments", List.of(), 0, "test", true, null));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mrs", "mrs-json", "eds"})
  void noMrsGivesAnEmptyLineAndNoPlaceInARanking(String called) {
    Format format = Format.named(called);
    assertThat(write(format, PLAIN)).isEqualTo("\n");
    StringBuilder out = new StringBuilder();
    Format.named(called, Style.PLAIN.with(Style.Option.RANKED, true))
        .write(
            Sheet.of(VALID.sentence())
                .with(
                    Layers.DERIVATIONS,
                    List.of(VALID.derivation(), PLAIN.derivation(), VALID.derivation())),
            out);
    assertThat(out).hasToString(write(format, VALID).repeat(2) + "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mrs", "mrs-json", "eds"})
  void aNameNeverBreaksALineOrControlsATerminal(String called) {
    Format format = Format.named(called);
    String name = "\"a\n\u001B\u2028\u0085\"";
    assertThat(write(format, meaning("[ RELS: < [ %s LBL: h1 CARG: %1$s ] > ]".formatted(name))))
        .matches("[^\\p{Cc}\\p{Zl}]+\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [ very LBL: h1 ARG0: e3 ARG1: e2 ] [ old LBL: h1 ARG0: e2 ]            | {e2:
          [ so LBL: h1 ARG0: e3 ] [ go LBL: h1 ARG0: e2 [ e TENSE: past ] ]      | {e2:
          [ go LBL: h1 ARG0: e2 [ e TENSE: past ] ] [ cat LBL: h1 ARG0: x3 ]     | {x3:
          [ a LBL: h1 ARG0: e2 ARG1: e3 ] [ b LBL: h1 ARG0: e3 ARG1: e2 ]        | {e2:
          [ a LBL: h1 ARG0: e2 ] [ b LBL: h1 ARG0: e2 ARG1: e2 ]                 | _1:b{e}[ARG1 e2]
          [ in LBL: h1 ARG0: e3 ARG1: e2 ] [ neg LBL: h1 ARG0: e4 ARG1: h5 ] [ go LBL: h5 ARG0: e2 ] | {e4:
          [ nearly LBL: h4 ARG0: e5 ARG1: u6 ] [ all LBL: h4 ARG0: x3 RSTR: h7 ] | nearly{e}[ARG1 _1]
          [ go LBL: h9 ARG0: e2 ARG1: i3 ]                                       | {e2: e2:go{e}[]}
          [ "a:b (c)" LBL: h9 CARG: "a\\"b" ]                                    | {: _1:a%3Ab%20%28c)("a\\"b")[]}
          """)
  void edsPointsToTheHeadOfEachScope(String relations, String expected) {
    String mrs = "[ TOP: h0 INDEX: e2 RELS: < " + relations + " > HCONS: < h0 qeq h1 > ]";
    assertThat(write(Format.EDS, meaning(mrs))).contains(expected);
  }

  @Property(tries = 500, seed = "1")
  void anyMrsGivesWellFormedJsonAndEds(@ForAll long seed) throws IOException {
    Mrs mrs = Meanings.random(new Random(seed), 8, true);
    JsonNode json = JACKSON.readTree(write(Format.MRS_JSON, validated(mrs)));
    assertThat(json.findValuesAsText("predicate"))
        .isEqualTo(mrs.predications().stream().map(Predication::predicate).toList());
    assertThat(json.get("variables")).hasSameSizeAs(mrs.variables());
    String node =
        " S:S(<\\d+:\\d+>)?(\\(\"([^\"\\\\]|\\\\.)*\"\\))?(\\{S( S S)?\\})?\\[(S S(, S S)*)?\\]";
    String graph = "\\{(S)?:(" + node + "){" + mrs.predications().size() + "}\\}\n";
    assertThat(write(Format.EDS, validated(mrs))).matches(graph.replace("S", "[^ :,<(\\[\\]{}]+"));
  }
}
