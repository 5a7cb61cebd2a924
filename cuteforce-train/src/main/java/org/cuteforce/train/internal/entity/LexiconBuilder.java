package org.cuteforce.train.internal.entity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cuteforce.entity.internal.Gender;
import org.cuteforce.entity.internal.Lexicon;
import org.cuteforce.entity.internal.Lexicon.Entry;
import org.cuteforce.train.internal.corpus.WordNet;
import org.cuteforce.train.internal.corpus.WordNet.Sense;
import org.cuteforce.train.internal.entity.GenderClues.Sort;

/**
 * Takes the classes of nouns from WordNet, and the genders of names from prose. Not thread-safe.
 */
public final class LexiconBuilder {
  /** WordNet's files. */
  private static final int GROUPS = 14;

  private static final int LOCATIONS = 15;
  private static final int PERSONS = 18;

  /** The most words from a name to a pronoun that counts for it. */
  private static final int REACH = 25;

  /** The fewest pronouns that tell who goes with a word. */
  private static final int FILLERS = 4;

  private static final Set<String> ABBREVIATED = Set.of("mr", "mrs", "ms");
  private static final Set<String> HE = Set.of("he", "his", "him", "himself");
  private static final Set<String> SHE = Set.of("she", "her", "herself");

  private static final class Counts {
    int all;
    final GenderClues clues = new GenderClues();
  }

  private final WordNet nouns;
  private final Set<String> organizations;
  private final Map<String, Counts> counts = new HashMap<>();

  /**
   * For a place beside a word, how often <i>he</i> or <i>she</i> is there, and how often <i>it</i>.
   */
  private final Map<String, int[]> fillers = new HashMap<>();

  public LexiconBuilder(WordNet nouns) {
    this.nouns = nouns;
    WordNet.Entry word = nouns.words().get("organization");
    organizations = word == null ? Set.of() : Set.of(word.senses().get(0).synset());
  }

  /**
   * Counts the first <i>he</i> or <i>she</i> after each run of capitalized words for its first, and
   * a title for the word after it.
   */
  public void add(String paragraph) {
    List<Counts> names = new ArrayList<>();
    List<Integer> places = new ArrayList<>();
    int runEnd = -2;
    String before = "";
    Gender title = Gender.UNKNOWN;
    for (int i = 0, place = 0; i < paragraph.length(); i++) {
      int begin = i;
      while (i < paragraph.length() && Character.isLetter(paragraph.charAt(i))) {
        i++;
      }
      if (i == begin) {
        continue;
      }
      String word = paragraph.substring(begin, i).toLowerCase(Locale.ROOT);
      Counts own = counts.computeIfAbsent(word, unused -> new Counts());
      own.all++;
      place++;
      addFiller(before, word);
      before = i < paragraph.length() && paragraph.charAt(i) == ' ' ? word : "";
      if (title.isStated() && Character.isUpperCase(paragraph.charAt(begin))) {
        own.clues.add(Sort.TITLE, title == Gender.FEMALE);
      }
      boolean leads =
          paragraph.startsWith(" ", i)
              || paragraph.startsWith(", ", i)
              || (ABBREVIATED.contains(word) && paragraph.startsWith(". ", i));
      title = leads ? Gender.statedBy(word) : Gender.UNKNOWN;
      if (HE.contains(word) || SHE.contains(word)) {
        for (int n = 0; n < names.size(); n++) {
          // A paragraph's first words are its topic, however far the pronoun is.
          boolean isTopic = places.get(n) == 1;
          Sort sort = isTopic ? Sort.TOPIC : n == names.size() - 1 ? Sort.NEAR : Sort.FAR;
          if (isTopic || place - places.get(n) <= REACH) {
            names.get(n).clues.add(sort, SHE.contains(word));
          }
        }
        names.clear();
        places.clear();
      } else if (Character.isUpperCase(paragraph.charAt(begin))) {
        if (begin != runEnd + 1) {
          names.add(own);
          places.add(place);
        }
        runEnd = i;
      }
    }
  }

  private void addFiller(String before, String word) {
    String place =
        switch (before) {
          case "he", "she", "it" -> Lexicon.SUBJECT_OF + word;
          case "his", "its" -> Lexicon.OWNER_OF + word;
          default -> "";
        };
    if (!place.isEmpty()) {
      fillers.computeIfAbsent(place, unused -> new int[2])[before.startsWith("it") ? 1 : 0]++;
    } else if (word.equals("him") || word.equals("it")) {
      fillers
          .computeIfAbsent(Lexicon.OBJECT_OF + before, unused -> new int[2])[
          word.equals("it") ? 1 : 0]++;
    }
  }

  /** Returns the words that the prose or WordNet's own texts have. */
  public Lexicon build() {
    Map<String, Entry> common = new HashMap<>();
    Map<String, Entry> names = new HashMap<>();
    counts.forEach(
        (word, count) -> {
          if (count.clues.gender() != Gender.UNKNOWN) {
            names.put(word, entry(List.of(), count.clues.gender()));
          }
        });
    nouns
        .words()
        .forEach(
            (word, entry) -> {
              Counts count = counts.getOrDefault(word, new Counts());
              if (count.all + entry.count() > 1 || counts.containsKey(word + "s")) {
                List<Sense> small =
                    entry.senses().stream().filter(sense -> sense.spelling().equals(word)).toList();
                List<Sense> capital =
                    entry.senses().stream()
                        .filter(sense -> !sense.spelling().equals(word))
                        .toList();
                common.put(word, entry(small.isEmpty() ? capital : small, Gender.UNKNOWN));
                if (!capital.isEmpty()) {
                  names.put(word, entry(capital, count.clues.gender()));
                }
              }
            });
    fillers.forEach(
        (place, count) -> {
          if (count[0] + count[1] >= FILLERS) {
            int level = 1 + 5 * (count[0] + 1) / (count[0] + count[1] + 2);
            common.put(place, new Entry(level, "other", 0, Gender.UNKNOWN, 0));
          }
        });
    return Lexicon.of(common, names);
  }

  private Entry entry(List<Sense> senses, Gender gender) {
    if (senses.isEmpty()) {
      return new Entry(0, "other", 0, gender, 0);
    }
    int traits = 0;
    for (Sense sense : senses.subList(0, Math.min(3, senses.size()))) {
      traits |= sense.field() == PERSONS ? Entry.PERSON : sense.field() == GROUPS ? Entry.GROUP : 0;
    }
    Sense first = senses.get(0);
    Sense second = senses.get(Math.min(1, senses.size() - 1));
    String parent = nouns.hypernyms().getOrDefault(first.synset(), "");
    long lineage = 0;
    for (String synset :
        List.of(
            nouns.hypernyms().getOrDefault(parent, ""), parent, second.synset(), first.synset())) {
      lineage =
          lineage << Character.SIZE
              | (synset.isEmpty() ? 0 : 1 + Math.floorMod(synset.hashCode(), Character.MAX_VALUE));
    }
    String type = type(first, second);
    return new Entry(
        first.field(),
        type,
        type.equals("person") ? traits | Entry.PERSON : traits,
        gender,
        lineage);
  }

  private String type(Sense first, Sense second) {

    // WordNet files these two under its most general words, and under groups.
    if (first.field() == PERSONS || List.of("person", "people").contains(first.spelling())) {
      return "person";
    } else if (first.field() == LOCATIONS
        || (first.field() == GROUPS && second.field() == LOCATIONS)) {
      return "location";
    }
    String synset = first.synset();
    for (int steps = 0; synset != null && steps < nouns.hypernyms().size(); steps++) {
      if (organizations.contains(synset)) {
        return "organization";
      }
      synset = nouns.hypernyms().get(synset);
    }
    return "other";
  }
}
