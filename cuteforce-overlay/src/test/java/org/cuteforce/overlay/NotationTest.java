package org.cuteforce.overlay;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cuteforce.overlay.Parsers.DEFAULTS;
import static org.cuteforce.overlay.Parsers.NOUNS;
import static org.cuteforce.overlay.Parsers.grammar;
import static org.cuteforce.overlay.Parsers.sentence;
import static org.cuteforce.overlay.Parsers.stream;
import static org.cuteforce.overlay.Parsers.verdicts;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cuteforce.format.Format;
import org.cuteforce.io.NotationException;
import org.cuteforce.syntax.OverlayTree;
import org.cuteforce.syntax.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
  private static final String TESTS =
      """
      class craft = 'boat ship'
                  | "canoe"
      let afloat = head.craft and not first.after-comma
      block FN1 NMOD
        -1 sinks if afloat # as boats do
      """;

  private static OverlayTree parse(OverlayGrammar grammar, String text) {
    return OverlayParser.of(Parsers.MODEL, grammar, DEFAULTS).parse(sentence(text));
  }

  private static OverlayGrammar over(String text) throws IOException {
    return grammar(NOUNS + TESTS).with(stream(text), "more.atn");
  }

  @Test
  void aMistakeShowsItsFileLineAndPlace() {
    assertThatThrownBy(() -> over("# mine\nnetwork PP\n  start > done : IN/HEAD Np/COMP\n"))
        .isInstanceOfSatisfying(NotationException.class, e -> assertThat(e.line()).isEqualTo(3))
        .hasMessage(
            """
            more.atn:3:26: there is no network 'Np'; did you mean 'NP'?
              start > done : IN/HEAD Np/COMP
                                     ^""");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          version 2 ~ 1 ~ this release reads version 1, not 2
          netwerk NP ~ 1 ~ 'netwerk' starts no statement
          a > b : NP/HEAD ~ 1 ~ belongs under a 'network'
          network NP;noun > noun : PP ~ 2 ~ expected '/'
          network NP;noun > noun : PP/nmod ~ 2 ~ a function in capitals
          network NP;noun > nuon : PP/NMOD ~ 2 ~ no arc leaves this state
          network NP;nouns > noun : PP/NMOD ~ 2 ~ did you mean 'noun'?
          network NP;start > noun : NP/HEAD ~ 2 ~ would call itself before it takes a word
          network NP;start > noun : wrap PP/HEAD ~ 2 ~ nothing to wrap
          network NP;final start ~ 2 ~ 'start' cannot be final
          network NP;include Gone ~ 2 ~ no 'arcs' section 'Gone'
          arcs A;include A;network NP;include A ~ 2 ~ in the network already
          network Empty ~ 1 ~ no arc leaves this network
          network NP;noun > noun : PP/NMOD [head.crafts] ~ 2 ~ did you mean 'craft'?
          network NP;noun > noun : PP/NMOD [nxt.craft] ~ 2 ~ did you mean 'next'?
          network NP;noun > noun : PP/NMOD [has OBJ] ~ 2 ~ no arc with the function 'OBJ'
          class a = NNX ~ 1 ~ no POS tag 'NNX'
          class a = "open ~ 1 ~ is missing on this line
          class a = b;class b = a ~ 2 ~ defined by itself
          class a = NN;class a = JJ ~ 2 ~ defined twice
          class a += NN ~ 1 ~ no 'a' to add to
          class a = ahead.NN ~ 1 ~ a class can look at
          let a = not a ~ 1 ~ defined by itself
          +1 stray ~ 1 ~ belongs under a 'block'
          block FN3 NMOD ~ 1 ~ expected Coordinate, Subcat
          block FN1 NMOD;+2 strong ~ 2 ~ a score is -1, 0 or +1
          block FN1 NMOD;0 unheard-of ~ 2 ~ no earlier file has this one
          block FN1 NMOD;+1 long if next.NN ~ 2 ~ belongs in FN2 or TAG2
          block TAG1 Ghost;+1 boo ~ 1 ~ no network or category 'Ghost'
          standalone;network A;start > b : word/HEAD;final b ~ 1 ~ needs a 'root' line
          """)
  void eachKindOfMistakeNamesItsLineAndCause(String lines, int line, String cause) {
    assertThatThrownBy(() -> over(lines.replace(';', '\n')))
        .isInstanceOf(NotationException.class)
        .hasMessageStartingWith("more.atn:" + line + ":")
        .hasMessageContaining(cause);
  }

  @Test
  void conditionsThatAreTooDeepOrTooLargeAreRefused() {
    assertThatThrownBy(() -> over("let a = " + "(".repeat(100_000))).hasMessageContaining("deep");
    StringBuilder doubling = new StringBuilder("let c0 = NN\n");
    for (int i = 1; i < 60; i++) {
      doubling.append("let c%d = c%d and c%d\n".formatted(i, i - 1, i - 1));
    }
    assertThatThrownBy(() -> over(doubling.toString())).hasMessageContaining("too large");
  }

  @Test
  void aLaterFileAddsToAClassAndReplacesOrDropsATest() throws IOException {
    assertThat(parse(over(""), "the raft on the lake").root().score()).isZero();
    assertThat(parse(over("class craft += 'raft'"), "the raft on the lake").root().score())
        .isEqualTo(-1);
    assertThat(verdicts(parse(over("block TAG1 PP\n+1 sinks"), "the boat on the lake")))
        .containsExactly(new Verdict("TAG1", "sinks", 1));
    assertThat(verdicts(parse(over("block FN1 NMOD\n0 sinks"), "the boat on the lake"))).isEmpty();
  }

  @Test
  void aLaterFileAddsArcsAndNetworks() throws IOException {
    String more =
        "network NP\nnoun > done : Late/NMOD\nnetwork Late as ADVP\nstart > a : RB/HEAD\nfinal a";
    assertThat(parse(over(""), "the boat here").isFullParse()).isFalse();
    assertThat(Parsers.written(Format.PENN, parse(over(more), "the boat here")))
        .isEqualTo("(ROOT (NP (NP (DT the) (NN boat)) (ADVP (RB here))))\n");
  }

  @Test
  void aFileReadsTheSameHoweverAnEditorSavedIt() throws IOException {
    String text = NOUNS + TESTS;
    String typeset = text.replace("\"canoe\"", "“canoe”").replace("'boat ship'", "‘boat ship’");
    for (byte[] bytes :
        List.of(
            ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8),
            text.replace("\n", "\r").strip().getBytes(UTF_16),
            typeset.replace("  ", "\t\u00A0").getBytes(Charset.forName("windows-1252")))) {
      OverlayGrammar read = Parsers.ENGLISH.with(new ByteArrayInputStream(bytes), "my.atn");
      assertThat(parse(read, "the canoe by the ship on the lake"))
          .isEqualTo(parse(grammar(text), "the canoe by the ship on the lake"))
          .matches(tree -> tree.root().score() == -2);
    }
  }

  @Property(tries = 400, seed = "9")
  void aDamagedGrammarIsRefusedOrWorks(
      @ForAll @IntRange(max = 330) int at,
      @ForAll @IntRange(max = 12) int cut,
      @ForAll @IntRange(max = 15) int mark) {
    String text = NOUNS + TESTS;
    int begin = 11 + at % (text.length() - 24);
    String damaged =
        text.substring(0, begin) + "\n >:/[(|.\"'@<+=a".charAt(mark) + text.substring(begin + cut);
    try {
      assertThat(parse(grammar(damaged), "the boat on the lake").root().to()).isEqualTo(5);
    } catch (IOException e) {
      assertThat(e).isInstanceOf(NotationException.class).hasMessageStartingWith("my.atn:");
    } catch (UncheckedIOException e) {
      assertThat(e).hasCauseInstanceOf(NotationException.class).hasMessageStartingWith("my.atn:");
    }
  }
}
