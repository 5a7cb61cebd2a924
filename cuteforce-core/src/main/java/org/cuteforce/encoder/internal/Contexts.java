package org.cuteforce.encoder.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.Words;
import org.cuteforce.model.internal.ModelInput;
import org.cuteforce.model.internal.ModelOutput;
import org.cuteforce.network.internal.Pretrained;
import org.cuteforce.network.internal.Transformer;
import org.cuteforce.text.Token;

/** What a pretrained encoder says of the tokens of a sentence. Immutable. */
public final class Contexts {
  /** The encoder reads only so much of a token, since each piece costs as much as a word. */
  private static final int MAX_LETTERS = 40;

  private final List<Token> spans;
  private final byte[][] vectors;

  private Contexts(List<Token> spans, byte[][] vectors) {
    this.spans = spans;
    this.vectors = vectors;
  }

  /** Reads some sentences, each of which is its tokens. */
  public static List<Contexts> read(List<List<Word>> sentences, Transformer transformer) {
    Iterator<byte[][]> usual =
        transformer
            .read(
                sentences.stream()
                    .filter(tokens -> tokens.size() <= Words.STRETCH)
                    .map(Contexts::passage)
                    .toList())
            .iterator();
    List<Contexts> all = new ArrayList<>(sentences.size());
    for (List<Word> tokens : sentences) {
      byte[][] vectors =
          tokens.size() <= Words.STRETCH ? usual.next() : inStretches(tokens, transformer);
      all.add(new Contexts(spans(tokens), vectors));
    }
    return all;
  }

  /** The vectors are floats at first, which for a whole long line would fill the heap. */
  private static byte[][] inStretches(List<Word> tokens, Transformer transformer) {
    List<byte[]> vectors = new ArrayList<>(tokens.size());
    while (vectors.size() < tokens.size()) {
      int end = Math.min(tokens.size(), vectors.size() + Words.STRETCH);
      Pretrained.Passage stretch = passage(tokens.subList(vectors.size(), end));
      Collections.addAll(vectors, transformer.read(List.of(stretch)).get(0));
    }
    return vectors.toArray(new byte[0][]);
  }

  private static List<Token> spans(List<Word> words) {
    return words.stream().map(word -> new Token(word.begin, word.end)).toList();
  }

  /** Returns the tokens as the taggers see them: without markup, and with plain quotes. */
  public static Pretrained.Passage passage(List<Word> tokens) {
    StringBuilder text = new StringBuilder();
    List<Token> spans = new ArrayList<>(tokens.size());
    for (Word token : tokens) {
      // A word has other pieces at the start of a text, which the encoder has seen less often.
      int begin = text.append(token.glued ? "" : " ").length();
      token.form.codePoints().limit(MAX_LETTERS).forEach(text::appendCodePoint);
      spans.add(new Token(begin, text.length()));
    }
    return new Pretrained.Passage(text.toString(), spans);
  }

  /** Gives each of some words of the same text the mean of the tokens that it overlaps. */
  public List<Word> attach(List<Word> words) {
    int first = 0;
    for (Word word : words) {
      while (first < spans.size() && spans.get(first).end() <= word.begin) {
        first++;
      }
      int end = first;
      while (end < spans.size() && spans.get(end).begin() < word.end) {
        end++;
      }
      word.context =
          end == first ? Word.NO_CONTEXT : end == first + 1 ? vectors[first] : mean(first, end);
    }
    return words;
  }

  private byte[] mean(int first, int end) {
    byte[] mean = new byte[vectors[first].length];
    for (int unit = 0; unit < mean.length; unit++) {
      int sum = 0;
      for (int token = first; token < end; token++) {
        sum += vectors[token][unit];
      }
      mean[unit] = (byte) (sum / (end - first));
    }
    return mean;
  }

  /** Reads what {@link #write} wrote. */
  public static Contexts read(ModelInput in) {
    List<Token> spans = new ArrayList<>();
    byte[][] vectors = new byte[in.readInt()][];
    for (int i = 0; i < vectors.length; i++) {
      spans.add(new Token(in.readInt(), in.readInt()));
      vectors[i] = in.readByteArray();
    }
    return new Contexts(spans, vectors);
  }

  /** Writes the vectors, for a learner that would not read its sentences twice. */
  public void write(ModelOutput out) {
    out.write(vectors.length);
    for (int i = 0; i < vectors.length; i++) {
      out.write(spans.get(i).begin());
      out.write(spans.get(i).end());
      out.write(vectors[i]);
    }
  }
}
