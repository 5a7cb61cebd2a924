package org.cuteforce.internal;

import java.util.regex.Pattern;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;

/**
 * Reads text that is already tokenized, such as <i>He does n't swim .</i>, as if it were joined.
 * Each space that a writer would not have typed becomes an invisible character, so that all offsets
 * stay.
 */
public final class Rejoined {
  private static final char JOINER = '\u2060';
  private static final Pattern CLITIC = Pattern.compile("(?i)n['’]t|['’](s|m|d|ll|re|ve)");
  private static final Pattern CLOSING = Pattern.compile("[,.;:!?)\\]}%”’'-]|''|[!?]+");
  private static final Pattern OPENING = Pattern.compile("[(\\[{$“‘`-]|``");

  private Rejoined() {}

  /** Returns the sentence as the taggers should see it. */
  public static Sentence of(Sentence sentence) {
    if (!isTokenized(sentence)) {
      return sentence;
    }
    char[] text = sentence.text().toCharArray();
    boolean opens = false;
    boolean quoted = false;
    int end = 0;
    for (Token token : sentence.tokens()) {
      String form = sentence.text().substring(token.begin(), token.end());
      boolean isQuote = form.equals("\"");

      if (end > 0
          && (opens
              || (isQuote && quoted)
              || CLITIC.matcher(form).matches()
              || CLOSING.matcher(form).matches())) {
        for (int i = end; i < token.begin(); i++) {
          text[i] = text[i] == ' ' ? JOINER : text[i];
        }
      }
      quoted ^= isQuote;
      opens = (isQuote && quoted) || OPENING.matcher(form).matches();
      end = token.end();
    }
    return new Sentence(new String(text), sentence.offset(), sentence.tokens());
  }

  /**
   * Returns whether a clitic stands alone, or else a comma or a stop does and none touches its
   * word.
   */
  static boolean isTokenized(Sentence sentence) {
    String text = sentence.text();
    boolean spaced = false;
    boolean touching = false;
    for (Token token : sentence.tokens()) {
      int length = token.end() - token.begin();
      if (token.begin() > 0 && length > 0 && length <= 3) {
        boolean afterSpace = text.charAt(token.begin() - 1) == ' ';
        char first = text.charAt(token.begin());
        if (length == 1 && ",.?!)”".indexOf(first) >= 0) {
          spaced |= afterSpace;
          touching |= !afterSpace;
        } else if (afterSpace
            && "nN'’".indexOf(first) >= 0
            && CLITIC.matcher(text).region(token.begin(), token.end()).matches()) {
          return true;
        }
      }
    }
    return spaced && !touching;
  }
}
