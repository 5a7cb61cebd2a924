package org.cuteforce.train.internal.evaluate;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.SentenceSplitter;
import org.cuteforce.text.Token;
import org.cuteforce.train.internal.corpus.ConlluSentence;

/**
 * How well the splitter and the tokenizer recover a treebank's spans. Immutable.
 *
 * @param tokenF1 the F1 of exact token spans, in percent
 * @param sentenceF1 the F1 of exact sentence spans, in percent
 */
public record SegmentationScore(double tokenF1, double sentenceF1) {
  /** Segments the sentences joined by spaces, with a blank line before each paragraph. */
  public static SegmentationScore of(List<ConlluSentence> gold) {
    StringBuilder text = new StringBuilder();
    Spans expected = new Spans();
    for (ConlluSentence sentence : gold) {
      text.append(sentence.startsParagraph() ? "\n\n" : " ");
      expected.add(sentence.sentence(), text.length());
      text.append(sentence.sentence().text());
    }
    Spans found = new Spans();
    SentenceSplitter.forEach(text.toString(), found::add);
    return new SegmentationScore(
        f1(expected.tokens, found.tokens), f1(expected.sentences, found.sentences));
  }

  private static double f1(Set<Token> expected, Set<Token> found) {
    long right = found.stream().filter(expected::contains).count();
    return right == 0 ? 0 : 200.0 * right / (expected.size() + found.size());
  }

  /** Spans of the running text. */
  private static final class Spans {
    final Set<Token> tokens = new HashSet<>();
    final Set<Token> sentences = new HashSet<>();

    void add(Sentence sentence, int offset) {
      for (Token token : sentence.tokens()) {
        tokens.add(new Token(offset + token.begin(), offset + token.end()));
      }
      if (!sentence.tokens().isEmpty()) {
        sentences.add(new Token(offset, offset + sentence.text().length()));
      }
    }
  }
}
