package org.cuteforce.chunk.internal;

import java.util.Arrays;
import java.util.List;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.model.internal.Index;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.text.internal.Forms;

/**
 * Brings tokens and tags to the conventions of CoNLL-2000, which keeps {@code long-term} and {@code
 * and/or} whole and lacks the newer Penn tags. Training data passes through here too, so this is
 * part of the model's format.
 */
public final class ChunkWords {
  /** The chunker knows no lexicon, so that it goes with any model's taggers. */
  private static final Dictionary NO_DICTIONARY =
      new Dictionary(Index.of(new long[0]), new int[Dictionary.HEADER], new int[0]);

  private final String text;
  private final List<Token> tokens;
  private final List<String> tags;

  private ChunkWords(Sentence sentence, List<String> tags) {
    text = sentence.text();
    tokens = sentence.tokens();
    this.tags = tags;
  }

  /** Returns words that cover the tokens, in order. */
  public static ChunkWord[] of(Sentence sentence, List<String> posTags) {
    if (posTags.size() != sentence.tokens().size()) {
      throw new IllegalArgumentException(
          posTags.size() + " POS tags for " + sentence.tokens().size() + " tokens");
    }
    return new ChunkWords(sentence, List.copyOf(posTags)).words();
  }

  private ChunkWord[] words() {
    ChunkWord[] words = new ChunkWord[tokens.size()];
    int count = 0;
    int from = 0;
    while (from < words.length) {
      int to = compoundEnd(from);
      words[count++] = word(from, to);
      from = to;
    }
    return count == words.length ? words : Arrays.copyOf(words, count);
  }

  private ChunkWord word(int from, int to) {
    Word spelling = spell(text, tokens.get(from).begin(), tokens.get(to - 1).end());
    String tag = PennTags.older(to - from == 1 ? tokenTag(from) : compoundTag(from, to), spelling);
    if (PennTags.isPaired(tag)) {
      spelling = spell(tag, 0, tag.length());
    }
    return new ChunkWord(spelling, tag.hashCode(), PennTags.isNominal(tag), from, to);
  }

  private static Word spell(String text, int begin, int end) {
    return new Word(text, begin, end, false, false, NO_DICTIONARY);
  }

  /** Returns the end of the run of tokens that hyphens and slashes join to the one at hand. */
  private int compoundEnd(int from) {
    int to = from + 1;
    while (to < tokens.size() && (isHyphen(to) || isMark(to, '/')) && isWordLike(to - 1)) {
      boolean left = touchesPrevious(to);
      boolean right = to + 1 < tokens.size() && touchesPrevious(to + 1);
      // In text that was tokenized beforehand, only the tag tells a hyphen from a dash.
      boolean joins = left == right && (left || tags.get(to).equals("HYPH"));
      if (joins && to + 1 < tokens.size() && isWordLike(to + 1)) {
        to += 2;
      } else {
        return left && isHyphen(to) && isSuspended(to) ? to + 1 : to;
      }
    }
    return to;
  }

  /** Whether a hyphen waits for a later word, as in {@code short- and long-term}. */
  private boolean isSuspended(int hyphen) {
    return hyphen + 1 < tokens.size()
        && (tags.get(hyphen + 1).equals("CC") || isMark(hyphen + 1, ','));
  }

  /** A quote that shows which way it faces is believed before its tag, which may not say. */
  private String tokenTag(int index) {
    String tag = tags.get(index);
    if (!tag.equals("``") && !tag.equals("''") && !tag.equals("\"")) {
      return tag;
    }
    int begin = tokens.get(index).begin();
    if (text.startsWith("''", begin) || text.charAt(begin) == '”') {
      return "''";
    } else if (text.charAt(begin) == '`' || text.charAt(begin) == '“') {
      return "``";
    }
    boolean opens = index == 0 || !touchesPrevious(index);
    return tag.equals("\"") ? (opens ? "``" : "''") : tag;
  }

  private String compoundTag(int from, int to) {
    if (isHyphen(to - 1)) {
      return "JJ";
    } else if (isMark(to - 2, '/')) {
      return tags.get(to - 1);
    }
    return PennTags.ofCompound(
        tags.get(from), tags.get(to - 1), to < tags.size() ? tags.get(to) : "");
  }

  private boolean isHyphen(int index) {
    return isMark(index, '-') || isMark(index, '\u2010') || isMark(index, '\u2011');
  }

  private boolean isMark(int index, char mark) {
    Token token = tokens.get(index);
    return token.end() - token.begin() == 1 && text.charAt(token.begin()) == mark;
  }

  private boolean isWordLike(int index) {
    Token token = tokens.get(index);
    for (int i = token.begin(); i < token.end(); i++) {
      if (Character.isLetterOrDigit(text.codePointAt(i)) || text.charAt(i) == '%') {
        return true;
      }
    }
    return false;
  }

  /** Markup may lie between tokens that touch, and a line may end after a hyphen. */
  private boolean touchesPrevious(int index) {
    int begin = tokens.get(index - 1).end();
    for (int i = begin; i < tokens.get(index).begin(); i++) {
      char c = text.charAt(i);
      if (Forms.isSpace(c)) {
        return (c == '\n' || c == '\r') && isHyphen(index - 1) && !tags.get(index).equals("CC");
      }
    }
    return true;
  }
}
