package org.cuteforce.train.internal.semantics;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.cuteforce.grammar.internal.compile.Image;
import org.cuteforce.grammar.internal.sign.Probe;
import org.cuteforce.mrs.internal.compose.Template;
import org.cuteforce.mrs.internal.compose.Vocabulary;

/** Reads the semantics of each lexical entry off the grammar, and finds each type's usual one. */
final class VocabularyBuilder {
  /** Spells a generic entry, so that what it takes from its spelling shows. */
  private static final String ANY_WORD = "Qzqz";

  private final List<Template> templates = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<String, Meaning> entries = new LinkedHashMap<>();

  /** For each type, how many of its entries have each meaning, apart from their lemmas. */
  private final Map<String, Map<Meaning, Integer>> types = new TreeMap<>();

  private record Meaning(int template, List<String> strings) {}

  VocabularyBuilder(Image image, Observer observer) {
    for (Image.Entry entry : image.entries()) {
      observer.probe.clear();
      String form = entry.generic() ? ANY_WORD : String.join(" ", entry.words());
      int sign = observer.probe.word(entry.name(), form, 0);
      if (sign != Probe.NONE) {
        add(entry, image.signature().name(entry.type()), observer.word(sign));
      }
    }
  }

  private void add(Image.Entry entry, String type, Template own) {
    List<String> strings = new ArrayList<>();
    List<String> general = new ArrayList<>();
    List<Template.Relation> relations = new ArrayList<>();
    for (Template.Relation relation : own.relations()) {
      boolean spelled = relation.predicate().startsWith("_");
      if (spelled) {
        strings.add(
            relation.predicate().replace(ANY_WORD.toLowerCase(Locale.ROOT), Vocabulary.FORM));
        general.add(
            strings
                .get(strings.size() - 1)
                .replaceFirst("^_[^_]+(?=_[nva](_|$))", "_" + Vocabulary.FORM));
      }
      if (!relation.constant().isEmpty()) {
        strings.add(
            relation.constant().equalsIgnoreCase(ANY_WORD) ? Vocabulary.FORM : relation.constant());
        general.add(Vocabulary.FORM);
      }
      relations.add(
          new Template.Relation(
              spelled ? Template.FROM_ENTRY : relation.predicate(),
              relation.constant().isEmpty() ? "" : Template.FROM_ENTRY,
              relation.label(),
              relation.roles(),
              relation.cells(),
              Template.WHOLE));
    }
    Template template =
        new Template(own.values(), own.slots(), own.shares(), relations, own.links());
    int number = numbers.computeIfAbsent(Templates.key(template), key -> templates.size());
    if (number == templates.size()) {
      templates.add(template);
    }
    entries.put(entry.name(), new Meaning(number, strings));
    types
        .computeIfAbsent(type, key -> new LinkedHashMap<>())
        .merge(new Meaning(number, general), 1, Integer::sum);
  }

  /** Returns the first predicate of an entry that is spelled as a word is, or nothing. */
  String keyOf(String entry) {
    Meaning meaning = entries.get(entry);
    return meaning == null
        ? ""
        : meaning.strings().stream()
            .filter(string -> string.startsWith("_"))
            .findFirst()
            .orElse("");
  }

  Vocabulary build() {
    Map<String, Meaning> all = new LinkedHashMap<>();
    // The largest type stands in for an unknown one.
    types.entrySet().stream()
        .sorted(
            Comparator.comparingInt(
                type -> -type.getValue().values().stream().reduce(0, Integer::sum)))
        .forEachOrdered(
            type ->
                all.put(Vocabulary.TYPE + type.getKey(), SenseCounts.commonest(type.getValue())));
    all.putAll(entries);
    List<String> strings = new ArrayList<>();
    IntList starts = new IntArrayList();
    for (Meaning meaning : all.values()) {
      starts.add(strings.size());
      strings.addAll(meaning.strings());
    }
    return new Vocabulary(
        templates,
        all.keySet().toArray(new String[0]),
        all.values().stream().mapToInt(Meaning::template).toArray(),
        starts.toIntArray(),
        strings.toArray(new String[0]));
  }
}
