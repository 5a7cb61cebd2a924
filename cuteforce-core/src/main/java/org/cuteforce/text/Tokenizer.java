package org.cuteforce.text;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.text.internal.Entities;
import org.cuteforce.text.internal.Forms;
import org.cuteforce.text.internal.Vocabulary;
import org.cuteforce.text.internal.WordSet;

/**
 * Cuts a sentence into Penn-style tokens as in the English Web Treebank, in linear time. Every
 * character is in exactly one token, except white space (also as an entity), GML marks, and
 * invisible characters that stand alone. White space is inside a token only in a word that is
 * hyphenated at a line's end, and in a GML formula, code span or template.
 *
 * <p>Stateless and thread-safe.
 */
public final class Tokenizer {
  private Tokenizer() {}

  /** The text as one tokenized sentence, at offset 0. */
  public static Sentence sentence(String text) {
    return new Sentence(text, 0, tokenize(text));
  }

  /** The tokens of a text that is one sentence, so that its last period is a token. */
  public static List<Token> tokenize(String text) {
    int length = text.length();
    List<Token> tokens = new ArrayList<>(Math.min(length / 4 + 2, 1024));
    WordScanner scanner = null;
    int i = 0;
    while (i < length) {
      int space = Forms.isSpace(text.charAt(i)) ? i + 1 : Entities.spaceEnd(text, i, length);
      if (space > i) {
        i = space;
        continue;
      }
      int end = plainWord(text, i, tokens);
      if (end == i) {
        scanner = scanner == null ? new WordScanner(text, tokens) : scanner;
        end = scanner.scan(i);
      }
      i = end;
    }
    return tokens;
  }

  /**
   * The fast path: takes ASCII letters, with a comma or the last period after them. Returns the
   * word's end, or {@code from} for any other word.
   */
  private static int plainWord(String text, int from, List<Token> tokens) {
    int length = text.length();
    int end = from;
    long key = 0;
    char c = ' ';
    while (end < length && (char) (((c = text.charAt(end)) | 0x20) - 'a') < 26) {
      key = WordSet.extend(key, c);
      end++;
    }
    if (end == from || Vocabulary.FUSED.contains(key) || key == Contractions.ITS) {
      return from;
    }
    if (end == length || c == ' ' || c == '\n') {
      tokens.add(new Token(from, end));
      return end;
    }
    if (end + 1 == length ? c == '.' : c == ',' && Forms.isSpace(text.charAt(end + 1))) {
      tokens.add(new Token(from, end));
      tokens.add(new Token(end, end + 1));
      return end + 1;
    }
    return from;
  }
}
