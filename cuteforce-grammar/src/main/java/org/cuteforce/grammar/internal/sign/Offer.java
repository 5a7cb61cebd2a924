package org.cuteforce.grammar.internal.sign;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.grammar.internal.compile.Image;
import org.cuteforce.grammar.internal.tdl.Affix;
import org.cuteforce.grammar.internal.unify.Unifier;
import org.cuteforce.lexicon.internal.Entries;

/** Answers the supertagger's questions about the lexicon. Not thread-safe. */
record Offer(Tables tables, Words words) implements Entries {
  @Override
  public List<Entry> of(String form) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (Lexicon.Analysis analysis : tables.lexicon.analyses(form)) {
      entries.computeIfAbsent(
          analysis.entry().name(), unused -> describe(analysis.entry(), hasPrefix(analysis)));
    }
    return List.copyOf(entries.values());
  }

  @Override
  public List<Entry> generics() {
    return tables.lexicon.generics().stream().map(entry -> describe(entry, false)).toList();
  }

  private boolean hasPrefix(Lexicon.Analysis analysis) {
    Rule inner = analysis.rules().isEmpty() ? null : tables.rule(analysis.rules().get(0));
    Affix affix = inner == null ? null : inner.instance().affix();
    return affix != null && affix.prefix();
  }

  private Entry describe(Image.Entry entry, boolean prefixed) {
    return new Entry(
        entry.name(),
        tables.signature.name(entry.type()),
        tables.idioms.predicateOf(entry),
        prefixed);
  }

  @Override
  public int longest(String word, Predicate<Entry> test) {
    int longest = 1;
    for (Image.Entry entry : tables.lexicon.startingWith(word)) {
      if (entry.words().size() > longest && test.test(describe(entry, false))) {
        longest = entry.words().size();
      }
    }
    return longest;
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
