package org.cuteforce.facts.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StemsTest {
  @ParameterizedTest
  @CsvSource({
    "flatmates, NNS, flatmate",
    "selfies, NN, selfies",
    "hobbies, NNS, hobby",
    "glitches, NNS, glitch",
    "vlogged, VBD, vlog",
    "glorped, vbn, glorp",
    "gamified, VBD, gamify",
    "monetizing, VBG, monetize",
    "vaping, VBG, vape",
    "trolling, VBG, troll",
    "bling, NN, bling"
  })
  void anUnknownWordLosesTheEndingThatItsTagImplies(String form, String tag, String lemma) {
    assertThat(Stems.of(form, tag)).isEqualTo(lemma);
  }
}
