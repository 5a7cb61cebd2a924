package org.cuteforce.lemma.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.NotEmpty;
import org.cuteforce.lemma.internal.Lemmatizer.Key;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LemmatizerTest {
  /** Takes a form, its tag and its lemma. */
  private static void check(String line) {
    String[] parts = line.split(" ", -1);
    assertThat(Lemmatizer.embedded().lemma(parts[0], parts[1])).isEqualTo(parts[2]);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "knelt VBD kneel",
        "Sang VBD sing",
        "trodden VBN tread",
        "panicked VBD panic",
        "stared VBD stare",
        "biased VBN bias",
        "starred VBD star",
        "cacti NNS cactus",
        "axes NNS axis",
        "irises NNS iris",
        "houses NNS house",
        "measles NNS measles",
        "species NNS species",
        "flatter JJR flat",
        "gentler JJR gentle",
        "deeper RBR deep",
        "sha MD shall"
      })
  void aKnownWordIsLookedUp(String line) {
    check(line);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wound VBD wind",
        "wound VB wound",
        "wound NN wound",
        "leaves NNS leaf",
        "leaves VBZ leave",
        "flatter VB flatter",
        "frozen JJ frozen"
      })
  void theTagTellsHomographsApart(String line) {
    check(line);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "wove VBP weave",
        "proceed VBD proceed",
        "fungi NN fungus",
        "bravest NN brave",
        "safer JJ safe"
      })
  void aWrongTagDoesNoHarmWhereTheFormIsClear(String line) {
    check(line);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flatmates NNS flatmate",
        "glitches NNS glitch",
        "wikis NNS wiki",
        "vlogged VBD vlog",
        "gamified VBD gamify",
        "monetizing VBG monetize",
        "vaping VBG vape",
        "zorbiest JJS zorby",
        "outswam VBD outswim",
        "re-wrote VBD re-write",
        "micronuclei NNS micronucleus",
        "talkin VBG talk"
      })
  void anUnknownWordLosesARegularEndingOrInflectsLikeItsLastPart(String line) {
    check(line);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mRNAs NNS mRNA",
        "DNA NN DNA",
        "CPUs NNS CPU",
        "FOOD NN food",
        "Victorian JJ Victorian",
        "Human JJ human",
        "Kenyans NNPS Kenyan",
        "Leeds NNP Leeds"
      })
  void onlyTheCapitalsThatBelongToAWordAreKept(String line) {
    check(line);
  }

  @Provide
  Arbitrary<String> tags() {
    return Arbitraries.of("NN NNS NNP NNPS VB VBD VBG VBN VBZ JJ JJR JJS RBR CD _".split(" ", -1));
  }

  @Property(seed = "1", tries = 500)
  void anyFormHasALemma(@ForAll @NotEmpty String form, @ForAll("tags") String tag) {
    assertThat(Lemmatizer.embedded().lemma(form, tag)).isNotEmpty();
  }

  @Provide
  Arbitrary<String> strangeWords() {
    return Arbitraries.strings()
        .withChars("aegilnrst")
        .ofMinLength(2)
        .ofMaxLength(6)
        .map("zq"::concat);
  }

  @Property(seed = "1", tries = 2000)
  void aGuessChangesNoMoreThanAnEnding(
      @ForAll("strangeWords") String form, @ForAll("tags") String tag) {
    assertThat(Lemmatizer.embedded().lemma(form, tag))
        .startsWith(form.substring(0, Math.max(2, form.length() - 4)));
  }

  @Test
  void aStoredTableIsReadBackUnlessItIsDamaged() throws IOException {
    byte[] stored = Lemmatizer.of(new TreeMap<>(Map.of(new Key("kine", "NNS"), "cow"))).toBytes("");
    assertThat(Lemmatizer.read(new ByteArrayInputStream(stored), "a").lemma("Kine", "NNS"))
        .isEqualTo("cow");

    stored[stored.length - 1]++;
    assertThatThrownBy(() -> Lemmatizer.read(new ByteArrayInputStream(stored), "a"))
        .hasMessageContaining("damaged");
  }
}
