package org.cuteforce.overlay.internal.input;

import java.util.List;
import java.util.Set;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;

/** Tells marks from words, and turns the marks between two words into facts of the second. */
final class Punctuation {
  private static final Set<String> BRACKET_NAMES =
      Set.of("-lrb-", "-rrb-", "-lsb-", "-rsb-", "-lcb-", "-rcb-");

  final Pairs brackets;
  final Pairs quotes;

  private final Pairs singleQuotes;
  private long pending;

  Punctuation(int positions) {
    brackets = new Pairs(positions);
    quotes = new Pairs(positions);
    singleQuotes = new Pairs(positions);
  }

  /** Returns whether a token takes a position. Symbols that are read aloud do. */
  static boolean isWord(String form, String tag) {
    for (int i = 0; i < form.length(); ) {
      int c = form.codePointAt(i);
      if (Character.isLetterOrDigit(c)
          || Character.getType(c) == Character.CURRENCY_SYMBOL
          || (form.length() == 1 && "%&".indexOf(c) >= 0)) {
        return i != 1 || !BRACKET_NAMES.contains(form);
      }
      i += Character.charCount(c);
    }
    return tag.equals("POS") && form.equals("'");
  }

  /** Returns whether a token is a hyphen or a slash that makes one word of its neighbours. */
  static boolean joins(Sentence sentence, int token, String form, String tag) {
    List<Token> tokens = sentence.tokens();
    boolean tight =
        tokens.get(token - 1).end() == tokens.get(token).begin()
            && tokens.get(token).end() == tokens.get(token + 1).begin();
    return form.equals("/") || (form.equals("-") && (tight || tag.equals("HYPH")));
  }

  /** Notes a mark that stands at a position, as it was written. */
  void add(String mark, int position) {
    switch (mark) {
      case "," -> note(Fact.AFTER_COMMA);
      case ";" -> note(Fact.AFTER_SEMICOLON);
      case ":" -> note(Fact.AFTER_COLON);
      case "(", "[", "{", "-LRB-", "-LSB-", "-LCB-" -> {
        note(Fact.AFTER_OPENING_BRACKET);
        brackets.open(position);
      }
      case ")", "]", "}", "-RRB-", "-RSB-", "-RCB-" -> {
        note(Fact.AFTER_CLOSING_BRACKET);
        brackets.close(position);
      }
      case "“", "``", "«", "„" -> quote(quotes, true, position);
      case "”", "''", "»" -> quote(quotes, false, position);
      case "\"" -> quote(quotes, !quotes.isOpen(), position);
      case "‘", "`" -> quote(singleQuotes, true, position);
      case "’", "'" -> quote(singleQuotes, !singleQuotes.isOpen(), position);
      default -> note(classOf(mark));
    }
  }

  /** Returns the facts of the marks since the last call. */
  long take() {
    long facts = pending;
    pending = 0;
    return facts;
  }

  private static Fact classOf(String mark) {
    if (mark.indexOf('?') >= 0) {
      return Fact.AFTER_QUESTION_MARK;
    }
    return ".!…".indexOf(mark.charAt(0)) >= 0 ? Fact.AFTER_STOP : Fact.AFTER_DASH;
  }

  private void quote(Pairs pairs, boolean opens, int position) {
    note(opens ? Fact.AFTER_OPENING_QUOTE : Fact.AFTER_CLOSING_QUOTE);
    if (opens) {
      pairs.open(position);
    } else {
      pairs.close(position);
    }
  }

  private void note(Fact fact) {
    pending |= fact.bit();
  }
}
