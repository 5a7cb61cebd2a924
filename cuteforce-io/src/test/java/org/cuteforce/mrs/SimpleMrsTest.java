package org.cuteforce.mrs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimpleMrsTest {
  private static final String MIRA =
      """
      [ TOP: h0 INDEX: e2 [ e TENSE: past ] RELS: < \
      [ proper_q<0:4> LBL: h4 ARG0: x3 [ x PERS: 3 NUM: sg ] RSTR: h5 BODY: h6 ] \
      [ named<0:4> LBL: h7 CARG: "Mira" ARG0: x3 ] \
      [ _row_v_1<-1:-1> LBL: h1 ARG0: e2 ARG1: x3 ] > \
      HCONS: < h0 qeq h1 h5 qeq h7 > ICONS: < e2 topic x3 > ]\
      """;

  private static Predication only(String predication) {
    return SimpleMrs.read("[ RELS: < [ " + predication + " ] > ]").predications().get(0);
  }

  @Test
  void everyPartIsReadAndWrittenAgain() {
    Mrs mrs = SimpleMrs.read(MIRA);
    Variable mira = new Variable("x", 3, Map.of("PERS", "3", "NUM", "sg"));
    assertThat(mrs.predications().get(1))
        .isEqualTo(
            new Predication("named", new Variable("h", 7), Map.of("ARG0", mira), "Mira", 0, 4));
    assertThat(mrs.predications().get(2).hasSpan()).isFalse();
    assertThat(mrs.individualConstraints())
        .containsExactly(new Constraint(mrs.index(), "topic", mira));
    assertThat(mrs).hasToString(MIRA);
  }

  @Test
  void olderSpellingsAndFilesAsPeopleSaveThemGiveTheSameMrs() {
    String older =
        MIRA.replace("[ TOP", "\uFEFF[<0:11> \"Mira rowed.\"\r\n\tLTOP")
            .replace("named<0:4>", "\"named_rel\"<0:4> \"Mira\"")
            .replace("_row_v_1<-1:-1>", "_row_v_1_rel<@7>")
            .replace("NUM: sg ]", "num: SG]")
            .replace("h5 qeq", "H5 QEQ");
    assertThat(SimpleMrs.read(older + "\r\n")).isEqualTo(SimpleMrs.read(MIRA));
  }

  @Test
  void propertiesMayComeWithAnyMention() {
    Mrs mrs = SimpleMrs.read("[ INDEX: e2 ICONS: < e2 [ e A: 1 ] focus e2 [ B: 2 ] > ]");
    assertThat(mrs.index().properties()).containsExactly(entry("A", "1"), entry("B", "2"));
  }

  @Test
  void whatAceLeavesUnescapedIsRead() {
    assertThat(only("_<b>[1:2]/NN_u_unknown<3:9> LBL: h1").predicate())
        .isEqualTo("_<b>[1:2]/NN_u_unknown");
    assertThat(only("named LBL: h1 CARG: \"a\\b\"\"").constant()).isEqualTo("a\\b\"");
  }

  @Test
  void anErrorShowsItsLineWithACaret() {
    assertThatThrownBy(() -> SimpleMrs.read("[ TOP: h0\r\n  INDEX: two ]\r\n"))
        .isInstanceOf(MrsSyntaxException.class)
        .hasMessage(
            """
            bad MRS at line 2, column 10: expected a variable such as x3, found 'two'
                INDEX: two ]
                       ^\
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [ TOP: h0                                  | found the end
          [ ] [ ]                                    | expected the end
          [ TOP: h0 LTOP: h1 ]                       | a second LTOP
          [ HOOK: h0 ]                               | has no HOOK
          [ TOP: h99999999999 ]                      | too large
          [ INDEX: e2 [ e A: 1 A: 2 ] ]              | e2 already has A: 1
          [ RELS: < [ a ARG0: x1 ] > ]               | expected LBL:
          [ RELS: < [ a LBL: h1 ARG: x1 ARG: x2 ] >  | a second ARG
          [ RELS: < [ a LBL: h1 CARG: "b ] > ]       | not closed
          """)
  void aMistakeIsNamed(String source, String cause) {
    assertThatThrownBy(() -> SimpleMrs.read(source))
        .isInstanceOf(MrsSyntaxException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void oneNameCannotHaveTwoSetsOfProperties() {
    Variable past = new Variable("e", 2, Map.of("TENSE", "past"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Mrs(new Variable("e", 2), past, List.of(), List.of(), List.of()))
        .withMessageContaining("e2");
  }

  @Property(tries = 500, seed = "1")
  void whatIsWrittenIsReadBack(@ForAll long seed) {
    Mrs mrs = Meanings.random(new Random(seed), 8, true);
    assertThat(SimpleMrs.read(mrs.toString())).isEqualTo(mrs);
  }

  @Property(tries = 2000, seed = "2")
  void damageGivesAnMrsOrAShortSyntaxError(@ForAll long seed) {
    Random random = new Random(seed);
    int at = random.nextInt(MIRA.length());
    String rest = random.nextBoolean() ? "" : MIRA.substring(at + 1);
    String damaged = MIRA.substring(0, at) + "[]<>:\"'\\ 9\n".charAt(random.nextInt(11)) + rest;
    try {
      assertThat(SimpleMrs.read(damaged).predications()).hasSizeLessThan(4);
    } catch (MrsSyntaxException e) {
      assertThat(e).hasMessageStartingWith("bad MRS at line ").hasMessageEndingWith("^");
      assertThat(e.getMessage().lines()).hasSize(3).allMatch(line -> line.length() < 130);
    }
  }
}
