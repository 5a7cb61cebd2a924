package org.cuteforce.grammar.internal.sign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cuteforce.derivation.Inventory;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.internal.RuleNames;
import org.cuteforce.grammar.internal.compile.Image;
import org.cuteforce.grammar.internal.compile.Image.Entry;
import org.cuteforce.grammar.internal.unify.Hierarchy;
import org.jspecify.annotations.Nullable;

/** Finds lexical entries, by name or by spelling. Immutable. */
final class Lexicon implements Inventory {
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
    }
  }

  private static String written(Entry entry) {
    return entry.words().size() == 1 ? entry.words().get(0) : String.join(" ", entry.words());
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
    return entry.generic()
        || (key.startsWith(" ") ? Spelling.letters(form).isEmpty() : stems.contains(key));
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
