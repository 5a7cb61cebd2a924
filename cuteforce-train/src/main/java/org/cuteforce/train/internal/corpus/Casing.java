package org.cuteforce.train.internal.corpus;

import java.util.Optional;
import java.util.Set;
import org.cuteforce.model.internal.Hashing;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;

/** The ways in which people type the same words, each of which keeps every offset. */
public enum Casing {
  SMALL,
  CAPITALS,
  /** As in a headline. */
  TITLE;

  private static final Set<String> MINOR =
      Set.of("a", "an", "the", "and", "or", "but", "of", "to", "in", "on", "at", "by", "for", "as");

  /** The most tokens of a sentence that looks like a headline if it has no period. */
  private static final int HEADLINE = 14;

  /** Returns another casing for a few sentences, and for every other headline. */
  public static Optional<Casing> draw(Sentence sentence) {
    long percent = Math.floorMod(Hashing.mix(Hashing.of(sentence.text()) + 1), 100L);
    boolean isHeadline =
        sentence.tokens().size() <= HEADLINE
            && !sentence.text().isEmpty()
            && Character.isLetterOrDigit(sentence.text().charAt(sentence.text().length() - 1));
    return Optional.ofNullable(
        percent < 4
            ? SMALL
            : percent < 5 ? CAPITALS : percent < (isHeadline ? 55 : 6) ? TITLE : null);
  }

  /** Returns a sentence's text in this casing. */
  public String apply(Sentence sentence) {
    String source = sentence.text();
    char[] text = source.toCharArray();
    // Some writers capitalize the minor words too.
    boolean spares = source.length() % 4 != 0;
    for (Token token : sentence.tokens()) {
      int begin = token.begin();
      boolean opens =
          begin == 0
              || (" -(\"“".indexOf(text[begin - 1]) >= 0
                  && !(spares && MINOR.contains(source.substring(begin, token.end()))));
      int end = this != TITLE ? token.end() : opens ? Math.min(token.end(), begin + 1) : begin;
      for (int i = begin; i < end; i++) {
        // Greek letters name GML elements.
        text[i] =
            text[i] > 0xFF
                ? text[i]
                : this == SMALL ? Character.toLowerCase(text[i]) : Character.toUpperCase(text[i]);
      }
    }
    return new String(text);
  }
}
