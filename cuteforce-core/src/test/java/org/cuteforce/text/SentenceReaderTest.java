package org.cuteforce.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SentenceReaderTest {
  private final List<String> warnings = new ArrayList<>();

  @Test
  void eachLineIsASentenceEvenWhenBlank() throws IOException {
    List<Sentence> lines = lines("\uFEFF One. Two. \r\n\nthree\fand\u2028four\rfive");
    assertThat(lines)
        .map(Sentence::text)
        .containsExactly(" One. Two. ", "", "three\fand\u2028four", "five");
    assertThat(lines).map(Sentence::offset).containsOnly(0L);
    assertThat(lines.get(1).tokens()).isEmpty();
  }

  @Test
  void aLineIsReturnedWithoutWaitingForTheNext() throws IOException {
    assertThat(SentenceReader.ofLines(Texts.typed("Hi\r"), warnings::add).read()).isNotNull();
  }

  @Test
  void aParagraphIsReturnedWithoutWaitingForTheNext() throws IOException {
    SentenceReader reader =
        SentenceReader.ofText(Texts.typed("\"Hi!\" Ann ⌊×x\n\n"), warnings::add);
    assertThat(reader.read()).isNotNull();
    assertThat(reader.read()).isNotNull();
  }

  @Test
  void textThatNeverEndsASentenceIsCutBetweenWordsWithOneWarning() throws IOException {
    List<Sentence> sentences = text("Fine.\n\n" + "up-to date ".repeat(30_000));
    assertThat(sentences).allMatch(sentence -> sentence.tokens().size() <= 2000);
    assertThat(sentences.stream().map(Sentence::text).collect(Collectors.joining(" ")))
        .isEqualTo("Fine." + " up-to date".repeat(30_000));
    assertThat(warnings).singleElement().asString().startsWith("line 3:");
  }

  @Test
  void aHugeWordIsCutBetweenCodePoints() throws IOException {
    String word = "a" + "𝐚".repeat(600_000);
    for (List<Sentence> pieces : List.of(text(word), lines(word))) {
      assertThat(pieces).hasSizeGreaterThan(1);
      assertThat(pieces).noneMatch(piece -> Character.isLowSurrogate(piece.text().charAt(0)));
      assertThat(pieces.stream().map(Sentence::text).collect(Collectors.joining())).isEqualTo(word);
    }
    assertThat(warnings).hasSize(2);
  }

  @Test
  void aLineOfAMillionCharactersStaysWhole() throws IOException {
    assertThat(lines("word ".repeat(200_000) + "\n")).hasSize(1);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aHugeRunOfSpacesIsSkippedAndCounted() throws IOException {
    List<Sentence> sentences = text("a" + " ".repeat(1_000_000) + "b");
    assertThat(sentences).map(Sentence::text).containsExactly("a", "b");
    assertThat(sentences.get(1).offset()).isEqualTo(1_000_001);
  }

  private List<Sentence> text(String text) throws IOException {
    return Texts.readAll(SentenceReader.ofText(new StringReader(text), warnings::add));
  }

  private List<Sentence> lines(String text) throws IOException {
    return Texts.readAll(SentenceReader.ofLines(new StringReader(text), warnings::add));
  }
}
