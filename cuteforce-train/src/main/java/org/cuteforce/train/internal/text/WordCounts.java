package org.cuteforce.train.internal.text;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.cuteforce.text.internal.WordFacts;
import org.cuteforce.text.internal.WordFacts.Fact;

/** Counts how the words of unlabelled prose behave. */
public final class WordCounts {
  /** The least counts for each rank of frequency, and the least shares for the other ranks. */
  private static final double[] FREQUENCIES = {6, 16, 50, 200, 800, 4000, 25_000};

  private static final double[] CAPITALS = {0.01, 0.03, 0.1, 0.3, 0.6, 0.9};
  private static final double[] PERIODS = {0.25, 0.45, 0.7};
  private static final double[] STARTS = {0.01, 0.05, 0.2};

  /** A compound is rarer than a word, and only has to show that it exists. */
  private static final int COMPOUND_WEIGHT = 2;

  private static final int LONGEST_STUB = 6;

  private static final class Count {
    int all;
    int capital;
    int inside;
    int capitalInside;
    int periods;
    int capitalPeriods;
    int starts;
    int numbers;

    /** The uses of the longer words that start with it. */
    int longer;
  }

  private final Map<String, Count> counts = new HashMap<>();

  /** Counts the words of a paragraph. */
  public void add(String text) {
    String previous = "";
    int previousEnd = -1;
    for (int begin = 0; begin < text.length(); begin++) {
      int end = wordEnd(text, begin);
      if (end > begin) {
        String word = text.substring(begin, end).toLowerCase(Locale.ROOT);
        count(word, text, begin, end);
        if (begin == previousEnd + 1 && text.startsWith("-", previousEnd)) {
          of(previous + "-" + word).all += COMPOUND_WEIGHT;
        }
        previous = word;
        previousEnd = end;
        begin = end;
      }
    }
  }

  /** Takes letters, and the periods and apostrophes between them. */
  private static int wordEnd(String text, int from) {
    int end = from;
    while (Character.isLetter(at(text, end))
        || (end > from
            && ".'’".indexOf(at(text, end)) >= 0
            && Character.isLetter(at(text, end + 1)))) {
      end++;
    }
    return end;
  }

  private void count(String word, String text, int begin, int end) {
    Count count = of(word.replace('’', '\''));
    boolean capital = Character.isUpperCase(text.charAt(begin));
    boolean spaced = at(text, begin - 1) == ' ';
    char before = at(text, begin - 2);
    int period = at(text, end) == '.' ? 1 : 0;
    count.all++;
    count.capital += capital ? 1 : 0;
    count.capitalPeriods += capital ? period : 0;
    count.periods += capital ? 0 : period;
    count.numbers += at(text, end) == ' ' && isLabel(text, end + 1) ? 1 : 0;
    if (spaced && (Character.isLetterOrDigit(before) || before == ',')) {
      count.inside++;
      count.capitalInside += capital ? 1 : 0;
    } else if (capital
        && (begin == 0 || (spaced && ".!?".indexOf(before) >= 0 && endsWord(text, begin - 2)))) {
      count.starts++;
    }
  }

  /** Whether a number is here, or a capital that serves as one, as in "vitamin D". */
  private static boolean isLabel(String text, int index) {
    char c = at(text, index);
    return Character.isDigit(c)
        || (c > 'A' && c <= 'Z' && c != 'I' && " ,)".indexOf(at(text, index + 1)) >= 0);
  }

  /** Whether three small letters come before a stop, so that it is no initial's or title's. */
  private static boolean endsWord(String text, int stop) {
    return Character.isLowerCase(at(text, stop - 1))
        && Character.isLowerCase(at(text, stop - 2))
        && Character.isLowerCase(at(text, stop - 3));
  }

  private static char at(String text, int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : '\n';
  }

  private Count of(String word) {
    return counts.computeIfAbsent(word, unused -> new Count());
  }

  /** Returns the facts of all words that came often enough, and of their stubs. */
  public WordFacts facts() {
    counts.values().removeIf(count -> count.all < FREQUENCIES[0]);
    new HashMap<>(counts)
        .forEach(
            (word, count) -> {
              boolean counted = count.all >= FREQUENCIES[2] && word.indexOf('-') < 0;
              for (int end = 2;
                  counted && end <= Math.min(LONGEST_STUB, word.length() - 3);
                  end++) {
                of(word.substring(0, end)).longer += count.all;
              }
            });
    // Words that differ only in letters outside ASCII share a key, and the commonest keeps it.
    Map<Long, Count> byKey = new TreeMap<>();
    new TreeMap<>(counts)
        .forEach(
            (word, count) ->
                byKey.merge(
                    WordFacts.extend(WordFacts.START, word, 0, word.length()),
                    count,
                    (one, other) -> one.all >= other.all ? one : other));
    Map<Long, Integer> facts = new TreeMap<>();
    byKey.forEach((key, count) -> facts.put(key, facts(count)));
    facts.values().removeIf(known -> known == 0);
    return WordFacts.of(facts);
  }

  private static int facts(Count count) {
    double capitals = (count.capitalInside + 0.02) / (count.inside + 0.04);
    return Fact.FREQUENCY.pack(rank(count.all, FREQUENCIES))
        | Fact.CAPITALS.pack(count.all == 0 ? 0 : rank(capitals, CAPITALS))
        | Fact.PERIODS.pack(rank(count.periods / (count.all - count.capital + 3.0), PERIODS))
        | Fact.CAPITAL_PERIODS.pack(rank(count.capitalPeriods / (count.capital + 3.0), PERIODS))
        | Fact.STARTS.pack(rank(count.starts / (count.all + 3.0), STARTS))
        | Fact.STUB.pack(count.longer > 4 * count.all + 100 ? 1 : 0)
        | Fact.NUMBERED.pack(count.numbers > 0.15 * count.all + 2 ? 1 : 0);
  }

  private static int rank(double value, double[] steps) {
    int rank = 0;
    while (rank < steps.length && value >= steps[rank]) {
      rank++;
    }
    return rank;
  }
}
