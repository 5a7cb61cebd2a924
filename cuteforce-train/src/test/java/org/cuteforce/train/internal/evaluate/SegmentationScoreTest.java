package org.cuteforce.train.internal.evaluate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Tokenizer;
import org.cuteforce.train.internal.corpus.ConlluSentence;
import org.junit.jupiter.api.Test;

class SegmentationScoreTest {
  @Test
  void aParagraphBreakEndsASentenceThatHasNoStop() {
    assertThat(SegmentationScore.of(List.of(gold("hello", true), gold("It works.", true))))
        .isEqualTo(new SegmentationScore(100, 100));
  }

  @Test
  void aMissedBoundaryCostsBothOfItsSentences() {
    List<ConlluSentence> gold =
        List.of(gold("Fine.", true), gold("hello", false), gold("it works.", false));
    assertThat(SegmentationScore.of(gold)).isEqualTo(new SegmentationScore(100, 40));
  }

  private static ConlluSentence gold(String text, boolean startsParagraph) {
    Sentence sentence = Tokenizer.sentence(text);
    List<String> tags = Collections.nCopies(sentence.tokens().size(), "X");
    return new ConlluSentence(sentence, tags, startsParagraph);
  }
}
