package org.cuteforce.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cuteforce.text.internal.Forms;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sentences of running text. It walks from word to word until {@link Boundaries} or a
 * blank line ends the <i>stretch</i>, which is one sentence unless it is too long.
 */
final class TextSegmenter implements Segmenter {
  static final int MAX_TOKENS = 2000;

  /** No word is longer, and a stretch takes no word that ends past this. */
  static final int MAX_CHARS = 100_000;

  private final Window window;
  private final Consumer<String> warnings;
  private final Boundaries boundaries;
  private final Gap gap;

  /** Where the stretch after this one is looked for; negative before the first read. */
  private int position = -1;

  private int stretchBegin;
  private String stretch = "";
  private List<Token> tokens = List.of();
  private int tokensDone;

  /** Whether the stretch was cut off before its sentence ended. */
  private boolean unfinished;

  TextSegmenter(Window window, Consumer<String> warnings) {
    this.window = window;
    this.warnings = warnings;
    this.boundaries = new Boundaries(window);
    this.gap = new Gap(window);
  }

  @Override
  public @Nullable Sentence next() throws IOException {
    while (tokensDone == tokens.size()) {
      if (!readStretch()) {
        return null;
      }
    }
    if (tokens.size() > MAX_TOKENS) {
      return nextPiece();
    }
    tokensDone = tokens.size();
    return new Sentence(stretch, window.codePoints(), tokens);
  }

  /** How many {@code char}s of the input precede the sentence that was returned last. */
  long charOffset() {
    return window.chars();
  }

  private boolean readStretch() throws IOException {
    position = window.dropBefore(position < 0 ? window.start() : position);
    while (Forms.isSpace(window.at(position))) {
      position = window.dropBefore(position + 1);
    }
    if (window.at(position) == Window.END) {
      return false;
    }
    boolean continued = unfinished;
    stretchBegin = position;
    position = stretchEnd(stretchBegin);
    stretch = window.substring(stretchBegin, position);
    tokens = Tokenizer.tokenize(stretch);
    tokensDone = 0;
    window.countTo(stretchBegin);
    if (!continued && (unfinished || tokens.size() > MAX_TOKENS)) {
      warnings.accept(
          "line "
              + window.line()
              + ": no sentence ends within 2,000 tokens or 100,000 characters,"
              + " so the text is cut in pieces");
    }
    return true;
  }

  private int stretchEnd(int begin) throws IOException {
    int limit = begin + MAX_CHARS;
    int word = begin;
    int end = window.wordEnd(word, limit);
    boundaries.startSentence(begin, end);
    unfinished = false;
    while (gap.scan(end, MAX_CHARS)) {
      int next = gap.end();
      int nextEnd = window.wordEnd(next, next + MAX_CHARS);
      if (next > end && boundaries.separates(word, end, next, nextEnd, gap.breaksLine())) {
        return end;
      }
      if (nextEnd > limit) {
        unfinished = true;
        return end;
      }
      word = next;
      end = nextEnd;
    }
    boundaries.endParagraph();
    return end;
  }

  /** Cuts a stretch of too many tokens between two words, or else between two tokens. */
  private Sentence nextPiece() {
    int first = tokensDone;
    int last = Math.min(tokens.size(), first + MAX_TOKENS);
    int cut = last;
    while (cut > first && cut < tokens.size() && !startsWord(cut)) {
      cut--;
    }
    tokensDone = cut > first ? cut : last;
    int begin = first == 0 ? 0 : tokens.get(first).begin();
    int end = tokensDone == tokens.size() ? stretch.length() : tokens.get(tokensDone - 1).end();
    List<Token> piece = new ArrayList<>(tokensDone - first);
    for (Token token : tokens.subList(first, tokensDone)) {
      piece.add(new Token(token.begin() - begin, token.end() - begin));
    }
    window.countTo(stretchBegin + begin);
    return new Sentence(stretch.substring(begin, end), window.codePoints(), piece);
  }

  private boolean startsWord(int token) {
    for (int i = tokens.get(token - 1).end(); i < tokens.get(token).begin(); i++) {
      if (Forms.isSpace(stretch.charAt(i))) {
        return true;
      }
    }
    return false;
  }
}
