package org.cuteforce.overlay.internal.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;

/**
 * Restores the usual spacing of text that was tokenized before, such as "I do n't know ,". The
 * taggers learned from ordinary text, where spacing tells a hyphen from a dash.
 */
public final class Spacing {
  private static final Set<String> CLITICS =
      Set.of(
          "n't", "'s", "'re", "'ve", "'ll", "'d", "'m", "n’t", "’s", "’re", "’ve", "’ll", "’d",
          "’m");
  private static final Set<String> STOPS = Set.of(",", ".", ";", "!", "?");
  private static final Set<String> CLOSING =
      Set.of(":", ")", "]", "}", "”", "''", "'", "’", "%", "-", "/");
  private static final Set<String> OPENING =
      Set.of("(", "[", "{", "“", "``", "`", "‘", "$", "-", "/");

  private Spacing() {}

  /** Returns a sentence with the same tokens, which is the given one unless it was tokenized. */
  public static Sentence restore(Sentence sentence) {
    if (!isTokenized(sentence)) {
      return sentence;
    }
    StringBuilder text = new StringBuilder();
    List<Token> tokens = new ArrayList<>(sentence.tokens().size());
    boolean glued = true;
    boolean inQuotes = false;
    for (Token token : sentence.tokens()) {
      String form = sentence.text().substring(token.begin(), token.end());
      boolean quote = form.equals("\"");
      boolean touches =
          token.begin() > 0 && !Character.isWhitespace(sentence.text().charAt(token.begin() - 1));
      if (!glued && !touches && !leansLeft(form) && !(quote && inQuotes)) {
        text.append(' ');
      }
      tokens.add(new Token(text.length(), text.append(form).length()));
      inQuotes ^= quote;
      glued = OPENING.contains(form) || (quote && inQuotes);
    }
    return new Sentence(text.toString(), sentence.offset(), tokens);
  }

  private static boolean leansLeft(String form) {
    return STOPS.contains(form)
        || CLOSING.contains(form)
        || CLITICS.contains(form.toLowerCase(Locale.ROOT));
  }

  /** A tokenizer leaves a space before every stop and comma; a writer before next to none. */
  private static boolean isTokenized(Sentence sentence) {
    int spaced = 0;
    int previous = -1;
    for (Token token : sentence.tokens()) {
      boolean brief = token.end() - token.begin() <= 3;
      String form = brief ? sentence.text().substring(token.begin(), token.end()) : "";
      if (previous >= 0 && (STOPS.contains(form) || CLITICS.contains(form))) {
        spaced += previous < token.begin() ? 1 : -1;
      }
      previous = token.end();
    }
    return spaced > 0;
  }
}
