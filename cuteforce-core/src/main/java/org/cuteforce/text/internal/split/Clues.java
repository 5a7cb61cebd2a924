package org.cuteforce.text.internal.split;

import java.io.IOException;
import org.cuteforce.text.internal.Abbreviation;
import org.cuteforce.text.internal.TextModel;
import org.cuteforce.text.internal.Word;
import org.cuteforce.text.internal.WordFacts;
import org.cuteforce.text.internal.WordFacts.Fact;

/**
 * What the model knows of a junction. It never sees the white space, so wrapping a text changes
 * nothing. A change here needs a new version of {@link TextModel}. Scratch memory.
 */
final class Clues {
  /** The punctuation that may end the sentence. */
  enum Stop {
    NONE,
    PERIOD,
    EXCLAMATION,
    ELLIPSIS
  }

  /** One of the four words around the junction. */
  private static final class View {
    /** The key of its letters and digits, and its facts. */
    long id;

    int facts;

    /** Its case, or the kind of number or symbol that it is. */
    int kind;

    /** Its kind, with its length and whether it has a vowel. */
    int shape;

    /** The glyphs before and after its letters and digits. */
    int lead;

    int trail;

    /** Its last two letters. */
    int ending;

    /** How much it behaves like an abbreviation, and how much like a sentence's first word. */
    int shortness;

    int opening;
  }

  private static final int LONGEST = 40;

  private final Junction junction;
  private final WordFacts words;
  private final Judge judge;
  private final View before = new View();
  private final View left = new View();
  private final View right = new View();
  private final View after = new View();
  private final int[] clues = new int[48];
  private int count;
  private long family;

  Clues(Junction junction, WordFacts words, Judge judge) {
    this.junction = junction;
    this.words = words;
    this.judge = judge;
  }

  /** Asks the judge. The left word's stop lies from the glyph {@code begin} to {@code end}. */
  @SuppressWarnings("EnumOrdinal") // Both orders are part of the model's version.
  boolean ends(Stop stop, int begin, int end, Abbreviation listed) throws IOException {
    Word word = junction.left;
    look(word, begin, left);
    look(junction.right, junction.right.length(), right);
    Word other = junction.before();
    look(other, other.length(), before);
    other = junction.after();
    look(other, other.length(), after);
    count = 0;
    family = stop.ordinal();
    if (stop == Stop.NONE) {
      addCommon();
      addWithoutStop();
    } else {
      left.trail = (Math.min(3, end - begin) << 8 | word.at(end - 1)) << 16 | word.at(end);
      addCommon();
      addWithStop(listed.ordinal());
    }
    return judge.ends(clues, count, junction.rightBegin(), stop != Stop.NONE);
  }

  private void addCommon() {
    int length = length();
    int style = junction.style();
    add(0, 0, 0);
    add(left.id, left.trail, 0);
    add(left.id, left.kind, right.kind);
    add(right.id, right.kind, right.lead);
    add(left.trail, right.lead, right.kind);
    add(left.kind, left.trail, right.opening);
    add(right.opening, style, 0);
    add(right.kind, right.trail, after.kind);
    add(right.opening, right.trail, after.kind);
    add(before.kind, left.kind, right.kind);
    add(before.id, left.kind, right.kind);
    add(length, style, right.kind);
    add(length, left.kind, left.trail);
    add(right.kind, after.id, 0);
  }

  private void addWithStop(int listed) {
    int style = junction.style();
    add(listed, right.kind, style);
    add(listed, right.opening, 0);
    add(listed, right.kind, right.lead << 16 | (left.trail & 0xFFFF));
    add(listed, before.kind << 16 | before.trail, Fact.CAPITALS.of(right.facts));
    add(left.shape, right.kind, 0);
    add(left.shape, right.opening, 0);
    add(left.shortness, left.kind, right.kind);
    add(left.shortness, left.shape, 0);
    add(left.shortness, left.kind, Fact.CAPITALS.of(right.facts) << 8 | right.kind);
    add(left.kind, Fact.CAPITALS.of(left.facts) * 2L + Fact.NUMBERED.of(left.facts), right.kind);
    add(right.shape, right.trail, left.kind);
    add(right.shortness, right.trail, right.kind);
    add(before.shape, before.trail, left.kind);
    add(
        before.kind << 8 | Fact.CAPITALS.of(before.facts),
        Fact.FREQUENCY.of(before.facts),
        left.shape);
    add(right.shape, after.kind, left.kind);
    add(left.lead, left.trail, right.kind);
    add(junction.startsSmall() ? 1 : 0, right.id, right.kind);
    add(junction.startsSmall() ? 1 : 0, right.kind, Fact.STARTS.of(right.facts));
    add(junction.isInBrackets() ? 1 : 0, left.trail, right.kind);
    add(junction.history(), style, right.kind);
    add(left.ending, left.kind, Math.min(2, Fact.FREQUENCY.of(left.facts)));
    add(left.shape, Fact.FREQUENCY.of(left.facts), Fact.CAPITALS.of(right.facts) > 3 ? 1 : 0);
    add(Fact.NUMBERED.of(before.facts), before.kind, left.kind);
    add(left.opening, Fact.FREQUENCY.of(left.facts), right.kind);
  }

  private void addWithoutStop() throws IOException {
    int context = length() * 8 + junction.style();
    add(left.id, right.id, 0);
    add(before.id, left.id, left.trail);
    add(left.id, left.trail, context);
    add(left.id, right.opening, 0);
    add(right.id, after.id, right.kind);
    add(right.id, right.kind, left.kind << 16 | left.trail);
    add(right.kind, right.lead, right.trail);
    add(right.opening, Fact.CAPITALS.of(left.facts) << 8 | left.kind, context);
    add(right.opening, Fact.FREQUENCY.of(left.facts) << 8 | left.kind, left.trail);
    add(right.opening, after.opening, left.trail);
    add(
        before.kind << 16 | before.trail,
        left.kind << 16 | left.trail,
        right.kind << 8 | after.kind);
    add(left.lead << 8 | left.kind, left.trail, right.lead << 8 | right.kind);
    add(junction.isInBrackets() ? 1 : 0, context, 0);
    int ahead = junction.ahead();
    int history = junction.history();
    add(ahead, history, context);
    add(ahead, right.opening, 0);
    add(ahead, left.kind << 16 | left.trail, right.lead << 8 | right.kind);
    add(history, left.kind << 16 | left.trail, right.lead << 8 | right.kind);
    add(history, junction.style(), right.opening);
    add(junction.firstKey(), length(), left.trail);
    add(left.opening, left.trail, context);
    add(left.opening, right.kind, ahead);
    add(right.kind << 16 | right.trail, after.kind << 16 | after.trail, junction.style());
  }

  private int length() {
    int words = junction.words();
    return words <= 4 ? words : words <= 7 ? 5 : words <= 15 ? 6 : 7;
  }

  private void add(long first, long second, long third) {
    long hash = ((family << 8 | count) + 1) * 0x9E3779B97F4A7C15L;
    hash = (Long.rotateLeft(hash, 23) ^ first) * 0xD6E8FEB86659FD93L;
    hash = (Long.rotateLeft(hash, 23) ^ second) * 0xD6E8FEB86659FD93L;
    hash = (Long.rotateLeft(hash, 23) ^ third) * 0xD6E8FEB86659FD93L;
    clues[count++] = (int) (hash >>> 40) & TextModel.WEIGHTS - 1;
  }

  /** Describes the glyphs of a word before {@code limit}. */
  private void look(Word word, int limit, View view) {
    int from = 0;
    int to = limit;
    while (from < to && !word.isAlphanumeric(from)) {
      from++;
    }
    while (to > from && !word.isAlphanumeric(to - 1)) {
      to--;
    }
    view.lead = from > 0 ? word.at(0) : 0;
    view.trail = to < limit || (from == to && from > 0) ? word.at(limit - 1) : 0;
    long id = WordFacts.START;
    boolean vowel = false;
    int inner = 0;
    for (int i = from; i < Math.min(to, from + LONGEST); i++) {
      char c = word.at(i);
      id = WordFacts.extend(id, word.isDigit(i) ? '0' : c);
      vowel |= word.isLetter(i) && (c > 'z' || "aeiouy".indexOf(c | 0x20) >= 0);
      inner = word.isAlphanumeric(i) || inner == '@' ? inner : c;
    }
    view.id = id;
    view.ending = word.at(to - 2) << 16 | word.at(to - 1);
    view.facts = words.get(id);
    view.kind = kind(word, from, to, inner);
    view.shape = (view.kind * 8 + Math.min(7, to - from)) * 2 + (vowel ? 1 : 0);
    Fact periods = word.isUpper(from) ? Fact.CAPITAL_PERIODS : Fact.PERIODS;
    int frequency = Fact.FREQUENCY.of(view.facts);
    view.shortness = (periods.of(view.facts) * 2 + Fact.STUB.of(view.facts)) * 8 + frequency;
    int habits =
        frequency == 0 ? 31 : Fact.CAPITALS.of(view.facts) * 4 + Fact.STARTS.of(view.facts);
    view.opening = view.kind * 32 + habits;
  }

  private static int kind(Word word, int from, int to, int inner) {
    if (from == to) {
      return word.length() == 0 ? 0 : 1;
    } else if (inner == '@') {
      return 2;
    } else if (word.isDigit(from)) {
      return inner == ':' ? 3 : inner == '/' ? 4 : inner != 0 ? 5 : word.isDigit(to - 1) ? 6 : 7;
    }
    int letters =
        word.isLower(from)
            ? 0
            : to == from + 1 ? 1 : word.isLower(word.skipLetters(from) - 1) ? 2 : 3;
    return 8 + letters + (inner == '.' ? 4 : inner == '/' ? 8 : 0);
  }
}
