package org.cuteforce.text;

import java.util.List;
import org.cuteforce.text.internal.Abbreviation;
import org.cuteforce.text.internal.Characters;
import org.cuteforce.text.internal.Emoticons;
import org.cuteforce.text.internal.Forms;
import org.cuteforce.text.internal.Gml;
import org.cuteforce.text.internal.TextModel;
import org.cuteforce.text.internal.Vocabulary;
import org.cuteforce.text.internal.Word;
import org.cuteforce.text.internal.WordFacts;
import org.cuteforce.text.internal.WordFacts.Fact;

/** Cuts the words of one sentence that are more than plain letters into tokens. */
final class WordScanner {
  /** As in shouldn't've. */
  private static final int MAX_CLITICS = 3;

  /** How far back an opening quote is looked for. */
  private static final int QUOTED_TOKENS = 40;

  private final String text;
  private final List<Token> tokens;
  private final Word word = new Word();
  private int wordEnd;
  private int tokensBefore;

  WordScanner(String text, List<Token> tokens) {
    this.text = text;
    this.tokens = tokens;
  }

  /** Adds the tokens of the word that starts at {@code from}, and returns its end. */
  int scan(int from) {
    wordEnd = word.load(text, from, text.length());
    tokensBefore = tokens.size();
    int i = 0;
    while (i < word.length()) {
      int path = i == 0 || word.is(i - 1, "\"'([=") ? Addresses.filePath(word, i) : i;
      if (path > i) {
        i = emit(i, path);
      } else if (word.at(i) == Word.EDGE) {
        i = invisibleEntities(i);
      } else if (word.isAlphanumeric(i)) {
        i = alphanumeric(i);
      } else {
        i = emit(i, punctuationEnd(i));
      }
    }
    return wordEnd;
  }

  /**
   * An invisible entity with no glyph before it parts tokens, but has to be in one: the nearest.
   */
  private int invisibleEntities(int from) {
    int to = word.skip(from, " ");
    if (from == 0) {
      return to == word.length() ? emit(from, to) : to;
    }
    int last = tokens.size() - 1;
    tokens.set(last, new Token(tokens.get(last).begin(), word.end(to - 1)));
    return to;
  }

  private int alphanumeric(int from) {
    int end = word.skipAlphanumerics(from);
    boolean more = end + 1 < word.length();
    if (more) {
      int special = Math.max(Addresses.match(word, from), Emoticons.match(word, from));
      if (special > from) {
        return emit(from, special);
      }
    }
    int unit = unitStart(from);
    if (unit > from) {
      return emit(from, unit);
    }
    int piece = from;
    while (more && word.isAlphanumeric(end + 1) && joins(from, piece, end)) {
      piece = end + 1;
      end = word.skipAlphanumerics(piece);
    }
    int tail = tailEnd(from, piece, end);
    return tail > end ? emit(from, tail) : emitParts(from, end, MAX_CLITICS);
  }

  /** Where the unit starts in 5pm or 1.5kg, or {@code from} if this is no measure. */
  private int unitStart(int from) {
    int end = word.skipDigits(from);
    while (end > from && word.isDigit(end + 1) && joinsDigits(end)) {
      end = word.skipDigits(end + 1);
    }
    if (end == from) {
      return from;
    }
    int unitEnd = word.startsWith(end + 1, ".m") ? end + 3 : word.skipAlphanumerics(end);
    // 3M and 4G are names, and $3M is an amount.
    boolean name = unitEnd == end + 1 && word.is(end, "MGBLPX") && !word.is(from - 1, "$¤");
    return !name && Vocabulary.UNITS.contains(word.key(end, unitEnd)) ? end : from;
  }

  /** Whether the glyph at {@code link}, after the piece that starts at {@code piece}, is inside. */
  private boolean joins(int from, int piece, int link) {
    if (word.isDigit(link - 1) && word.isDigit(link + 1) && joinsDigits(link)) {
      return true;
    }
    int next = word.skipAlphanumerics(link + 1);
    int before = link - piece;
    int after = next - link - 1;
    return switch (word.at(link)) {
      case '_', '*' -> !word.isDigit(link + 1) || word.at(link) == '_';
      case '\'' -> word.isLetter(link + 1);
      case '&' -> (before <= 2 || word.isUpper(link - 1)) && after <= 2;
      case '/' -> piece == from && before == 1 && after == 1 && word.isLetter(piece);
      case '.' -> joinsAtPeriod(from, link, next);
      case '-' ->
          Vocabulary.PREFIXES.contains(word.key(piece, link))
              ? !(word.at(from - 1) == '-' && word.isLetter(from - 2))
                  && !word.startsWith(link, "-the-")
                  && !word.startsWith(link, "-and-")
              : Vocabulary.SUFFIXES.contains(word.key(link + 1, next));
      default -> false;
    };
  }

  private boolean joinsDigits(int link) {
    return word.at(link) == ',' ? word.skipDigits(link + 1) == link + 4 : word.is(link, ".:/");
  }

  /** Tells U.S and java.util from Mr.Smith and from a missing space between two sentences. */
  private boolean joinsAtPeriod(int from, int period, int next) {
    boolean letterBefore = word.isLetter(period - 1) && !word.isAlphanumeric(period - 2);
    if ((letterBefore && next == period + 2 && word.isLetter(period + 1))
        || Vocabulary.ABBREVIATIONS.contains(word.key(from, next))) {
      return true;
    }
    if (word.isDigit(period + 1)) {
      long key = word.key(from, period);
      return !Vocabulary.BEFORE_NUMBERS.contains(key)
          && !Vocabulary.ABBREVIATIONS.contains(key)
          && !isFootnote(from, period);
    }
    if (word.isUpper(period + 1) && word.isLower(period + 2)) {
      return letterBefore && next == period + 3 && word.at(next) == '.';
    }
    return !Vocabulary.STARTERS.contains(word.key(period + 1, next)) || word.at(next) == '.';
  }

  /** Whether a period stands between an ordinary word and the numbers of notes: lungs.4,5. */
  private boolean isFootnote(int from, int period) {
    return period - from > 2
        && word.skipLetters(from) == period
        && word.skip(period + 1, "0123456789,-—") == word.length()
        && word.skipDigits(period + 1) <= period + 4
        && Fact.FREQUENCY.of(facts(from, period)) > 0;
  }

  private int facts(int from, int to) {
    return TextModel.embedded().words().get(word.factsKey(from, to));
  }

  /** Whether a word that is in no list is an abbreviation, given what starts the next word. */
  private boolean isShortened(int from, int period, char next) {
    if (next == Word.EDGE
        || period - from > Abbreviation.LONGEST
        || word.skipLetters(from) < period) {
      return false;
    }
    int facts = facts(from, period);
    boolean capitalised = word.isUpper(from) && word.isLower(from + 1);
    boolean rare = Fact.FREQUENCY.of(facts) <= 3;
    boolean odd =
        (rare && Fact.STUB.of(facts) == 1) || Abbreviation.looksLikeOne(word, from, period);
    if (WordFacts.isAbbreviation(facts, word.isUpper(from)) || (capitalised && odd)) {
      return true;
    }
    boolean goesOn = Character.isLowerCase(next) || Character.isDigit(next) || next == '§';
    boolean cited =
        capitalised
            && period - from <= 4
            && (goesOn ? !Character.isLowerCase(next) : initialFollows());
    return cited || (goesOn && odd);
  }

  private boolean initialFollows() {
    return text.startsWith(". ", wordEnd + 2) && Character.isUpperCase(text.charAt(wordEnd + 1));
  }

  /** Takes in the punctuation that ends some words: Mr. US$ C++ w/ and so on. */
  private int tailEnd(int from, int piece, int end) {
    int length = end - from;
    boolean last = !word.isAlphanumeric(end + 1);
    return switch (word.at(end)) {
      case '.' -> keepsPeriod(from, end) ? end + 1 : end;
      case '$' -> length <= 2 && word.isLetter(from) && word.isLetter(piece) ? end + 1 : end;
      case '+' ->
          length == 1 && word.isLetter(from) && last && word.at(end + 2) != '+'
              ? word.skip(end, "+")
              : end;
      case '!' ->
          word.isUpper(from)
                  && Vocabulary.EXCLAIMED_NAMES.contains(word.key(from, end))
                  && (end + 1 < word.length() || firstOfNextWord() != Word.EDGE)
              ? end + 1
              : end;
      case '\'' -> last && dropsG(from, end) ? end + 1 : end;
      case '#' -> length == 1 && word.isLetter(from) && last ? end + 1 : end;
      case '/' -> length == 1 && word.is(from, "wW") ? end + 1 : end;
      case '*' -> {
        int stars = word.skip(end, "*");
        yield length <= 2 && word.isLetter(from) && word.isLetter(stars)
            ? word.skipLetters(stars)
            : end;
      }
      default -> end;
    };
  }

  /** Tells the apostrophe of talkin' from a closing quote, as in 'the basin'. */
  private boolean dropsG(int from, int apostrophe) {
    if (apostrophe - from < 4 || !word.startsWith(apostrophe - 2, "in")) {
      return false;
    }
    WordFacts known = TextModel.embedded().words();
    long key = word.factsKey(from, apostrophe);
    return WordFacts.Fact.FREQUENCY.of(known.get(WordFacts.extend(key, 'g')))
            > WordFacts.Fact.FREQUENCY.of(known.get(key))
        && !isQuoted();
  }

  /** Whether a single quote has opened among the last tokens, and none has closed since. */
  private boolean isQuoted() {
    for (int i = tokens.size() - 1; i >= Math.max(0, tokens.size() - QUOTED_TOKENS); i--) {
      Token token = tokens.get(i);
      if (token.end() == token.begin() + 1 && Characters.fold(text.charAt(token.begin())) == '\'') {
        return token.begin() == 0
            || Forms.isSpace(text.charAt(token.begin() - 1))
            || text.charAt(token.begin() - 1) == '(';
      }
    }
    return false;
  }

  private boolean keepsPeriod(int from, int period) {
    if (word.startsWith(period, "...")) {
      return false;
    }
    Abbreviation kind = Abbreviation.of(word, from, period);
    int after = word.skip(period + 1, Word.CLOSERS);
    char next = after < word.length() ? word.at(after) : firstOfNextWord();
    if (kind == Abbreviation.NONE) {
      // No sentence ends before a comma.
      return word.at(period + 1) == ','
          ? word.isLetter(period - 1) && period - from <= 5
          : period + 1 == word.length() && isShortened(from, period, next);
    }
    if (next == Word.EDGE) {
      // The sentence's last period splits off, unless it is inside a link or italics.
      int end = word.end(period);
      return (kind == Abbreviation.PLAIN || kind == Abbreviation.CLOSING)
          && (text.startsWith(">⌋", end) || text.startsWith("/⌋", end));
    }
    boolean unit = Character.isLowerCase(next) && Vocabulary.UNITS.contains(word.key(from, period));
    return kind != Abbreviation.BEFORE_NUMBER || Character.isDigit(next) || next == ',' || unit;
  }

  /** The first character of the next word that is not markup, or an edge if there is none. */
  private char firstOfNextWord() {
    int i = wordEnd;
    while (i < text.length() && Forms.isSpace(text.charAt(i))) {
      i++;
    }
    while (i < text.length()) {
      int mark = Gml.markEnd(text, i, text.length());
      if (mark == i && !Characters.isInvisible(text.charAt(i))) {
        return Forms.isSpace(text.charAt(i)) ? Word.EDGE : text.charAt(i);
      }
      i = Math.max(mark, i + 1);
    }
    return Word.EDGE;
  }

  private int emitParts(int from, int to, int clitics) {
    int clitic = clitics == 0 ? to : Contractions.cliticStart(word, from, to);
    if (clitic < to) {
      emitParts(from, clitic, clitics - 1);
      return emit(clitic, to);
    }
    long key = word.key(from, to);
    if (Vocabulary.FUSED.contains(key)
        || (key == Contractions.ITS && Contractions.followsItIs(text, word.end(to - 1)))) {
      return emit(emit(from, Contractions.secondHalf(word, from, to)), to);
    }
    return emit(from, to);
  }

  private int punctuationEnd(int from) {
    int face = Emoticons.match(word, from);
    if (face > from) {
      return face;
    }
    if (word.startsWith(from, "+/-")
        || word.startsWith(from, "-/+")
        || word.startsWith(from, "+/—")) {
      return from + 3;
    }
    char c = word.at(from);
    boolean leads = !word.isAlphanumeric(from - 1);
    return switch (c) {
      case '.', '…', '!', '?' -> stopsEnd(from);
      case '\'' -> apostropheEnd(from);
      case '-', Characters.DASH, '=' -> {
        int end = word.skip(from, "-—=");
        yield word.at(end) == '>' && word.at(end - 1) != Characters.DASH ? end + 1 : end;
      }
      case '<' -> word.skip(from + 1, word.is(from + 1, "-=") ? "-=" : "<");
      case '>' -> word.at(from + 1) == '=' ? from + 2 : word.skip(from, ">");
      case '@', '#' -> leads && word.isLetter(from + 1) ? handleEnd(from + 1) : runEnd(from);
      case '*', '+', '_', '~', '$', ',' -> runEnd(from);
      default -> from + 1;
    };
  }

  private int stopsEnd(int from) {
    if (word.at(from) == '.' && word.isDigit(from + 1) && word.is(from - 1, " $¤(-+")) {
      return word.skipDigits(from + 1);
    }
    int letters = word.skipLetters(from + 1);
    boolean extension =
        word.at(from) == '.'
            && word.is(from - 1, " )")
            && Vocabulary.EXTENSIONS.contains(word.key(from + 1, letters));
    return extension ? letters : word.skip(from, ".…!?");
  }

  private int apostropheEnd(int from) {
    if (word.at(from + 1) == '\'') {
      return from + 2;
    }
    int end = word.skipAlphanumerics(from + 1);
    long key = word.key(from + 1, end);
    boolean quoted = word.at(end) == '\'' || (word.is(end, ".,") && word.at(end + 1) == '\'');
    if (word.isDigit(from - 1) || quoted) {
      return word.startsWith(from, "'n'") ? from + 3 : from + 1;
    }
    boolean year =
        word.skipDigits(from + 1) == from + 3 && (end == from + 3 || word.is(end - 1, "sS"));
    boolean elided = Vocabulary.CLITICS.contains(key) || Vocabulary.ELISIONS.contains(key);
    return year || elided ? end : from + 1;
  }

  private int handleEnd(int from) {
    int end = from;
    while (word.isAlphanumeric(end) || word.at(end) == '_') {
      end++;
    }
    return end;
  }

  private int runEnd(int from) {
    int end = from + 1;
    while (word.at(end) == word.at(from)) {
      end++;
    }
    return end;
  }

  private int emit(int from, int to) {
    int first = tokens.size() == tokensBefore ? 0 : from;
    tokens.add(new Token(word.begin(first), word.end(to - 1)));
    return to;
  }
}
