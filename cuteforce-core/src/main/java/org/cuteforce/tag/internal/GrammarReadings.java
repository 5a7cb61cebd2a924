package org.cuteforce.tag.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuteforce.lexicon.internal.Dictionary;
import org.cuteforce.lexicon.internal.Entries;
import org.cuteforce.lexicon.internal.Reading;
import org.cuteforce.lexicon.internal.Supertags;
import org.cuteforce.lexicon.internal.Word;

/**
 * Revises the supertagger's work by a grammar's own lexicon. Its entries join the candidates, the
 * model ranks them by their types, and what the grammar does not license drops out. The given words
 * are never changed. One worker's: not thread-safe.
 */
public final class GrammarReadings {
  /** The prior class of a reading that only its type speaks for, if the form was never seen. */
  private static final int UNSEEN = 23;

  /** How much later the class is for a form that was seen, and again for a frequent one. */
  private static final int SEEN = 3;

  /** How many candidates are put to the grammar, which refuses most chains of lexical rules. */
  private static final int MAX_TRIED = 60;

  private static final int MAX_FORMS = 10_000;
  private static final int MAX_FORM_LENGTH = 100;

  /**
   * What the grammar has for a form.
   *
   * @param fresh the readings of those entries that the model lacks, or types otherwise
   * @param displaced the entries that need a prefix, if such an entry needs none
   * @param longest the most words of such an entry that starts with the form
   */
  private record Found(
      List<Entries.Entry> entries, List<Reading> fresh, Set<String> displaced, int longest) {}

  final Entries entries;
  final Dictionary dictionary;
  final Supertags supertags;
  final EntryTags tags;

  private final TagRanker ranker;
  private final TagCandidates candidates;
  private final Map<String, Found> found = new HashMap<>();

  /** Creates the scratch memory, for which it takes a supertagger over. */
  public GrammarReadings(
      ItemTagger tagger, Dictionary dictionary, Supertags supertags, Entries entries) {
    this.dictionary = dictionary;
    this.supertags = supertags;
    this.entries = entries;
    ranker = tagger.ranker();
    candidates = new TagCandidates(dictionary, supertags);
    tags = new EntryTags(supertags, entries);
  }

  /** Ranks each word again that has an entry unknown to the model, or a best reading refused. */
  public List<Word> revise(List<Word> items) {
    List<Word> words = new ArrayList<>(items);
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i);
      Found own = find(word.form);
      boolean refused = !licenses(words, i, word.readings.get(0));
      if (refused || !own.fresh().isEmpty()) {
        List<Reading> offered = refused ? all(word.form) : own.fresh();
        Predicate<String> fit = entry -> !own.displaced().contains(entry);
        replace(words, i, within(rank(words, i, offered, fit, Reading.MAX_COUNT)));
      }
    }
    return words;
  }

  /** Returns words with the best of the readings that lost, after their own. */
  public List<Word> withMoreReadings(List<Word> items) {
    List<Word> words = new ArrayList<>(items);
    for (int i = 0; i < words.size(); i++) {
      Word word = words.get(i);
      List<Reading> readings = new ArrayList<>(word.readings);
      int wanted = readings.size() + Reading.MAX_RETRY_COUNT - Reading.MAX_COUNT;
      // To call a common word a name, against the supertagger, would make any string a sentence.
      boolean frequent = dictionary.has(word.record, Dictionary.FREQUENT);
      Predicate<String> fit = entry -> !(frequent && isGeneric(entry));
      List<Reading> offered = frequent ? find(word.form).fresh() : own(word.form);
      for (Reading more : rank(items, i, offered, fit, wanted)) {
        if (readings.size() < wanted
            && readings.stream().noneMatch(own -> own.tag() == more.tag())) {
          // The oracle has seen the greatest penalty only on gold readings, so it must not be used.
          readings.add(new Reading(more.tag(), more.entry(), Reading.MAX_PENALTY - 1));
        }
      }
      replace(words, i, readings);
    }
    return words;
  }

  /** Gives a word only readings of some entries, and returns whether the grammar licenses one. */
  boolean force(List<Word> words, int index, List<Entries.Entry> wanted) {
    List<Reading> offered = new ArrayList<>();
    wanted.forEach(entry -> tags.addReadings(entry, words.get(index).form, offered));
    Predicate<String> fit = name -> wanted.stream().anyMatch(entry -> entry.name().equals(name));
    List<Reading> readings = within(rank(words, index, offered, fit, Reading.MAX_COUNT));
    replace(words, index, readings);
    return !readings.isEmpty();
  }

  private static void replace(List<Word> words, int index, List<Reading> readings) {
    if (!readings.isEmpty()) {
      words.set(index, words.get(index).copy());
      words.get(index).readings = readings;
    }
  }

  private static List<Reading> within(List<Reading> readings) {
    return readings.stream().filter(reading -> reading.penalty() < Reading.MAX_PENALTY).toList();
  }

  List<Entries.Entry> entriesOf(String form) {
    return find(form).entries();
  }

  int longestFrom(String form) {
    return find(form).longest();
  }

  private Found find(String form) {
    Found known = found.get(form);
    if (known == null) {
      known = look(form);
      if (found.size() == MAX_FORMS) {
        found.clear();
      }
      if (form.length() <= MAX_FORM_LENGTH) {
        found.put(form, known);
      }
    }
    return known;
  }

  private Found look(String form) {
    List<Entries.Entry> all = entries.of(form);
    List<Reading> fresh = new ArrayList<>(0);
    boolean whole = false;
    for (Entries.Entry entry : all) {
      if (!tags.isKnown(entry)) {
        tags.addReadings(entry, form, fresh);
        whole |= !entry.prefixed();
      }
    }
    Stream<Entries.Entry> displaced =
        whole ? all.stream().filter(Entries.Entry::prefixed) : Stream.empty();
    return new Found(
        all,
        fresh,
        displaced.map(Entries.Entry::name).collect(Collectors.toUnmodifiableSet()),
        entries.longest(form, entry -> !tags.isKnown(entry)));
  }

  private List<Reading> own(String form) {
    List<Reading> readings = new ArrayList<>();
    entriesOf(form).forEach(entry -> tags.addReadings(entry, form, readings));
    return readings;
  }

  private List<Reading> all(String form) {
    List<Reading> readings = own(form);
    entries.generics().forEach(entry -> tags.addReadings(entry, form, readings));
    return readings;
  }

  private boolean licenses(List<Word> words, int index, Reading reading) {
    Word word = words.get(index);
    return entries.licenses(
        supertags.item(word, reading), word.form, Entries.isInitial(words, index));
  }

  /**
   * Returns the best few readings that the grammar licenses.
   *
   * @param offered those that compete with the dictionary's
   * @param fit tells the entries that may be chosen
   */
  private List<Reading> rank(
      List<Word> words, int index, List<Reading> offered, Predicate<String> fit, int count) {
    Word word = words.get(index);
    candidates.collect(word, index);
    // Several entries may share a supertag. Those of the model come first.
    Map<Integer, List<String>> names = new HashMap<>();
    for (int i = 0; i < candidates.count(); i++) {
      names.put(candidates.tag(i), new ArrayList<>(List.of(candidates.entry(i))));
    }
    for (Reading reading : offered) {
      candidates.offer(reading.tag(), prior(word, reading));
      names.computeIfAbsent(reading.tag(), unused -> new ArrayList<>()).add(reading.entry());
    }
    names.values().removeIf(own -> own.stream().noneMatch(fit));
    ranker.score(words, index, candidates);
    List<Integer> order =
        IntStream.range(0, candidates.count())
            .filter(i -> names.containsKey(candidates.tag(i)))
            .boxed()
            .sorted(Comparator.comparingInt(i -> -candidates.score(i)))
            .limit(MAX_TRIED)
            .toList();
    List<Reading> readings = new ArrayList<>();
    int top = 0;
    for (int candidate : order) {
      top = readings.isEmpty() ? candidates.score(candidate) : top;
      float behind = (top - candidates.score(candidate)) * ranker.penaltyPerPoint();
      int tag = candidates.tag(candidate);
      names.getOrDefault(tag, List.of()).stream()
          .filter(fit)
          .map(name -> new Reading(tag, name, (int) Math.min(Reading.MAX_PENALTY, behind)))
          .filter(reading -> licenses(words, index, reading))
          .findFirst()
          .ifPresent(readings::add);
      if (readings.size() == count) {
        break;
      }
    }
    return readings;
  }

  private static boolean isGeneric(String entry) {
    return entry.startsWith("generic");
  }

  private int prior(Word word, Reading reading) {
    if (isGeneric(reading.entry())) {
      return Dictionary.PRIORS - 1;
    } else if (dictionary.size(word.record) == 0) {
      return UNSEEN;
    }
    return UNSEEN + (dictionary.has(word.record, Dictionary.FREQUENT) ? 2 * SEEN : SEEN);
  }
}
