package org.cuteforce.chunk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cuteforce.Fixtures;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.SentenceSplitter;
import org.cuteforce.text.Token;
import org.cuteforce.text.Tokenizer;
import org.junit.jupiter.api.Test;

class ChunkerTest {
  private static final Chunker CHUNKER = Fixtures.DEFAULT.chunker();

  private static List<Chunk> chunk(Sentence sentence) {
    return CHUNKER.chunk(sentence, Fixtures.DEFAULT.parse(sentence).posTags());
  }

  private static String brackets(Sentence sentence, List<Chunk> chunks) {
    List<Token> tokens = sentence.tokens();
    return chunks.stream()
        .map(
            chunk -> {
              int begin = tokens.get(chunk.from()).begin();
              int end = tokens.get(chunk.to() - 1).end();
              return "[" + chunk.type() + " " + sentence.text().substring(begin, end) + "]";
            })
        .collect(Collectors.joining(" "));
  }

  private static String raw(String text) {
    Sentence sentence = Tokenizer.sentence(text);
    return brackets(sentence, chunk(sentence));
  }

  private static String pretokenized(String text, String tags) {
    List<Token> tokens = new ArrayList<>();
    int begin = 0;
    for (String word : text.split(" ", -1)) {
      tokens.add(new Token(begin, begin + word.length()));
      begin += word.length() + 1;
    }
    Sentence sentence = new Sentence(text, 0, tokens);
    return brackets(sentence, CHUNKER.chunk(sentence, List.of(tags.split(" ", -1))));
  }

  @Test
  void aSentenceIsCutIntoBasePhrases() {
    assertThat(raw("She gave the boy a book because he was very happy."))
        .isEqualTo(
            "[NP She] [VP gave] [NP the boy] [NP a book] [SBAR because] [NP he] [VP was]"
                + " [ADJP very happy]");
  }

  @Test
  void hyphenatedWordsStayInTheirPhrase() {
    assertThat(raw("They announced a well-known long-term plan."))
        .endsWith("[NP a well-known long-term plan]");
    assertThat(raw("They sell state-of-the-art tools.")).endsWith("[NP state-of-the-art tools]");
    assertThat(raw("We need short- and long-term loans."))
        .endsWith("[NP short- and long-term loans]");
    assertThat(
            pretokenized("We saw an out - of - date map .", "PRP VBD DT IN HYPH IN HYPH NN NN ."))
        .endsWith("[NP an out - of - date map]");
  }

  @Test
  void aDashSeparatesPhrases() {
    assertThat(raw("We saw the heron - a large bird."))
        .endsWith("[NP the heron] [NP a large bird]");
  }

  @Test
  void quotesAndBracketsMayBeWrittenInAnyStyle() {
    String expected = "[NP I] [VP do n't know] [NP he] [VP said] [ADVP again]";
    assertThat(
            pretokenized(
                "`` I do n't know , '' he said -LRB- again -RRB- .",
                "`` PRP VBP RB VB , '' PRP VBD -LRB- RB -RRB- ."))
        .isEqualTo(expected);
    assertThat(
            pretokenized(
                "“ I do n't know , ” he said [ again ] .",
                "\" PRP VBP RB VB , \" PRP VBD ( RB ) ."))
        .isEqualTo(expected);
  }

  @Test
  void aParticleThatTheTaggerFoundIsHeeded() {
    assertThat(pretokenized("You should turn the light off .", "PRP MD VB DT NN RP ."))
        .endsWith("[NP the light] [PRT off]");
  }

  @Test
  void aSentenceWithoutTokensHasNoChunks() {
    assertThat(CHUNKER.chunk(Tokenizer.sentence(" "), List.of())).isEmpty();
  }

  @Test
  void tagsThatDoNotMatchTheTokensAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CHUNKER.chunk(Tokenizer.sentence("Herons wait"), List.of("NNS")))
        .withMessage("1 POS tags for 2 tokens");
  }

  @Test
  void aVeryLongSentenceIsChunkedToItsEnd() {
    Sentence sentence = Tokenizer.sentence("we saw the heron , ".repeat(10_000));
    assertThat(chunk(sentence)).hasSize(30_000).endsWith(new Chunk("NP", 49_997, 49_999));
  }

  @Test
  void threadsGetWhatOneThreadGets() throws Exception {
    List<Sentence> sentences =
        SentenceSplitter.split(String.join("\n\n", Collections.nCopies(20, Fixtures.sample())));
    assertThat(sentences.parallelStream().map(ChunkerTest::chunk).toList())
        .isEqualTo(sentences.stream().map(ChunkerTest::chunk).toList());
  }

  @Provide
  Arbitrary<String> salad() {
    return Fixtures.wordSalad();
  }

  @Property(seed = "1", tries = 300)
  void chunksAreInOrderAndInsideTheSentenceWhateverTheTags(
      @ForAll("salad") String text, @ForAll String unknownTag) {
    Sentence sentence = Tokenizer.sentence(text);
    int size = sentence.tokens().size();
    List<String> unknown = Collections.nCopies(size, unknownTag);
    for (List<Chunk> chunks : List.of(chunk(sentence), CHUNKER.chunk(sentence, unknown))) {
      int position = 0;
      for (Chunk chunk : chunks) {
        assertThat(chunk.from()).isGreaterThanOrEqualTo(position);
        position = chunk.to();
      }
      assertThat(position).isLessThanOrEqualTo(size);
    }
  }
}
