package org.cuteforce.train.internal.corpus;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * The single words of one part of speech in WordNet's database.
 *
 * @param words by their spelling in small letters
 * @param irregular the lemmas of each irregular form
 * @param hypernyms for a set of synonyms, the first that it is a kind or an instance of
 */
public record WordNet(
    NavigableMap<String, Entry> words,
    NavigableMap<String, List<String>> irregular,
    Map<String, String> hypernyms) {
  /** The parts of speech, as the files name them. Sense keys number them in this order, from 1. */
  private static final List<String> PARTS = List.of("noun", "verb", "adj", "adv");

  /** The lexicographers' files of acts, communications, events, transfers and processes. */
  private static final Set<String> ACTIONS = Set.of("04", "10", "11", "21", "22");

  /**
   * A word.
   *
   * @param senses the commonest first
   * @param count how often it occurs in WordNet's tagged texts
   */
  public record Entry(List<Sense> senses, int count) {}

  /**
   * A sense of a word.
   *
   * @param spelling with its capitals
   * @param field the number of its lexicographer's file, such as 28 for {@code noun.time}
   * @param synset the name of its set of synonyms
   */
  public record Sense(String spelling, int field, String synset) {}

  /** Reads {@code noun}, {@code verb}, {@code adj} or {@code adv} from the database's folder. */
  public static WordNet read(Path folder, String part) throws IOException {
    Map<String, Integer> counts = new HashMap<>();
    each(
        folder.resolve("cntlist.rev"),
        row -> {
          int mark = row.get(0).indexOf('%');
          int type = row.get(0).charAt(mark + 1) - '0';
          if (PARTS.get(type == 5 ? 2 : type - 1).equals(part)) { // 5 is a satellite adjective.
            counts.merge(row.get(0).substring(0, mark), Integer.valueOf(row.get(2)), Integer::sum);
          }
        });
    WordNet all = new WordNet(new TreeMap<>(), new TreeMap<>(), new HashMap<>());
    Map<String, Sense> senses = new HashMap<>();
    each(
        folder.resolve("data." + part),
        row -> {
          for (int i = 0; i < Integer.parseInt(row.get(3), 16); i++) {
            String spelling = row.get(4 + 2 * i).replaceFirst("\\(.*", "");
            senses.putIfAbsent(
                row.get(0) + spelling.toLowerCase(Locale.ROOT),
                new Sense(spelling, Integer.parseInt(row.get(1)), row.get(0)));
          }
          int pointer = row.contains("@i") ? row.indexOf("@i") : row.indexOf("@");
          if (pointer > 0) {
            all.hypernyms.put(row.get(0), row.get(pointer + 1));
          }
        });
    each(
        folder.resolve("index." + part),
        row -> {
          String word = row.get(0);
          List<Sense> own =
              row.subList(row.size() - Integer.parseInt(row.get(2)), row.size()).stream()
                  .map(synset -> senses.get(synset + word))
                  .toList();
          if (!word.contains("_")) {
            all.words.put(word, new Entry(List.copyOf(own), counts.getOrDefault(word, 0)));
          }
        });
    each(
        folder.resolve(part + ".exc"),
        row ->
            all.irregular
                .computeIfAbsent(row.get(0), form -> new ArrayList<>())
                .addAll(row.subList(1, row.size())));
    return all;
  }

  /**
   * Returns each noun of action with the verb that it is derived from. Of several, it takes the one
   * that most of its senses point to, and then the shortest.
   */
  public static NavigableMap<String, String> actions(Path folder) throws IOException {
    Map<String, List<String>> verbs = new HashMap<>();
    each(folder.resolve("data.verb"), row -> verbs.put(row.get(0), row));
    Map<String, List<String>> sources = new HashMap<>();
    each(
        folder.resolve("data.noun"),
        row -> {
          // A pointer has its kind, a set, that one's part of speech, and two places among words.
          for (int i = 0; ACTIONS.contains(row.get(1)) && !row.get(i).equals("|"); i++) {
            if (row.get(i).equals("+") && row.get(i + 2).equals("v")) {
              int ends = Integer.parseInt(row.get(i + 3), 16);
              List<String> other = Objects.requireNonNull(verbs.get(row.get(i + 1)));
              sources
                  .computeIfAbsent(row.get(2 + 2 * (ends >> 8)), noun -> new ArrayList<>())
                  .add(other.get(2 + 2 * (ends & 0xFF)).replace('_', ' '));
            }
          }
        });
    NavigableMap<String, String> actions = new TreeMap<>();
    sources.forEach(
        (noun, all) ->
            actions.put(
                noun,
                Collections.min(
                    all,
                    Comparator.comparingInt((String verb) -> -Collections.frequency(all, verb))
                        .thenComparingInt(String::length))));
    actions.keySet().removeIf(noun -> !noun.matches("[a-z]+"));
    return actions;
  }

  /** Gives the fields of each line, but not those of the licence, which are indented. */
  private static void each(Path file, Consumer<List<String>> action) throws IOException {
    int number = 0;
    for (String line : Files.readAllLines(file, StandardCharsets.ISO_8859_1)) {
      number++;
      try {
        if (!line.isEmpty() && !line.startsWith(" ")) {
          action.accept(List.of(line.strip().split(" ", -1)));
        }
      } catch (RuntimeException e) {
        throw new IOException(file + ":" + number + ": not a line of WordNet's database", e);
      }
    }
  }
}
