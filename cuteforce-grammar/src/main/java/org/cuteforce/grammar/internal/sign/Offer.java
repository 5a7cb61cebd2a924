package org.cuteforce.grammar.internal.sign;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.grammar.internal.compile.Image;
import org.cuteforce.grammar.internal.unify.Unifier;
import org.cuteforce.tag.internal.Entries;

/** Answers the supertagger's questions about the lexicon. Not thread-safe. */
final class Offer implements Entries {
  private final Tables tables;
  private final Words words;

  Offer(Tables tables, Words words) {
    this.tables = tables;
    this.words = words;
  }

  @Override
  public List<Entry> of(String form) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (Lexicon.Analysis analysis : tables.lexicon.analyses(form)) {
      entries.computeIfAbsent(analysis.entry().name(), unused -> describe(analysis.entry()));
    }
    return List.copyOf(entries.values());
  }

  @Override
  public List<Entry> generics() {
    return tables.lexicon.generics().stream().map(this::describe).toList();
  }

  private Entry describe(Image.Entry entry) {
    return new Entry(
        entry.name(), tables.signature.name(entry.type()), tables.idioms.predicateOf(entry));
  }

  @Override
  public int longest(String word) {
    return tables.lexicon.longest(word);
  }

  @Override
  public List<List<String>> idiomsFrom(String predicate) {
    return tables.idioms.startingWith(predicate);
  }

  @Override
  public boolean spells(String entry, List<String> rules, String form) {
    Image.Entry found = tables.lexicon.find(entry);
    return found != null && tables.lexicon.spells(found, rules, form);
  }

  @Override
  public boolean licenses(LexicalItem item, String form, boolean initial) {
    try {
      return words.exists(item, form, initial);
    } catch (Unifier.TooLargeException e) {
      return false;
    }
  }
}
