package org.cuteforce.train.internal.text;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.cuteforce.text.internal.WordFacts;
import org.cuteforce.text.internal.WordFacts.Fact;

/**
 * Invents abbreviations. The treebanks have few that are in no list, so words of ordinary sentences
 * are cut short, as "Supplement 2" is to "Suppl. 2". The sentences' ends stay known.
 */
final class Shortener {
  private static final Pattern NAME = Pattern.compile("[A-Z][a-z]{4,}");
  private static final Pattern WORD = Pattern.compile("[a-z]{6,}");
  private static final Pattern LAST = Pattern.compile("[A-Za-z][a-z]{3,}\\.");

  /** What closes a sentence often enough, though it mostly stands inside one. */
  private static final List<String> ENDINGS =
      List.of("Dr.", "St.", "Ave.", "Jr.", "Inc.", "Ltd.", "Co.", "Mt.", "Gen.", "Prof.");

  private static final List<String> SMALL_ENDINGS =
      List.of("etc.", "p.m.", "a.m.", "al.", "ft.", "lbs.", "oz.", "approx.", "ms.", "no.");

  private final Random random;

  private final WordFacts known;

  Shortener(Random random, WordFacts known) {
    this.known = known;
    this.random = random;
  }

  /** Returns a sentence with some words inside it cut short, if any lend themselves to it. */
  String inside(String sentence) {
    String[] words = sentence.split(" ", -1);
    boolean inRun = false;
    for (int i = 0; i + 1 < words.length; i++) {
      char next = words[i + 1].isEmpty() ? ' ' : words[i + 1].charAt(0);
      double chance = 0;
      if (NAME.matcher(words[i]).matches()) {
        boolean named = Character.isUpperCase(next);
        chance = inRun ? 0.85 : Character.isDigit(next) ? 0.9 : named ? 0.4 : i > 0 ? 0.03 : 0;
      } else if (i > 0 && WORD.matcher(words[i]).matches() && !Character.isUpperCase(next)) {
        boolean measure = words[i - 1].matches("[0-9.,]*[0-9]") || Character.isDigit(next);
        chance = measure ? 0.5 : 0.03;
      }
      boolean shortened = random.nextDouble() < chance;
      inRun = shortened && Character.isUpperCase(words[i].charAt(0));
      words[i] =
          shortened
              ? cut(words[i], inRun && (Character.isDigit(next) || isName(words[i + 1])))
              : words[i];
    }
    return String.join(" ", words);
  }

  /** Returns a sentence that ends in an abbreviation or a letter, if its last word lends itself. */
  String atEnd(String sentence) {
    int start = sentence.lastIndexOf(' ') + 1;
    String last = sentence.substring(start);
    if (start == 0 || !LAST.matcher(last).matches()) {
      return sentence;
    }
    String stem = last.substring(0, last.length() - 1);
    List<String> endings = Character.isUpperCase(stem.charAt(0)) ? ENDINGS : SMALL_ENDINGS;
    String ending =
        switch (random.nextInt(4)) {
          case 0 -> anyCut(stem, false);
          case 1 -> stem + " " + (char) ('A' + random.nextInt(26)) + ".";
          default -> stem + " " + endings.get(random.nextInt(endings.size()));
        };
    return sentence.substring(0, start) + ending;
  }

  /** Returns the word itself where cutting it would give a name, or a common word. */
  private String cut(String word, boolean mayBeInitial) {
    String cut = anyCut(word, mayBeInitial);
    int facts = known.get(WordFacts.extend(WordFacts.START, cut, 0, cut.length() - 1));
    boolean capital = Character.isUpperCase(word.charAt(0));
    boolean taken =
        cut.length() > 2
            && Fact.FREQUENCY.of(facts) > (capital ? 1 : 2)
            && (!capital || Fact.CAPITALS.of(facts) > 4)
            && (capital ? Fact.CAPITAL_PERIODS : Fact.PERIODS).of(facts) < 2;
    return taken ? word : cut;
  }

  private boolean isName(String word) {
    int facts = known.get(WordFacts.extend(WordFacts.START, word, 0, word.length()));
    return NAME.matcher(word).matches() && Fact.CAPITALS.of(facts) > 3;
  }

  private String anyCut(String word, boolean mayBeInitial) {
    int way = random.nextInt(10);
    if (way == 0 && mayBeInitial) {
      return word.charAt(0) + ".";
    } else if (way <= 2) {
      String consonants = word.charAt(0) + word.substring(1).replaceAll("[aeiouy]", "");
      int kept = Math.min(consonants.length() - 1, 1 + random.nextInt(3));
      return consonants.substring(0, kept) + consonants.charAt(consonants.length() - 1) + ".";
    }
    int end = Math.min(word.length() - 2, 3 + random.nextInt(2));
    while (end < word.length() - 2 && "aeiou".indexOf(word.charAt(end - 1)) >= 0) {
      end++;
    }
    return word.substring(0, end) + (way == 3 ? word.substring(word.length() - 1) : "") + ".";
  }
}
