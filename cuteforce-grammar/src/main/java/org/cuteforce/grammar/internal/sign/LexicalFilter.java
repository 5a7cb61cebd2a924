package org.cuteforce.grammar.internal.sign;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.cuteforce.grammar.internal.compile.Image;
import org.cuteforce.grammar.internal.mapping.ChartRule;
import org.jspecify.annotations.Nullable;

/**
 * The rules of lexical filtering, by which a generic entry gives way to what else the grammar makes
 * of the word. Not thread-safe.
 */
final class LexicalFilter {
  private static final int MAX_REMEMBERED = 2000;

  private final Tables tables;
  private final SignBuilder builder;

  /** The generic entries that take each kind of token, whatever its tag. */
  private final IdentityHashMap<int[], List<Lexicon.Analysis>> takers = new IdentityHashMap<>();

  LexicalFilter(Tables tables, SignBuilder builder) {
    this.tables = tables;
    this.builder = builder;
  }

  /** Returns why the frozen sign of a word is removed; null if it stays. */
  @Nullable String objection(Image.Entry entry, int[] sign, String form, boolean initial) {
    List<ChartRule> rules = new ArrayList<>();
    for (ChartRule rule : entry.generic() ? tables.filters : List.<ChartRule>of()) {
      if (rule.matches(builder.unifier, List.of(sign))) {
        if (rule.arity() == 1) {
          return rule.name() + " removes it";
        }
        rules.add(rule);
      }
    }
    if (rules.isEmpty()) {
      return null;
    }
    for (Lexicon.Analysis rival : rivals(entry, form, initial)) {
      int[] other = builder.frozen(rival.entry(), rival.rules(), form, initial);
      for (int i = 0; other.length > 0 && i < rules.size(); i++) {
        if (rules.get(i).matches(builder.unifier, List.of(sign, other))) {
          return rules.get(i).name() + " removes it in favour of " + rival.entry().name();
        }
      }
    }
    return null;
  }

  /**
   * A word has the one tag that its entry asks for, so entries that ask for a tag are no rivals.
   */
  private List<Lexicon.Analysis> rivals(Image.Entry entry, String form, boolean initial) {
    List<Lexicon.Analysis> rivals = new ArrayList<>(tables.lexicon.analyses(form));
    if (!builder.tag(entry).isEmpty()) {
      if (takers.size() > MAX_REMEMBERED) {
        takers.clear();
      }
      for (int[] kind : builder.tokens.kinds(form, builder.tag(entry), initial)) {
        rivals.addAll(takers.computeIfAbsent(kind, this::takers));
      }
    }
    return rivals;
  }

  private List<Lexicon.Analysis> takers(int[] kind) {
    return tables.lexicon.generics().stream()
        .filter(generic -> builder.tag(generic).isEmpty() && builder.takes(generic, kind))
        .map(generic -> new Lexicon.Analysis(generic, List.of()))
        .toList();
  }
}
