package org.cuteforce.train.internal.lemma;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.cuteforce.train.internal.corpus.WordNet;

/** The inflected forms of the words of one class, each with its likeliest lemma. */
final class Paradigms {
  /** A longer adjective takes <i>more</i>, unless it ends in <i>y</i>. */
  private static final int LONGEST_GRADED = 7;

  final Map<String, WordNet.Entry> words;
  private final Map<String, List<String>> irregular = new HashMap<>();
  private final Map<String, Integer> uses = new HashMap<>();
  private final List<String> endings;

  /** Takes the words of a class, and the endings that they have if they are regular. */
  Paradigms(WordNet source, String... endings) {
    words = source.words();
    this.endings = List.of(endings);
    irregular.putAll(source.irregular());
  }

  /** Adds an irregular form, unless it is known. */
  void add(String form, String lemma) {
    irregular.putIfAbsent(form, List.of(lemma));
  }

  /** Counts a use of a lemma in a treebank, whose text is newer than WordNet's. */
  void use(String lemma) {
    uses.merge(lemma, 1, Integer::sum);
  }

  boolean isIrregular(String form) {
    return irregular.containsKey(form);
  }

  /** Returns whether a form is a word of its own. The name <i>Fungi</i> makes none of a plural. */
  boolean isWord(String form) {
    WordNet.Entry entry = words.get(form);
    return entry != null
        && (!isIrregular(form)
            || entry.senses().stream().anyMatch(sense -> sense.spelling().equals(form)));
  }

  int count(String word) {
    WordNet.Entry entry = words.get(word);
    return entry == null ? -1 : entry.count();
  }

  /** Returns the lemma of each form and each word, where a tag says that it is inflected. */
  NavigableMap<String, String> lemmas() {
    Map<String, List<String>> readings = new HashMap<>();
    Set<String> doubling = new HashSet<>();
    irregular.forEach(
        (form, lemmas) -> {
          readings.put(form, new ArrayList<>(lemmas));
          lemmas.stream()
              .filter(lemma -> form.startsWith(lemma + lemma.charAt(lemma.length() - 1)))
              .forEach(doubling::add);
        });
    Map<String, String> undoubled = new HashMap<>();
    for (String word : words.keySet()) {
      for (String ending : endings) {
        String form = inflect(word, ending);
        if (!ending.equals("s") && doubling.contains(word)) {
          // "Stared" is not of "star", which doubles its consonant, but "biased" has no other stem.
          undoubled.put(form, word);
        } else if (takes(word, ending)) {
          readings.computeIfAbsent(form, key -> new ArrayList<>()).add(word);
        }
      }
    }
    // Of equally common readings the first wins, so "species" must be commoner than "specie".
    words.keySet().stream()
        .filter(word -> !isIrregular(word))
        .forEach(word -> readings.computeIfAbsent(word, form -> new ArrayList<>()).add(word));
    NavigableMap<String, String> best = new TreeMap<>();
    readings.forEach(
        (form, lemmas) -> {
          lemmas.sort(Comparator.comparingDouble(lemma -> -likelihood(form, lemma)));
          best.put(form, lemmas.get(0));
        });
    undoubled.forEach(best::putIfAbsent);
    best.keySet().removeIf(form -> !form.matches("[a-z]+(-[a-z]+)*"));
    return best;
  }

  /**
   * A listed form is better evidence than one that a rule predicts: <i>axes</i> is of <i>axis</i>.
   */
  private double likelihood(String form, String lemma) {
    int count = count(lemma) + uses.getOrDefault(lemma, 0);
    return count > 0 && irregular.getOrDefault(form, List.of()).contains(lemma)
        ? 1.5 * count
        : count;
  }

  private static boolean takes(String word, String ending) {
    boolean grades = ending.equals("er") || ending.equals("est");
    return !grades || word.length() <= LONGEST_GRADED || word.endsWith("y");
  }

  private static String inflect(String word, String ending) {
    String stem = word.substring(0, word.length() - 1);
    if (word.matches(".*[^aeiou]y") && !ending.equals("ing")) {
      return stem + (ending.equals("s") ? "ies" : "i" + ending);
    } else if (ending.equals("s")) {
      return word + (word.matches(".*(s|sh|ch|x|z)") ? "es" : "s");
    }
    boolean keepsE = ending.equals("ing") && word.matches(".*[eoy]e|be");
    return (word.endsWith("e") && !keepsE ? stem : word) + ending;
  }
}
