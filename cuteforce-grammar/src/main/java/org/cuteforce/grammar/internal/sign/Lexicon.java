package org.cuteforce.grammar.internal.sign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cuteforce.derivation.Inventory;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.internal.RuleNames;
import org.cuteforce.grammar.internal.compile.Image;
import org.cuteforce.grammar.internal.compile.Image.Entry;
import org.cuteforce.grammar.internal.unify.Hierarchy;
import org.cuteforce.lexicon.internal.Entries;
import org.cuteforce.text.internal.Forms;
import org.jspecify.annotations.Nullable;

/** Finds lexical entries, by name or by spelling. Immutable. */
final class Lexicon implements Inventory {
  /** An entry that some spelling rules, the innermost first, turn into a form. */
  record Analysis(Entry entry, List<String> rules) {}

  private final List<Entry> generics = new ArrayList<>();

  /** The entries of several words, by the first. */
  private final Map<String, List<Entry>> byFirstWord = new HashMap<>();

  private final Hierarchy types;
  private final Spelling spelling;
  private final Map<String, Entry> byName;
  private final Map<String, List<Entry>> byStem;

  Lexicon(Image image) {
    types = image.signature().types();
    spelling = new Spelling(image);
    byName = new HashMap<>(2 * image.entries().size());
    byStem = new HashMap<>(2 * image.entries().size());
    for (Entry entry : image.entries()) {
      byName.put(entry.name(), entry);
      byStem.computeIfAbsent(key(entry), unused -> new ArrayList<>(1)).add(entry);
      if (entry.generic()) {
        generics.add(entry);
      } else if (entry.words().size() > 1) {
        String first = entry.words().get(0).toLowerCase(Locale.ROOT);
        byFirstWord.computeIfAbsent(first, unused -> new ArrayList<>(1)).add(entry);
      }
    }
  }

  List<Entry> generics() {
    return generics;
  }

  /** Returns the entries of several words that start with one. */
  List<Entry> startingWith(String word) {
    return byFirstWord.getOrDefault(word.toLowerCase(Locale.ROOT), List.of());
  }

  /** Returns the entries, other than generic ones, that a form can be of. */
  List<Analysis> analyses(String form) {
    List<Analysis> analyses = new ArrayList<>();
    for (Spelling.Stem stem : spelling.stems(form)) {
      boolean symbol = stem.letters().isEmpty();
      for (Entry entry : byStem.getOrDefault(symbol ? " " + form : stem.letters(), List.of())) {
        if (!entry.generic() && isWrittenAlike(entry, form)) {
          analyses.add(new Analysis(entry, stem.rules()));
        }
      }
    }
    return analyses;
  }

  /** Returns each set of spelling rules that a form may show, the empty one too. */
  Set<List<String>> spellings(String form) {
    return spelling.stems(form).stream()
        .map(Spelling.Stem::rules)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** The same letters do not make "well" a form of "we'll", nor "nobody" one of "no body". */
  private static boolean isWrittenAlike(Entry entry, String form) {
    String written = written(entry);
    return marks(written).equals(marks(form))
        && (written.indexOf(' ') < 0
            ? form.indexOf(' ') < 0
            : form.length() > Spelling.letters(form).length());
  }

  private static String marks(String text) {
    StringBuilder marks = new StringBuilder();
    text.codePoints()
        .filter(c -> !Character.isLetterOrDigit(c) && c != ' ' && c != '-')
        .forEach(c -> marks.appendCodePoint(c == '’' ? '\'' : c));
    return marks.toString();
  }

  /** Symbols are spelled as the forms are, with ASCII quotation marks and dashes. */
  private static String written(Entry entry) {
    String words =
        entry.words().size() == 1 ? entry.words().get(0) : String.join(" ", entry.words());
    return entry.generic() || Entries.isWord(words)
        ? words
        : Forms.normalize(words, 0, words.length());
  }

  /** Symbols and generic entries go by their spelling as it is. */
  private static String key(Entry entry) {
    String letters = Spelling.letters(written(entry));
    return letters.isEmpty() || entry.generic() ? " " + written(entry) : letters;
  }

  @Nullable Entry find(String name) {
    return byName.get(name);
  }

  /** Returns whether an entry, after some lexical rules, is spelled as a form. */
  boolean spells(Entry entry, List<String> rules, String form) {
    return fits(entry, spelling.stems(form, rules), form);
  }

  private static boolean fits(Entry entry, Set<String> stems, String form) {
    String key = key(entry);
    if (entry.generic()) {
      return stems.stream().anyMatch(stem -> !stem.isEmpty() || Spelling.letters(form).isEmpty());
    }
    return key.startsWith(" ") ? Spelling.letters(form).isEmpty() : stems.contains(key);
  }

  /** Returns the entries of an item's type that can be spelled as its form, its own entry first. */
  List<Entry> candidates(LexicalItem item, String form) {
    Set<String> stems = spelling.stems(form, item.rules());
    Entry own = byName.get(item.entry());
    List<Entry> entries = new ArrayList<>(2);
    int type = types.find(item.type());
    if (own != null && fits(own, stems, form)) {
      entries.add(own);
      add(key(own), own.type(), entries);
    }
    for (String stem : stems) {
      add(stem.isEmpty() ? " " + form : stem, type, entries);
    }
    return entries;
  }

  private void add(String key, int type, List<Entry> entries) {
    for (Entry entry : byStem.getOrDefault(key, List.of())) {
      if (entry.type() == type && !entries.contains(entry)) {
        entries.add(entry);
      }
    }
  }

  @Override
  public Optional<String> typeOf(String entry) {
    return Optional.ofNullable(byName.get(entry)).map(found -> types.name(found.type()));
  }

  @Override
  public int headOf(String rule) {
    return RuleNames.guessHead(rule);
  }
}
