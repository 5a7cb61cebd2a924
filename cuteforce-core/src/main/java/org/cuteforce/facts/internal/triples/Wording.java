package org.cuteforce.facts.internal.triples;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cuteforce.facts.Span;

/** Gives the parts of a statement their words. Immutable. */
final class Wording {
  /** Each opening mark, and then its closing one. */
  private static final List<String> PAIRS =
      List.of("(", ")", "[", "]", "“", "”", "``", "''", "\"", "\"");

  private final String text;

  Wording(String text) {
    this.text = text;
  }

  /** Returns a part's words, with the brackets and quotation marks that pair with those in it. */
  Span span(Part part) {
    int begin = part.begin();
    int end = Math.max(begin, part.end());
    String words = text.substring(begin, end);
    for (int i = 0; i < PAIRS.size(); i += 2) {
      String open = PAIRS.get(i);
      String close = PAIRS.get(i + 1);
      int opened = count(words, open);
      int closed = count(words, close);
      boolean odd = open.equals(close) && opened % 2 == 1;
      int after = odd || opened > closed ? markAfter(part.end(), close) : -1;
      int before = (odd && after < 0) || closed > opened ? markBefore(part.begin(), open) : -1;
      end = Math.max(end, after);
      begin = before < 0 ? begin : Math.min(begin, before);
    }
    return Span.of(text, begin, end);
  }

  private static int count(String words, String mark) {
    int count = 0;
    for (int at = words.indexOf(mark); at >= 0; at = words.indexOf(mark, at + mark.length())) {
      count++;
    }
    return count;
  }

  /** Returns where a mark ends that comes before the next word; or -1. */
  private int markAfter(int offset, String mark) {
    for (int at = offset; at < text.length() && !Character.isLetterOrDigit(text.charAt(at)); at++) {
      if (text.startsWith(mark, at)) {
        return at + mark.length();
      }
    }
    return -1;
  }

  /** Returns where a mark begins that comes after the last word; or -1. */
  private int markBefore(int offset, String mark) {
    for (int at = offset - 1; at >= 0 && !Character.isLetterOrDigit(text.charAt(at)); at--) {
      if (text.startsWith(mark, at)) {
        return at;
      }
    }
    return -1;
  }

  /** Returns whether a part is whole words with paired brackets, as it is unless misparsed. */
  boolean isWhole(Span span) {
    int begin = span.begin();
    boolean isCut =
        begin > 1
            && text.charAt(begin - 1) == '-'
            && Character.isLetterOrDigit(text.charAt(begin - 2));
    return !isCut
        && count(span.text(), "(") == count(span.text(), ")")
        && span.text().indexOf('(') <= span.text().indexOf(')');
  }

  /** Returns the words of each part. */
  List<String> phrases(List<Part> parts) {
    List<String> phrases = new ArrayList<>();
    for (Part part : parts) {
      Tree preposition = part.preposition();
      phrases.add((preposition == null ? "" : preposition.form() + " ") + span(part).text());
    }
    return phrases;
  }

  /** Returns the words of a relation, without the capital that begins a sentence. */
  String relation(List<Part> parts) {
    StringBuilder words = new StringBuilder();
    int last = -1;
    for (Part part : parts.stream().sorted(Comparator.comparingInt(Part::begin)).toList()) {
      int at = words.append(last < 0 || last == part.begin() ? "" : " ").length();
      words.append(span(part).text());
      if (at + 1 < words.length() && Character.isLowerCase(words.charAt(at + 1))) {
        words.setCharAt(at, Character.toLowerCase(words.charAt(at)));
      }
      last = part.end();
    }
    return words.toString();
  }
}
