package org.cuteforce.find;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cuteforce.facts.Holds;
import org.cuteforce.facts.Span;
import org.cuteforce.layer.Place;
import org.jspecify.annotations.Nullable;

/**
 * A place where a text says what a pattern asks for. Immutable.
 *
 * @param place the document, and the sentence's number in it
 * @param phrases the words for each placeholder, in the pattern's order. A referent has the offsets
 *     of the words that it stands in for
 * @param holds whether the text says that it happened; null if the predication of an MRS pattern is
 *     no event among the facts
 * @param sentence the text of the sentence
 */
public record Match(
    Place place, Map<String, Span> phrases, @Nullable Holds holds, String sentence) {
  /** Copies the phrases. */
  public Match {
    phrases = Collections.unmodifiableMap(new LinkedHashMap<>(phrases));
  }

  /** Returns the words for a placeholder, which is named without its question mark. */
  public String get(String placeholder) {
    Span phrase = phrases.get(placeholder);
    if (phrase == null) {
      throw new IllegalArgumentException(
          "no placeholder '" + placeholder + "' among " + phrases.keySet());
    }
    return phrase.text();
  }

  /** Returns such as {@code news.txt:3 {buyer=Acme, thing=the mill} yes}. */
  @Override
  public String toString() {
    return place + " " + phrases + (holds == null ? "" : " " + holds);
  }
}
