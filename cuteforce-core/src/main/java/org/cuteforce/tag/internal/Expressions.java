package org.cuteforce.tag.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Entries;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.lexicon.internal.Words;

/**
 * Finds a grammar's idioms in a sentence, and its entries of several words that the model lacks. A
 * supertagger takes one word at a time, so it would seldom choose them. Not thread-safe.
 */
public final class Expressions {
  /** How many items after a word of an idiom the next one is looked for. */
  private static final int REACH = 3;

  private final GrammarReadings readings;

  /** Creates the finder. */
  public Expressions(GrammarReadings readings) {
    this.readings = readings;
  }

  /**
   * Returns a sentence in which those that were found are all that their words can be; or nothing,
   * if that changes no word.
   *
   * @param doubtful whether to include entries such as "that is", whose words mostly meet by chance
   */
  public Optional<List<Word>> in(List<Word> items, boolean doubtful) {
    List<Word> words = new ArrayList<>(items);
    for (int i = 0; i < words.size(); i++) {
      int length = Math.min(readings.longestFrom(words.get(i).form), words.size() - i);
      while (length > 1 && !join(words, i, length, doubtful)) {
        length--;
      }
    }
    if (doubtful) {
      return words.size() == items.size() ? Optional.empty() : Optional.of(words);
    }
    for (int i = 0; i < words.size(); i++) {
      for (Entries.Entry entry : readings.entriesOf(words.get(i).form)) {
        for (List<String> idiom : readings.entries.idiomsFrom(entry.idiom())) {
          words = withIdiom(words, i, idiom);
        }
      }
    }
    return words.equals(items) ? Optional.empty() : Optional.of(words);
  }

  private boolean join(List<Word> words, int start, int length, boolean doubtful) {
    List<Word> run = words.subList(start, start + length);
    Word first = run.get(0);
    Word last = run.get(length - 1);
    if (!Entries.isWord(last.form) || run.stream().anyMatch(word -> word.opaque)) {
      return false;
    }
    StringBuilder form = new StringBuilder(first.form);
    run.stream().skip(1).forEach(word -> form.append(word.glued ? "" : " ").append(word.form));
    List<Entries.Entry> fresh =
        readings.entriesOf(form.toString()).stream()
            .filter(entry -> !readings.tags.isKnown(entry))
            .toList();
    int room = last.end - first.begin - form.length();
    if (fresh.isEmpty() || room < 0 || isDoubtful(run) != doubtful) {
      return false;
    }
    String text = " ".repeat(first.begin) + form + " ".repeat(room);
    Word joined = Words.span(first, text, first.begin, last.end, readings.dictionary);
    if (readings.dictionary.size(joined.record) > 0 && !doubtful) {
      return false; // The model has had its say on these words.
    }
    joined.pos = last.pos;
    joined.readings = last.readings;
    List<Word> shorter = new ArrayList<>(words.subList(0, start));
    shorter.add(joined);
    shorter.addAll(words.subList(start + length, words.size()));
    if (!readings.force(shorter, start, fresh)) {
      return false;
    }
    run.clear();
    words.add(start, shorter.get(start));
    return true;
  }

  private boolean isDoubtful(List<Word> run) {
    return run.size() == 2
        && run.stream()
            .allMatch(
                word ->
                    readings.dictionary.has(word.record, Dictionary.FREQUENT)
                        && !readings.supertags.wordClass(word.readings.get(0).tag()).isNoun());
  }

  /** Returns the sentence with an idiom from a word on, if all of its words are there. */
  private List<Word> withIdiom(List<Word> words, int start, List<String> predicates) {
    List<Integer> places = new ArrayList<>(List.of(start));
    for (int i = start + 1;
        i < words.size()
            && places.size() < predicates.size()
            && i - places.get(places.size() - 1) <= REACH;
        i++) {
      if (!entries(words.get(i), predicates.get(places.size())).isEmpty()) {
        places.add(i);
      }
    }
    if (places.size() < predicates.size()) {
      return words;
    }
    List<Word> forced = new ArrayList<>(words);
    for (int i = 0; i < places.size(); i++) {
      int place = places.get(i);
      if (!readings.force(forced, place, entries(words.get(place), predicates.get(i)))) {
        return words;
      }
    }
    return forced;
  }

  private List<Entries.Entry> entries(Word word, String predicate) {
    return readings.entriesOf(word.form).stream()
        .filter(entry -> entry.idiom().equals(predicate))
        .toList();
  }
}
