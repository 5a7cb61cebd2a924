package org.cuteforce.text.internal.split;

import java.io.IOException;
import org.cuteforce.text.internal.Abbreviation;
import org.cuteforce.text.internal.Vocabulary;
import org.cuteforce.text.internal.Word;
import org.cuteforce.text.internal.WordFacts;
import org.cuteforce.text.internal.WordFacts.Fact;
import org.cuteforce.text.internal.split.Clues.Stop;

/**
 * Decides whether a single period ends its sentence. What may be an abbreviation goes to the model.
 */
final class Periods {
  /** An opening phrase, such as "Shortly after 4 p.m.", has at most so many words. */
  private static final int OPENING_PHRASE = 5;

  private final Junction junction;
  private final Clues clues;
  private final Word left;
  private final Word right;

  Periods(Junction junction, Clues clues) {
    this.junction = junction;
    this.clues = clues;
    this.left = junction.left;
    this.right = junction.right;
  }

  /** Takes the period's index in the left word. */
  boolean end(int period) throws IOException {
    int from = period;
    while (left.isLetter(from - 1) || (left.at(from - 1) == '.' && left.isLetter(from - 2))) {
      from--;
    }
    boolean suffix =
        (left.isDigit(from - 1) && !left.startsWith(from + 1, ".m"))
            || (left.is(from - 1, "'&/") && left.isAlphanumeric(from - 2))
            || (from > 0 && from == period - 1 && left.at(from - 1) == Word.ATOM);
    Abbreviation listed = suffix ? Abbreviation.NONE : Abbreviation.of(left, from, period);
    if (goesOn(listed, from, period)) {
      return false;
    } else if (junction.rightIsStarter() && listed != Abbreviation.TITLE) {
      return true;
    }
    if (left.isUpper(from) && period + 1 == left.length() && isInCitation(listed, from, period)) {
      return false;
    }
    boolean closed = left.is(period + 1, Word.CLOSERS);
    boolean certain =
        switch (listed) {
          case NONE -> !(closed && right.isLower(0)) && isWholeWord(from, period);
          case INITIAL -> isLabel(from);
          case BEFORE_NUMBER -> junction.rightIsCapitalised() && left.startsWith(from, "no.");
          default -> false;
        };
    return certain
        || ((closed || !leadsToName(listed, from))
            && clues.ends(Stop.PERIOD, period, period + 1, listed));
  }

  private boolean goesOn(Abbreviation listed, int from, int period) {
    if (left.isDigit(period + 1)) {
      // Fig.3 and v.2 have no footnote.
      return listed != Abbreviation.NONE || (period > from && period - from < 3);
    } else if (right.length() > 0 && "§¶".indexOf(junction.written(right, 0)) >= 0) {
      return left.isUpper(from) && period - from <= Abbreviation.LONGEST;
    }
    boolean opening =
        listed == Abbreviation.PLAIN
            && junction.words() <= OPENING_PHRASE
            && Vocabulary.PREPOSITIONS.contains(junction.firstKey());
    return period + 1 == left.length()
        && (opening
            || (listed == Abbreviation.TITLE && Vocabulary.LEADS.contains(left.key(from, period))));
  }

  /** Whether short words with periods follow each other, as in "N.Y. Gen. Bus. Law". */
  private boolean isInCitation(Abbreviation listed, int from, int period) throws IOException {
    if (listed != Abbreviation.NONE) {
      return isShortWithPeriod(right)
          && right.isLower(1)
          && junction.after().length() > 0
          && !junction.isCaseless();
    }
    int facts = junction.facts(left, from, period);
    return isShortWithPeriod(left)
        && Fact.CAPITALS.of(facts) <= 3
        && Fact.STUB.of(facts) == 1
        && isShortWithPeriod(junction.before());
  }

  private static boolean isShortWithPeriod(Word word) {
    int end = word.skipLetters(0);
    return word.isUpper(0) && end <= 4 && word.at(end) == '.' && end + 1 == word.length();
  }

  /** Whether an initial, a title or the like has a word after it that may well be a name. */
  private boolean leadsToName(Abbreviation listed, int from) {
    int facts = junction.rightFacts();
    if ((!left.isUpper(from) && listed != Abbreviation.TITLE)
        || !right.isUpper(junction.first())
        || junction.rightIsStarter()
        || junction.isCaseless()) {
      return false;
    }
    int capitals = Fact.FREQUENCY.of(facts) == 0 ? Integer.MAX_VALUE : Fact.CAPITALS.of(facts);
    return switch (listed) {
      case INITIAL -> capitals > 2 || junction.before().isUpper(0);
      case TITLE -> capitals > 2;
      case PLAIN -> capitals > 3 && !Vocabulary.LEADS.contains(junction.rightKey());
      default -> false;
    };
  }

  /** Whether a capital labels the noun before it, as in "plan B", and no surname follows. */
  private boolean isLabel(int letter) {
    boolean abbreviated = right.at(right.skipLetters(junction.first())) == '.';
    if (letter > 0 || !left.isUpper(0) || !junction.rightIsCapitalised() || abbreviated) {
      return false;
    }
    Word noun = junction.before();
    int length = noun.length();
    if (left.at(0) == 'I' && Vocabulary.BEFORE_FINAL_I.contains(noun.key(0, length))) {
      return true;
    } else if (length < 3
        || !noun.isLower(length - 1)
        || Vocabulary.STARTERS.contains(noun.key(0, length))) {
      return false;
    }
    int facts = junction.facts(noun, 0, length);
    int next = junction.rightFacts();
    boolean common =
        noun.isLower(0) || (Fact.FREQUENCY.of(facts) > 2 && Fact.CAPITALS.of(facts) <= 3);
    return Fact.NUMBERED.of(facts) == 1
        || (common && Fact.FREQUENCY.of(next) > 0 && Fact.CAPITALS.of(next) <= 3);
  }

  /**
   * Whether what is before the period is too long, too well known or the wrong shape to be cut
   * short.
   */
  private boolean isWholeWord(int from, int to) {
    int length = to - from;
    if (length == 0 || left.isDigit(from - 1)) {
      return to > 0 && (!right.isLower(junction.first()) || (to > 2 && left.skipDigits(0) == to));
    } else if (left.skipLetters(from) < to || length > Abbreviation.LONGEST) {
      return left.skipLetters(from) == to;
    }
    int facts = junction.facts(left, from, to);
    int frequency = Fact.FREQUENCY.of(facts);
    boolean stub = Fact.STUB.of(facts) == 1;
    boolean capitalFollows = right.isUpper(junction.first());
    if (WordFacts.isAbbreviation(facts, left.isUpper(from))) {
      return false;
    } else if (!stub
        && ((length > 4 && frequency > 0) || (length > 3 && left.is(to - 1, "aiou")))) {
      return true;
    } else if (junction.words() <= 2
        && frequency > 2
        && !right.isDigit(0)
        && (Fact.STARTS.of(facts) == 3 || (length > 3 && !stub))) {
      // This is "Hi." or "Fine."
      return true;
    } else if (length > 2
        && frequency > 4
        && capitalFollows
        && Fact.CAPITAL_PERIODS.of(facts) < 2) {
      // So common a word is itself, whatever follows: "One. Two. Three."
      return true;
    } else if (left.isLower(from)) {
      return frequency > 2
          && (capitalFollows || (length > 2 && !stub && Fact.PERIODS.of(facts) < 2));
    } else if (left.isUpper(from + 1)) {
      return length > 2 && capitalFollows && !junction.isCaseless();
    }
    // Before a number, "Matt." and "Prop." are no names.
    return length > 2
        && frequency > 2
        && (Fact.CAPITALS.of(facts) > 4
            || (capitalFollows && Fact.CAPITAL_PERIODS.of(facts) == 0 && frequency > 3))
        && Fact.CAPITAL_PERIODS.of(facts) < 2
        && !(stub && right.isDigit(0))
        && right.at(right.length() - 1) != '.';
  }

  /** Whether a sentence ends at a stop that the next word touches, as in {@code boiled.Nobody}. */
  boolean endWithoutSpace() throws IOException {
    int from = left.skip(0, "\"'(");
    int stop = from;
    while (left.isAlphanumeric(stop) || (left.is(stop, "-'") && left.isLetter(stop + 1))) {
      stop++;
    }
    boolean period = left.at(stop) == '.';
    int known = junction.facts(left, from, stop);
    if (stop == from
        || !left.is(stop, Stops.STOPS)
        || (period && (left.isLetter(stop + 1) || left.at(stop + 1) == '.'))
        || (period && Abbreviation.of(left, from, stop) != Abbreviation.NONE)
        || (period && WordFacts.isAbbreviation(known, left.isUpper(from)))
        || !rightIsPlainWord()) {
      return false;
    }
    // It may be a name in a program, as in "call time.Now to".
    boolean bare = period && stop + 1 == left.length();
    Word after = junction.after();
    boolean followed = after.length() > 0;
    boolean named = Vocabulary.AFTER_IDENTIFIERS.contains(after.key(0, after.skipLetters(0)));
    boolean called =
        bare
            && (junction.isInBrackets()
                || Vocabulary.BEFORE_IDENTIFIERS.contains(junction.beforeKey()));
    if (junction.rightIsStarter()) {
      return !(called && (named || right.at(right.length() - 1) == ','));
    }
    return junction.words() > 1
        && (Fact.FREQUENCY.of(known) > 0 || left.isDigit(from))
        && Fact.FREQUENCY.of(junction.rightFacts()) > 0
        && (!bare || (followed && !named && !called && junction.words() > 2));
  }

  /** Whether the right word is no part of an address or an identifier. */
  private boolean rightIsPlainWord() {
    int end = junction.first() + 1;
    while (right.isLower(end)) {
      end++;
    }
    return (right.at(end) == '\'' || right.skip(end, ",.!?:") == right.length())
        && !Vocabulary.EXTENSIONS.contains(junction.rightKey());
  }
}
