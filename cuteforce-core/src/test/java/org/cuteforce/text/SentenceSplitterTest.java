package org.cuteforce.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SentenceSplitterTest {
  /** In these cases a bar follows each sentence but the last. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "It rained.| 2020 was wet!| Was it?| Yes.",
        "Mr. J. R. Lee met Gen. Park on Jan. 5 at 9 a.m. in St. Paul.| They talked.",
        "She works in the U.S.| He works for the U.S. Army.",
        "The deal was signed with Harbor Foods Inc.| Prices rose.",
        "The deal was signed by Harbor Foods Inc. Chairman Ann Lee.",
        "It is No. 1.| I said no.| Bob left.",
        "He fought in World War I.| Peace came later.",
        "\"Why?\" she asked.| \"Why not?\" Tom said.| \"Stop!\"| Nobody did.",
        "Alas! it was too late.",
        "It was cut [...] and (really!) sold (see below.) at once.",
        "Well... maybe not . . . or so...| Nobody knows.",
        "The wall fell.[3][4]| Crowds came.",
        "i went home.| it was late.| mr. lee called.",
        "WE SAW DR. LEE OF ACME INC. AT NOON.| HE WAVED.",
        "Great! :)| See you. 👍|\n\nBye :-)",
        "That is all.| >^,,^< :0 3:[",
        "A line is\nwrapped in\r\nNew York in\n1999.| It ends - as\n- planned.",
        "No stop here|\n \nnor here|\r\rnor here",
        "Buy these:|\n- eggs|\n- two loaves of\n  bread|\n• milk|\nThen go home.",
        "Steps:|\n1. Open it|\n2. Shut it.| Wait.|\n3) Leave",
        "Chapter One|\nIt was dark.",
        "Early life|\nShe was born in a small town on the coast of Norway.",
        "Introduction|\nParsers turn the words of a sentence into a tree.",
        "Notes|\n=====|\nnothing more",
        "⌊=Life¦2=⌋| Let ⌊×a. B×⌋ be ⌊/small./⌋| ⌊>Euler>⌋ knew.",
      })
  void findsTheSentences(String marked) {
    assertThat(SentenceSplitter.split(marked.replace("|", "")))
        .map(Sentence::text)
        .containsExactly(marked.split("\\|\\s*", -1));
  }

  static Stream<String> cases() throws IOException {
    try (InputStream in = SentenceSplitterTest.class.getResourceAsStream("ends.txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines();
    }
  }

  /** Each line has a case, with bars as above, and with \n for a line break. */
  @ParameterizedTest
  @MethodSource("cases")
  void findsTheEndsThatNoListHas(String line) {
    for (String lineEnd : List.of("\n", "\r\n")) {
      String marked = line.replace("\\n", lineEnd);
      assertThat(SentenceSplitter.split(marked.replace("|", "")))
          .map(Sentence::text)
          .containsExactly(marked.split("\\|(\\s|&nbsp;|&#\\w+;)*", -1));
    }
  }

  @Test
  void whiteSpaceHasNoSentences() {
    assertThat(SentenceSplitter.split("")).isEmpty();
    assertThat(SentenceSplitter.split(" \n\u00A0\u200B\n")).isEmpty();
  }

  @Test
  void offsetsCountCodePointsAndIndexesCountChars() {
    List<Long> places = new ArrayList<>();
    SentenceSplitter.forEach(
        "\uFEFF😀 Hi. Bye.",
        (sentence, at) -> places.addAll(List.of(sentence.offset(), (long) at)));
    assertThat(places).containsExactly(0L, 1L, 6L, 8L);
  }

  @Test
  void theSampleReadsTheSameHoweverItIsSpeltOrWrapped() throws IOException {
    String sample = sample();
    List<String> expected = Texts.forms(sample);
    assertThat(expected).hasSize(10);
    List<String> variants =
        new ArrayList<>(
            List.of(
                sample.replace("\n", "\r\n"),
                sample.replace(' ', '\u00A0'),
                sample.replace('\'', '’').replace(" \"", " “").replace('"', '”'),
                Normalizer.normalize(sample, Normalizer.Form.NFD)));
    String unwrapped = sample.replaceAll("(?<!\n)\n(?!\n)", " ");
    for (int width = 1; width < 120; width++) {
      variants.add(unwrapped.replaceAll("(\\S.{0," + width + "}) ", "$1\n"));
    }
    assertThat(variants).map(Texts::forms).containsOnly(expected);
  }

  @Test
  void theSampleSplitsTheSameInOneCase() throws IOException {
    List<String> expected = Texts.forms(sample());
    assertThat(Texts.forms(sample().toUpperCase(Locale.ROOT)))
        .isEqualTo(expected.stream().map(s -> s.toUpperCase(Locale.ROOT)).toList());
    assertThat(Texts.forms(sample().toLowerCase(Locale.ROOT)))
        .isEqualTo(expected.stream().map(s -> s.toLowerCase(Locale.ROOT)).toList());
  }

  private static String sample() throws IOException {
    Path root = Path.of(System.getProperty("cuteforce.root"));
    return Files.readString(root.resolve("src-test-resources/sample.txt")).replace("\r\n", "\n");
  }
}
