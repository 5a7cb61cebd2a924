package org.cuteforce.uima;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.uima.jcas.JCas;
import org.cuteforce.text.SentenceSplitter;
import org.cuteforce.text.Tokenizer;

/** Adds the sentences and tokens that one view lacks, zone by zone. Not thread-safe. */
final class Segmentation {
  private final JCas view;
  private final boolean writeSentences;
  private final boolean writeTokens;

  /** The end of each sentence that the view came with, by its beginning. */
  private final NavigableMap<Integer, Integer> given = new TreeMap<>();

  /** The characters that are in some sentence. Zones may overlap, so this includes new ones. */
  private final BitSet inSentence = new BitSet();

  private final BitSet inToken = new BitSet();

  Segmentation(JCas view, boolean writeSentences, boolean writeTokens) {
    this.view = view;
    this.writeSentences = writeSentences;
    this.writeTokens = writeTokens;
    for (Sentence sentence : view.getAnnotationIndex(Sentence.class)) {
      given.putIfAbsent(sentence.getBegin(), sentence.getEnd());
      inSentence.set(sentence.getBegin(), sentence.getEnd());
    }
    for (Token token : view.getAnnotationIndex(Token.class)) {
      inToken.set(token.getBegin(), token.getEnd());
    }
  }

  /** Segments a zone that begins at {@code origin}. */
  void segment(String zone, int origin) {
    tokenizeGivenSentences(zone, origin);
    BitSet taken = inSentence.get(origin, origin + zone.length());
    taken.set(zone.length());
    int begin = taken.nextClearBit(0);
    while (begin < zone.length()) {
      int end = taken.nextSetBit(begin);
      split(zone.substring(begin, end), origin + begin);
      begin = taken.nextClearBit(end);
    }
  }

  private void tokenizeGivenSentences(String zone, int origin) {
    int limit = origin + zone.length();
    int first = Objects.requireNonNullElse(given.floorKey(origin), origin);
    for (Map.Entry<Integer, Integer> sentence : given.subMap(first, limit).entrySet()) {
      int begin = Math.max(origin, sentence.getKey());
      int end = Math.min(limit, sentence.getValue());
      if (begin < end) {
        addTokens(Tokenizer.tokenize(zone.substring(begin - origin, end - origin)), begin);
      }
    }
  }

  private void split(String text, int origin) {
    SentenceSplitter.forEach(
        text,
        (sentence, index) -> {
          int begin = origin + index;
          int end = begin + sentence.text().length();
          inSentence.set(begin, end);
          if (writeSentences) {
            new Sentence(view, begin, end).addToIndexes();
          }
          addTokens(sentence.tokens(), begin);
        });
  }

  private void addTokens(List<org.cuteforce.text.Token> tokens, int origin) {
    if (!writeTokens) {
      return;
    }
    for (org.cuteforce.text.Token token : tokens) {
      int begin = origin + token.begin();
      int end = origin + token.end();
      if (inToken.get(begin, end).isEmpty()) {
        inToken.set(begin, end);
        new Token(view, begin, end).addToIndexes();
      }
    }
  }
}
