package org.cuteforce.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.cuteforce.text.internal.Forms;
import org.cuteforce.text.internal.TextModel;
import org.cuteforce.text.internal.split.Boundaries;
import org.cuteforce.text.internal.split.Window;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sentences of running text. {@link Boundaries} ends each <i>stretch</i>, which is one
 * sentence unless it is too long.
 */
final class TextSegmenter implements Segmenter {
  static final int MAX_TOKENS = 2000;

  private final Window window;
  private final Consumer<String> warnings;
  private final Predicate<String> wanted;
  private final Boundaries boundaries;
  private long passed;

  /** Where the stretch after this one is looked for; negative before the first read. */
  private int position = -1;

  private int stretchBegin;
  private String stretch = "";
  private List<Token> tokens = List.of();
  private int tokensDone;

  TextSegmenter(Window window, Consumer<String> warnings) {
    this(window, warnings, sentence -> true);
  }

  TextSegmenter(Window window, Consumer<String> warnings, Predicate<String> wanted) {
    this.wanted = wanted;
    this.window = window;
    this.warnings = warnings;
    this.boundaries = new Boundaries(window, TextModel.embedded());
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
    while (window.spaceEnd(position) > position) {
      position = window.dropBefore(window.spaceEnd(position));
    }
    if (window.at(position) == Window.END) {
      return false;
    }
    boolean continued = boundaries.isUnfinished();
    stretchBegin = position;
    position = boundaries.sentenceEnd(stretchBegin);
    stretch = window.substring(stretchBegin, position);
    boolean passes = isOneSentence(stretch) && !wanted.test(stretch);
    passed += passes ? 1 : 0;
    tokens = passes ? List.of() : Tokenizer.tokenize(stretch);
    tokensDone = 0;
    window.countTo(stretchBegin);
    if (!continued && (boundaries.isUnfinished() || tokens.size() > MAX_TOKENS)) {
      warnings.accept(
          "line "
              + window.line()
              + ": no sentence ends within 2,000 tokens or 100,000 characters,"
              + " so the text is cut in pieces");
    }
    return true;
  }

  /** Returns whether a stretch surely has a token, and not too many. */
  private static boolean isOneSentence(String stretch) {
    char first = stretch.isEmpty() ? ' ' : stretch.charAt(0);
    return stretch.length() <= MAX_TOKENS && (first == '"' || Character.isLetterOrDigit(first));
  }

  /** Returns how many sentences were passed over, since they were not wanted. */
  long passed() {
    return passed;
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
    int gapBegin = tokens.get(token - 1).end();
    int gapEnd = tokens.get(token).begin();
    return Forms.hasSpace(stretch, gapBegin, gapEnd);
  }
}
