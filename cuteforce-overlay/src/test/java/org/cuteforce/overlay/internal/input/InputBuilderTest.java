package org.cuteforce.overlay.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.chunk.Chunk;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.junit.jupiter.api.Test;

/** Sentences are written as {@code word/TAG}, with noun chunks in braces. */
class InputBuilderTest {
  @Test
  void punctuationTakesNoPositionAndIsAFactOfTheNextWord() {
    Input input = input("{Ann/NNP} ,/, {we/PRP} won/VBD ./.");

    assertThat(input.end()).isEqualTo(3);
    assertThat(wordsWith(input, Fact.AFTER_COMMA)).containsExactly("we");
    assertThat(input.locator().after(3).has(Fact.AFTER_STOP)).isTrue();
  }

  @Test
  void theLocatorFindsTheNearestHeadsAndCommas() {
    Locator locator =
        input("{we/PRP} saw/VBD {a/DT fox/NN} ,/, then/RB ran/VBD to/IN {the/DT barn/NN}")
            .locator();

    assertThat(locator.leftNoun(6).lexeme.form()).isEqualTo("fox");
    assertThat(locator.leftVerb(6).lexeme.form()).isEqualTo("ran");
    assertThat(locator.rightNoun(6).lexeme.form()).isEqualTo("barn");
    assertThat(locator.leftComma(6)).isEqualTo(4);
    assertThat(locator.rightComma(1)).isEqualTo(4);
  }

  @Test
  void theLocatorAnswersWithStandInsWhereThereIsNoSuchWord() {
    Locator locator = input("run/VB away/RB").locator();

    assertThat(locator.leftNoun(1).has(Fact.BEGINNING)).isTrue();
    assertThat(locator.rightNoun(0).has(Fact.END)).isTrue();
    assertThat(locator.leftComma(1)).isEqualTo(-1);
    assertThat(locator.rightComma(0)).isEqualTo(3);
  }

  @Test
  void withNoVerbAfterAConjunctionOnlyNounsMayBeJoined() {
    Input input = input("{we/PRP} sell/VBP {tea/NN} and/CC {cake/NN}");

    assertThat(wordsWith(input, Fact.MAY_JOIN_NOUNS)).containsExactly("we", "sell", "tea", "and");
    assertThat(wordsWith(input, Fact.MAY_JOIN_VERBS)).isEmpty();
    assertThat(wordsWith(input, Fact.MAY_JOIN_CLAUSES)).isEmpty();
  }

  @Test
  void aSubjectAndAVerbAfterAConjunctionAllowClausesToBeJoined() {
    Input input = input("{we/PRP} sang/VBD and/CC {they/PRP} danced/VBD");

    assertThat(wordsWith(input, Fact.MAY_JOIN_CLAUSES)).containsExactly("we", "sang", "and");
  }

  @Test
  void appositivesAreBarredInAListThatEndsWithAConjunction() {
    Input input = input("{we/PRP} sell/VBP {tea/NN} ,/, {milk/NN} and/CC {cake/NN}");

    assertThat(wordsWith(input, Fact.APPOSITIVE_BARRED)).containsExactly("tea", "milk");
  }

  @Test
  void aChunkThatHoldsAConjunctionIsOfferedInPartsToo() {
    Input input = input("{bread/NN and/CC fresh/JJ milk/NN}");

    assertThat(input.chunks().stream().flatMap(List::stream))
        .map(chunk -> chunk.from + "-" + chunk.to + (chunk.secondOpinion ? "?" : ""))
        .containsExactly("0-4", "0-1?", "2-4?");
  }

  @Test
  void aRegularPastTenseMayAlsoBeAParticiple() {
    Input input = input("walked/VBD went/VBD");

    assertThat(input.readings().get(0)).map(word -> word.tag).containsExactly("VBD", "VBN");
    assertThat(input.readings().get(1)).map(word -> word.tag).containsExactly("VBD");
  }

  private static List<String> wordsWith(Input input, Fact fact) {
    return input.readings().stream()
        .map(readings -> readings.get(0))
        .filter(word -> word.has(fact))
        .map(word -> word.lexeme.form())
        .toList();
  }

  private static Input input(String written) {
    StringBuilder text = new StringBuilder();
    List<Token> tokens = new ArrayList<>();
    List<String> tags = new ArrayList<>();
    List<Chunk> chunks = new ArrayList<>();
    int opened = 0;
    for (String item : written.split(" ", -1)) {
      opened = item.startsWith("{") ? tokens.size() : opened;
      String[] parts = item.replaceAll("[{}]", "").split("/", -1);
      tokens.add(new Token(text.length(), text.append(parts[0]).length()));
      text.append(' ');
      tags.add(parts[1]);
      if (item.endsWith("}")) {
        chunks.add(new Chunk("NP", opened, tokens.size()));
      }
    }
    Sentence sentence = new Sentence(text.toString(), 0, tokens);
    return InputBuilder.build(sentence, tags, List.of(), chunks, (part, otherTags) -> List.of());
  }
}
