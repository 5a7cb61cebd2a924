package org.cuteforce.facts.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.text.Token;
import org.jspecify.annotations.Nullable;

/**
 * The tokens of a sentence with their Penn tags. They are right more often than the parse, so they
 * have the last word on what stands side by side. A place outside the sentence has an empty form
 * and tag. Not thread-safe.
 */
final class Words {
  final String text;
  private final List<Token> tokens;
  private final List<String> tags;
  private final @Nullable String[] forms;

  /** For each char, its token or else the next one. */
  private final int[] places;

  Words(Analysis analysis) {
    text = analysis.sentence().text();
    tokens = analysis.sentence().tokens();
    tags = analysis.posTags();
    forms = new String[tokens.size()];
    places = new int[text.length() + 1];
    int from = 0;
    for (int i = 0; i < forms.length; i++) {
      Arrays.fill(places, from, tokens.get(i).end(), i);
      from = tokens.get(i).end();
    }
    Arrays.fill(places, from, places.length, forms.length);
  }

  int size() {
    return forms.length;
  }

  /** Returns the place of the token that has a char, or else of the next one. */
  int at(int offset) {
    return offset < 0 ? -1 : places[Math.min(offset, text.length())];
  }

  boolean has(int place) {
    return place >= 0 && place < forms.length;
  }

  int begin(int place) {
    return tokens.get(place).begin();
  }

  int end(int place) {
    return tokens.get(place).end();
  }

  String tag(int place) {
    return has(place) ? tags.get(place) : "";
  }

  /** Returns a token in small letters, with a plain apostrophe. */
  String form(int place) {
    if (!has(place)) {
      return "";
    }
    String form = forms[place];
    if (form == null) {
      form = small(begin(place), end(place));
      forms[place] = form;
    }
    return form;
  }

  /** Returns a part of the text in small letters, with a plain apostrophe. */
  String small(int begin, int end) {
    return text.substring(begin, end).toLowerCase(Locale.ROOT).replace('’', '\'');
  }

  /** Returns whether no space parts a token from the next. */
  boolean touchesNext(int place) {
    return has(place) && has(place + 1) && end(place) == begin(place + 1);
  }

  /** Returns whether a part of the text is more than punctuation. */
  boolean isWord(int begin, int end) {
    for (int i = begin; i < end; i++) {
      int character = text.codePointAt(i);
      if (Character.isLetterOrDigit(character)
          || character == '%'
          || Character.getType(character) == Character.CURRENCY_SYMBOL) {
        return true;
      }
    }
    return false;
  }
}
