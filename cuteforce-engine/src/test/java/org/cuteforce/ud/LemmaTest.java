package org.cuteforce.ud;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.cuteforce.CuteForce;
import org.cuteforce.facts.Event;
import org.cuteforce.facts.Fact;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Tokenizer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LemmaTest {
  private Pipeline parser;

  @BeforeAll
  void load() throws IOException {
    parser = CuteForce.load().pipeline();
  }

  /** Takes a sentence, a bar, and its lemmas. */
  private void check(String line) {
    String[] parts = line.split(" \\| ", -1);
    assertThat(parser.run(Sheet.of(Tokenizer.sentence(parts[0])), Layers.UD).get(Layers.UD))
        .map(UdWord::lemma)
        .containsExactly(parts[1].split(" ", -1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "The Japanese firm organised an unexpected sale of theatres.",
        "She wound the clock and knelt on old photos of nuclei."
      })
  void aFactHasTheLemmaOfItsWord(String text) {
    Sheet sheet = parser.run(Sheet.of(Tokenizer.sentence(text)), Layers.UD, Layers.FACTS);

    assertThat(sheet.facts().stream().map(Fact::event).distinct())
        .map(Event::lemma)
        .hasSizeGreaterThan(2)
        .isSubsetOf(sheet.get(Layers.UD).stream().map(UdWord::lemma).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "She sang a song and swam home. | she sing a song and swim home .",
        "She wound the clock and ground the coffee. | she wind the clock and grind the coffee .",
        "She wanted to ground the plane. | she want to ground the plane .",
        "The mice had lice and bad teeth. | the mouse have louse and bad tooth ."
      })
  void anIrregularFormGetsItsOwnLemma(String line) {
    check(line);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "She's got a spare key. | she have get a spare key .",
        "That’s happened before. | that have happen before .",
        "She's written three novels. | she have write three novel .",
        "It's made of wood. | it be make of wood .",
        "He's been sleeping. | he have be sleep .",
        "We'd seen it. | we have see it .",
        "We'd like tea. | we would like tea .",
        "Where'd you park yesterday? | where do you park yesterday ?",
        "We shan't wait. | we shall not wait .",
        "Shan't we wait? | shall not we wait ?"
      })
  void aClippedVerbIsReadInItsClause(String line) {
    check(line);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "We were just talkin' about you. | we be just talk about you .",
        "He’s fixin’ the roof. | he be fix the roof .",
        "They call it 'the basin' here. | they call it ' the basin ' here ."
      })
  void anApostropheForAGStaysWithItsWordButAQuoteDoesNot(String line) {
    check(line);
  }
}
