package org.cuteforce.grammar.internal.semantics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.grammar.internal.tdl.Source;
import org.cuteforce.grammar.internal.unify.Unifier;
import org.cuteforce.io.GrammarException;
import org.cuteforce.mrs.Mrs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MrsExtractorTest {
  private static final String VPM =
      """
      ; sorts
      event <> e
      thing <> x
      handle <> h
      * >> u

      AGR.PN : PERS NUM
        third-sg <> 3 sg
        third <> 3 !
      TENSE : TENSE
        past << pres  ; only for generation
        past <> past
        * >> untensed
      """;
  private static final String SIGN =
      """
      sign [ SEM mrs [
        HOOK hook [ LTOP #top handle INDEX #e finite-event [ TENSE past INSTLOC string ]
                    XARG #x thing [ AGR agr [ PN third-sg ] ] ]
        RELS list [ LIST <
          rel [ PRED proper_q_rel LBL handle BODY handle RSTR #r handle ARG0 #x CFROM '0 CTO '4 ]
          rel [ PRED named_rel LBL #n handle ARG0 #x CARG 'Mira CFROM '0 CTO '4 ]
          rel [ PRED '_row_v_1_rel LBL #top ARG2 any ARG1 #x ARG0 #e NOTE any CFROM any CTO any ]
        > ]
        HCONS list [ LIST < qeq [ HARG #r LARG #n ] > ]
        ICONS list [ LIST < topic [ IARG1 #e IARG2 #x ] > ] ] ]
      """;

  private static Mrs extract(String sign, String vpm, String... more) throws GrammarException {
    Map<String, List<String>> settings = new HashMap<>();
    settings.put("semantics-path", List.of("sem"));
    settings.put("mrs-deleted-roles", List.of("NOTE", "UNKNOWN"));
    for (String setting : more) {
      List<String> words = List.of(setting.split(" "));
      settings.put(words.get(0), words.subList(1, words.size()));
    }
    PlainStructures structures = new PlainStructures(sign);
    Unifier unifier = structures.unifier;
    return new MrsExtractor(settings, vpm == null ? null : parse(vpm), unifier.signature())
        .extract(structures.root, unifier);
  }

  private static Vpm parse(String vpm) throws GrammarException {
    return Vpm.parse(new Source(Path.of("semi.vpm"), vpm));
  }

  @Test
  void aSignGivesItsMrsWithVariablesNumberedAsAceNumbersThem() throws GrammarException {
    assertThat(extract(SIGN, VPM, "enable-icons yes", "icons-left IARG1", "icons-right IARG2"))
        .hasToString(
            """
            [ TOP: h0 INDEX: e2 [ e TENSE: past ] RELS: < \
            [ proper_q<0:4> LBL: h4 ARG0: x3 [ x PERS: 3 NUM: sg ] RSTR: h5 BODY: h6 ] \
            [ named<0:4> LBL: h7 CARG: "Mira" ARG0: x3 ] \
            [ _row_v_1<-1:-1> LBL: h1 ARG0: e2 ARG1: x3 ARG2: u9 ] > \
            HCONS: < h0 qeq h1 h5 qeq h7 > ICONS: < e2 topic x3 > ]\
            """);
  }

  @ParameterizedTest
  @CsvSource({
    "enable-icons no, ICONS: < >",
    "invent-ltop no, _row_v_1<-1:-1> LBL: h0",
    "top-hcons-type leq, HCONS: < h0 leq h1",
    "top-hcons-type none, HCONS: < h4 qeq h6 >",
    "handle-type hole, TOP: hole0",
    "mrs-deleted-roles ARG2, ARG1: x3 NOTE: u9 ]"
  })
  void eachSwitchHasItsEffect(String setting, String expected) throws GrammarException {
    assertThat(extract(SIGN, VPM, setting).toString()).contains(expected);
  }

  @Test
  void aGrammarMayKeepEachPartElsewhere() throws GrammarException {
    String moved =
        SIGN.replace("HOOK", "KEY")
            .replace("RELS", "LISZT")
            .replace("HCONS", "H-CONS")
            .replace("CARG", "NAME");
    Mrs mrs =
        extract(
            moved,
            VPM,
            "hook-path KEY",
            "mrs-rels-list LISZT LIST",
            "mrs-hcons-list H-CONS LIST",
            "lex-carg-path KEYREL NAME");
    assertThat(mrs).isEqualTo(extract(SIGN, VPM));
  }

  @Test
  void whatTheGrammarLeavesOpenIsStillReadable() throws GrammarException {
    String open = SIGN.replace("'Mira", "string").replace("named_rel", "predsort");
    assertThat(extract(open, VPM, "semantic-interface-2016 erg.smi").toString())
        .contains("[ semi-predicate<0:4> LBL: h7 ARG0: x3 ]");
  }

  @Test
  void withoutAMappingVariablesShowTheGrammarsTypesAndPaths() throws GrammarException {
    assertThat(extract(SIGN.replace("thing", "thing1"), null).toString())
        .contains("finite-event2 [ finite-event TENSE: past ]", "_3 [ thing1_ AGR.PN: third-sg ]");
  }

  @Test
  void aLongListNeedsNoDeepStack() throws GrammarException {
    String many = "rel [ PRED a LBL handle ] ".repeat(30_000);
    assertThat(extract("sign [ SEM mrs [ RELS list [ LIST < " + many + "> ] ] ]", VPM))
        .matches(mrs -> mrs.predications().size() == 30_000 && mrs.top() == null);
  }

  @ParameterizedTest
  @CsvSource({"hook-path NOWHERE", "top-hcons-type geq"})
  void aWrongSettingIsNamed(String setting) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> extract(SIGN, VPM, setting))
        .withMessageContainingAll(setting.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TENSE : T / tense <> yes / past <> no       | {T=yes}
          TENSE : T / tense == no / past => yes       | {T=yes}
          TENSE : T / past <= no / unknown <> no      | {}
          tense : t / PAST <> *                       | {T=past}
          TENSE : T / past <> ! / * >> no             | {}
          MOOD : M / * >> no / ! >> yes               | {M=yes}
          MOOD : M / [thing] >> no / [event] >> yes   | {M=yes}
          TENSE : T / [event] >> no / past >> yes     | {T=yes}
          TENSE : T / [event] >> no                   | {}
          TENSE MOOD : T / past * >> no / past ! >> yes | {T=yes}
          """)
  void theFirstForwardRuleThatMatchesGivesTheProperties(String lines, String expected)
      throws GrammarException {
    String vpm = lines.replace("/", "\n");
    assertThat(extract(SIGN, vpm).index().properties()).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a<>b c    | 1 | expected one of
          a <>      | 3 | nothing after <>
          a <> b >> | 8 | a second operator
          a b <> c  | 1 | expected 1 value on this side, found 2
          a << b    | 6 | expected 2 values on this side, found 1
          a >> b *  | 8 | no value on the left
          a << b [e | 8 | such as [e]
          """)
  void aMistakeInAMappingIsShownWithItsFileLineAndCaret(String line, int column, String cause) {
    assertThatThrownBy(() -> parse("; agreement\nPN : PERS NUM\n" + line))
        .isInstanceOf(GrammarException.class)
        .hasMessageStartingWith("semi.vpm:3:" + column + ": ")
        .hasMessageContaining(cause)
        .hasMessageEndingWith("\n  " + line + "\n " + " ".repeat(column) + "^");
  }
}
