package org.cuteforce.text;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.cuteforce.text.internal.Forms;

/** What the tests of this package share. */
final class Texts {
  private Texts() {}

  /** The tokens as the taggers see them, with spaces between. */
  static String forms(Sentence sentence) {
    return sentence.tokens().stream()
        .map(token -> Forms.normalize(sentence.text(), token.begin(), token.end()))
        .collect(Collectors.joining(" "));
  }

  static List<String> forms(String text) {
    return SentenceSplitter.split(text).stream().map(Texts::forms).toList();
  }

  static List<Sentence> readAll(SentenceReader reader) throws IOException {
    List<Sentence> sentences = new ArrayList<>();
    for (Sentence sentence = reader.read(); sentence != null; sentence = reader.read()) {
      sentences.add(sentence);
    }
    return sentences;
  }

  /** Hands out a few characters at a time. */
  static Reader trickle(String text, int step) {
    return new StringReader(text) {
      @Override
      public int read(char[] target, int from, int length) throws IOException {
        return super.read(target, from, Math.min(length, step));
      }
    };
  }

  /** Fails where a terminal would wait for more. */
  static Reader typed(String text) {
    return new StringReader(text) {
      @Override
      public int read(char[] target, int from, int length) throws IOException {
        int count = super.read(target, from, length);
        if (count < 0) {
          throw new AssertionError("waited for more input");
        }
        return count;
      }
    };
  }
}
