package org.cuteforce;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.parse.IncrementalParser;
import org.cuteforce.parse.IncrementalParser.Update;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.text.Tokenizer;
import org.junit.jupiter.api.Test;

class IncrementalTest {
  private static final ParserOptions DETERMINISTIC = ParserOptions.defaults().withBeam(1);

  @Provide
  Arbitrary<String> texts() {
    return Fixtures.wordSalad().list().ofMaxSize(3).map(parts -> String.join(" ", parts));
  }

  @Provide
  Arbitrary<ParserOptions> modes() {
    return Arbitraries.of(Fixtures.modes());
  }

  private static String longSentence() throws IOException {
    return Fixtures.DEFAULT.parse(Fixtures.sample()).stream()
        .map(analysis -> analysis.sentence().text().replaceAll("\\s+", " "))
        .collect(Collectors.joining(" and "));
  }

  private static void assertSameAsBatch(String text, ParserOptions mode) {
    CuteForce pipeline = CuteForce.of(Fixtures.MODEL, mode);
    IncrementalParser parser = pipeline.incremental();
    for (int round = 0; round < 2; round++) {
      for (String word : text.split("(?<=\\S)(?=\\s)")) {
        Analysis soFar = parser.push(word).analysis();
        if (!text.contains("⌊")) {
          assertThat(String.join("", Fixtures.words(soFar)).replaceAll("[\\s\u00a0]", ""))
              .isEqualTo(soFar.sentence().text().replaceAll("[\\s\u00a0]", ""));
        }
      }
      assertThat(parser.finish().analysis()).isEqualTo(pipeline.parse(Tokenizer.sentence(text)));
    }
  }

  @Property(seed = "1", tries = 200)
  void everyUpdateHoldsEveryWordAndTheLastIsTheBatchResult(
      @ForAll("texts") String text, @ForAll("modes") ParserOptions mode) {
    assertSameAsBatch(text, mode);
  }

  @Test
  void realTextAndMarkupThatClosesLateGiveTheBatchResult() throws IOException {
    for (ParserOptions mode : Fixtures.modes()) {
      assertSameAsBatch(longSentence(), mode);
      assertSameAsBatch("We know that ⌊×" + "x + ".repeat(20) + "y×⌋ holds ⌊/very often/⌋.", mode);
    }
  }

  @Test
  void theDeterministicParserSettlesWordsWithinTheLookAheadAndNeverRevisesThem()
      throws IOException {
    IncrementalParser parser = CuteForce.of(Fixtures.MODEL, DETERMINISTIC).incremental();
    List<LexicalItem> settled = List.of();
    for (String word : longSentence().split(" ")) {
      Update update = parser.push(word);
      Analysis soFar = update.analysis();
      List<LexicalItem> items = soFar.derivation().items();

      assertThat(update.revised()).isFalse();
      assertThat(items.subList(0, settled.size())).isEqualTo(settled);
      assertThat(soFar.sentence().tokens().stream().filter(t -> t.begin() >= update.settled()))
          .hasSizeLessThanOrEqualTo(20);
      settled = items.stream().filter(item -> item.end() <= update.settled()).toList();
    }
    assertThat(settled).hasSizeGreaterThan(100);
  }

  @Test
  void textMadeOfLongItemsStaysWithinTheStatedLookAhead() {
    IncrementalParser parser = CuteForce.of(Fixtures.MODEL, DETERMINISTIC).incremental();
    for (String word : "as well as in addition to on the other hand ".repeat(20).split(" ")) {
      Update update = parser.push(word);

      assertThat(
              update.analysis().sentence().tokens().stream()
                  .filter(t -> t.begin() >= update.settled()))
          .hasSizeLessThanOrEqualTo(IncrementalParser.LOOK_AHEAD + 1);
    }
  }

  @Test
  void aBacktrackOutOfAGardenPathIsReported() throws IOException {
    Model model = Model.embedded("incremental");
    CuteForce pipeline =
        CuteForce.of(model, DETERMINISTIC.withBacktracking(ParserOptions.Backtracking.OPTIMISTIC));
    IncrementalParser parser = pipeline.incremental();
    String text = "The company needs increased.";
    for (String word : text.split(" ")) {
      assertThat(parser.push(word).revised()).isFalse();
    }
    Update last = parser.finish();

    assertThat(CuteForce.of(model, DETERMINISTIC).parse(text).get(0).derivation().isSpanning())
        .isFalse();
    assertThat(last.revised()).isTrue();
    assertThat(last.analysis().derivation().isSpanning()).isTrue();
    assertThat(last.analysis().derivation()).isEqualTo(pipeline.parse(text).get(0).derivation());
  }

  @Test
  void finishingWithoutAWordGivesAnEmptyAnalysis() {
    assertThat(Fixtures.DEFAULT.incremental().finish().analysis().derivation().nodes()).isEmpty();
  }
}
