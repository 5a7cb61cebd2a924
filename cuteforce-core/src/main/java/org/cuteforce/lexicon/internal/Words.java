package org.cuteforce.lexicon.internal;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.text.internal.Forms;
import org.cuteforce.text.internal.Gml;

/** Makes {@link Word}s from spans of a sentence. */
public final class Words {
  /** The most lexical items that the encoder and the parser take at once. */
  public static final int STRETCH = 2000;

  private Words() {}

  /** Returns words that can be tagged apart from the given ones. */
  public static List<Word> copies(List<Word> words) {
    List<Word> copies = new ArrayList<>(words.size());
    for (Word word : words) {
      copies.add(word.copy());
    }
    return copies;
  }

  /** Returns such copies of a sentence's tokens, which belong to the new list. */
  public static List<Word> copyTokens(List<Word> tokens) {
    List<Word> copies = copies(tokens);
    for (Word copy : copies) {
      copy.tokens = copies;
    }
    return copies;
  }

  /** Returns a word for each token. */
  public static List<Word> ofTokens(Sentence sentence, Dictionary dictionary) {
    List<Word> words = new ArrayList<>(sentence.tokens().size());
    Word previous = Word.NONE;
    for (Token token : sentence.tokens()) {
      previous = after(previous, sentence.text(), token.begin(), token.end(), dictionary);
      previous.tokens = words;
      words.add(previous);
    }
    return words;
  }

  /** Returns the word for the token that follows {@code previous}. */
  public static Word after(Word previous, String text, int begin, int end, Dictionary dictionary) {
    boolean glued =
        previous.end > 0 && !Forms.hasSpace(text, /* begin= */ previous.end, /* end= */ begin);
    boolean italic = previous.italic;
    boolean marked = previous.end - previous.begin != previous.form.length();
    for (int i = previous.end; i < begin; i++) {
      marked |= !Forms.isSpace(text.charAt(i));
    }
    if (marked) {
      italic = Gml.italicAfter(text, previous.begin, begin, italic);
    }
    return new Word(text, begin, end, glued, italic, dictionary);
  }

  /** Returns the word for a span that starts in the word {@code first}, whose POS tag it takes. */
  public static Word span(Word first, String text, int begin, int end, Dictionary dictionary) {
    if (begin == first.begin && (end == first.end || first.opaque)) {
      return first;
    }
    Word word =
        new Word(text, begin, end, first.glued || begin > first.begin, first.italic, dictionary);
    word.pos = first.pos;
    word.context = first.context;
    word.tokens = first.tokens;
    return word;
  }

  /**
   * Returns the words for lexical items whose spans are given.
   *
   * @param tokens the sentence's tagged tokens
   * @param spans the items, in order and without overlap
   */
  public static List<Word> ofItems(
      String text, List<Word> tokens, List<Token> spans, Dictionary dictionary) {
    List<Word> items = new ArrayList<>(spans.size());
    int token = 0;
    for (Token span : spans) {
      while (token + 1 < tokens.size() && tokens.get(token).end <= span.begin()) {
        token++;
      }
      Word first = Word.at(tokens, token);
      items.add(span(first, text, span.begin(), span.end(), dictionary));
    }
    return items;
  }
}
