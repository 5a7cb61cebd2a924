package org.cuteforce.train.internal.lemma;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.cuteforce.lemma.internal.Edits;
import org.cuteforce.lemma.internal.Lemmatizer;
import org.cuteforce.text.Token;
import org.cuteforce.text.internal.Forms;
import org.cuteforce.train.corpus.GoldDependencies;
import org.cuteforce.train.internal.corpus.WordNet;
import org.cuteforce.ud.UdWord;

/**
 * Collects the lemma of every form that the sources know, and lists those that the lemmatizer would
 * not find by itself. A treebank's conventions prevail over the dictionaries.
 */
public final class LemmaTable {
  private final NavigableMap<Lemmatizer.Key, String> wanted = new TreeMap<>();
  private final NavigableMap<Lemmatizer.Key, String> table = new TreeMap<>();
  private final Map<String, Paradigms> classes;

  private LemmaTable(Path wordnet) throws IOException {
    WordNet graded = WordNet.read(wordnet, "adj");
    WordNet adverbs = WordNet.read(wordnet, "adv");
    adverbs.words().forEach(graded.words()::putIfAbsent);
    adverbs.irregular().forEach(graded.irregular()::putIfAbsent);
    classes =
        Map.of(
            "noun", new Paradigms(WordNet.read(wordnet, "noun"), "s"),
            "verb", new Paradigms(WordNet.read(wordnet, "verb"), "s", "ed", "ing"),
            "adjective", new Paradigms(graded, "er", "est"));
  }

  /** Builds a lemmatizer from WordNet's folder, the ERG's irregular forms, and a treebank. */
  public static Lemmatizer build(Path wordnet, Path irregs, List<GoldDependencies> treebank)
      throws IOException {
    LemmaTable builder = new LemmaTable(wordnet);
    builder.addIrregular(irregs);
    treebank.stream()
        .flatMap(gold -> gold.words().stream())
        .filter(word -> word.xpos().matches("NNS?|VB.?|JJ.?"))
        .forEach(word -> builder.paradigms(word.xpos()).use(word.lemma()));
    builder.addClass(List.of("NN"), List.of("NNS"));
    builder.addClass(List.of("VB", "VBP"), List.of("VBD", "VBN", "VBG", "VBZ"));
    builder.addClass(List.of("JJ", "RB"), List.of("JJR", "JJS", "RBR", "RBS"));
    builder.addCapitals("NN");
    builder.addCapitals("JJ");
    // These modals are clipped before "n't", which a treebank may be too small to show.
    Map.of("ca", "can", "wo", "will", "sha", "shall")
        .forEach((form, lemma) -> builder.wanted.put(new Lemmatizer.Key(form, "MD"), lemma));
    builder.addTreebank(treebank);
    WordNet.actions(wordnet)
        .forEach(
            (noun, verb) -> builder.table.put(new Lemmatizer.Key(noun, Lemmatizer.ACTION), verb));
    return builder.listMisses();
  }

  private Paradigms paradigms(String tag) {
    return Objects.requireNonNull(classes.get(Lemmatizer.classOf(tag)));
  }

  /** A line has a form, a lexical rule and a stem. Other rules derive words, or drop a g. */
  private void addIrregular(Path irregs) throws IOException {
    for (String line : Files.readAllLines(irregs)) {
      String[] fields = line.strip().toLowerCase(Locale.ROOT).split("\\s+", -1);
      if (fields.length == 3 && fields[1].matches("n_pl.*|v_(pst|psp|prp|3s-fin)_olr")) {
        paradigms(fields[1].startsWith("n") ? "NN" : "VB").add(fields[0], fields[2]);
      }
    }
  }

  private void addClass(List<String> plain, List<String> inflected) {
    Paradigms paradigms = paradigms(plain.get(0));
    Lemmatizer rules = Lemmatizer.of(new TreeMap<>());
    paradigms
        .lemmas()
        .forEach(
            (form, lemma) -> {
              boolean isWord = paradigms.isWord(form);
              inflected.forEach(tag -> wanted.put(new Lemmatizer.Key(form, tag), lemma));
              if (isWord) {
                plain.forEach(tag -> wanted.put(new Lemmatizer.Key(form, tag), form));
              }
              // A line for the whole class also mends a tagger's wrong choice within it.
              boolean isOnlyInflected =
                  paradigms.count(lemma) > 0
                      && classes.values().stream().allMatch(any -> any.count(form) < 0);
              boolean isComparative = isOnlyInflected && plain.contains("JJ");
              // A tagger takes a word that it has not seen for a noun: "the bravest", "she knelt".
              if (isOnlyInflected
                  && (isComparative
                      ? form.endsWith("est")
                      : paradigms.isIrregular(form) && !form.matches(".*(ing|ed|s)"))) {
                wanted.putIfAbsent(new Lemmatizer.Key(form, "NN"), lemma);
              }
              if (isComparative
                  || (paradigms.isIrregular(form) && !lemma.equals(form))
                  || !rules.lemma(form, inflected.get(0)).equals(lemma)) {
                table.put(new Lemmatizer.Key(form, Lemmatizer.classOf(plain.get(0))), lemma);
              }
            });
  }

  /** Tells <i>Victorian</i> from <i>Human</i>, and the shouted <i>FOOD</i> from <i>DNA</i>. */
  private void addCapitals(String tag) {
    paradigms(tag)
        .words
        .forEach(
            (word, entry) -> {
              String usual = entry.senses().get(0).spelling();
              String initial = Edits.apply(Edits.CAPITALIZE, word);
              if (tag.equals("JJ") || entry.count() > 0) {
                wanted.put(
                    new Lemmatizer.Key(initial, tag), usual.equals(initial) ? initial : word);
              }
              if (tag.equals("NN") && entry.count() > 0 && word.length() > 3) {
                wanted.put(new Lemmatizer.Key(word.toUpperCase(Locale.ROOT), tag), usual);
              }
            });
  }

  private void addTreebank(List<GoldDependencies> treebank) {
    Map<Lemmatizer.Key, NavigableMap<String, Integer>> seen = new HashMap<>();
    for (GoldDependencies gold : treebank) {
      for (int i = 0; i < gold.words().size(); i++) {
        UdWord word = gold.words().get(i);
        Token token = gold.sentence().tokens().get(i);
        Lemmatizer.Key key =
            new Lemmatizer.Key(
                Forms.normalize(gold.sentence().text(), token.begin(), token.end()), word.xpos());
        // One writer's "loose" for "lose" says nothing of the word "loose".
        boolean misleads =
            word.features().contains("Typo")
                && wanted.containsKey(
                    new Lemmatizer.Key(key.form().toLowerCase(Locale.ROOT), key.tag()));
        if (!misleads && !word.lemma().equals("_")) {
          seen.computeIfAbsent(key, any -> new TreeMap<>()).merge(word.lemma(), 1, Integer::sum);
        }
      }
    }
    seen.forEach(
        (key, lemmas) ->
            wanted.put(
                key, Collections.max(lemmas.entrySet(), Map.Entry.comparingByValue()).getKey()));
  }

  /** A new line may mislead the rules about another word, so this goes on until none is added. */
  private Lemmatizer listMisses() {
    while (true) {
      Lemmatizer lemmatizer = Lemmatizer.of(table);
      int size = table.size();
      wanted.forEach(
          (key, lemma) -> {
            if (!lemmatizer.lemma(key.form(), key.tag()).equals(lemma)) {
              table.put(key, lemma);
            }
          });
      if (table.size() == size) {
        return lemmatizer;
      }
    }
  }
}
