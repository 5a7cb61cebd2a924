package org.cuteforce.grammar.internal.sign;

import java.util.stream.Stream;
import java.util.Set;
import java.util.Map;
import java.util.List;
import java.util.LinkedHashSet;
import java.util.LinkedHashMap;
import org.cuteforce.grammar.internal.compile.Image;
import java.util.HashMap;
import org.cuteforce.parse.internal.CompleteSearch;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.text.Token;
/** Finds every sign that the entries and the lexical rules have for a word. Not thread-safe. */
final class LexicalParser {
  /** The most lexical rules on a word, which ends a chain of rules that feed each other. */
  private static final int MAX_RULES = 8;

  private static final int MAX_REMEMBERED = 5000;
  private static final int LONGEST_REMEMBERED = 100;

  /** A sign, and the leaf that stands for it. */
  record Word(Sign sign, LexicalItem leaf) {}

  private record Form(String text, boolean initial, boolean isWhole) {}

  private final Tables tables;
  private final SignBuilder builder;
  private final Filters filters;
  private final LexicalFilter filter;
  private final List<Rule> rules;

  /** For each form, the entries that have led to a word, each with the rules of spelling. */
  private final Map<Form, Set<Lexicon.Analysis>> known = new HashMap<>();

  LexicalParser(Tables tables, SignBuilder builder, Filters filters) {
    this.tables = tables;
    this.builder = builder;
    this.filters = filters;
    filter = new LexicalFilter(tables, builder);
    rules = tables.numbered.stream().filter(rule -> rule.arity() == 1 && rule.instance().lexical()).toList();
  }

  List<Word> words(CompleteSearch.Piece piece) {
    Form form = new Form(piece.form(), piece.initial(), piece.isWhole());
    Set<Lexicon.Analysis> tried = known.get(form);
    Set<Lexicon.Analysis> fruitful = new LinkedHashSet<>();
    Map<LexicalItem, Word> words = new LinkedHashMap<>();
    for (Lexicon.Analysis analysis : tried == null ? analyses(form) : tried) {
      int before = words.size();
      Token span = piece.span();
      Sign bare =
          builder.word(analysis.entry(), List.of(), form.text(), form.initial(), span.begin(), span.end());
      if (bare != null) {
        bare.idiomatic = tables.idioms.isIdiomatic(analysis.entry());
        derive(bare, analysis, List.of(), form, words);
      }
      if (words.size() > before) {
        fruitful.add(analysis);
      }
    }
    if (known.size() == MAX_REMEMBERED) {
      known.clear();
    }
    if (form.text().length() <= LONGEST_REMEMBERED) {
      known.put(form, fruitful);
    }
    return List.copyOf(words.values());
  }

  private Set<Lexicon.Analysis> analyses(Form form) {
    Set<Lexicon.Analysis> all = new LinkedHashSet<>(tables.lexicon.analyses(form.text()));
    if (form.isWhole()) {
      Set<List<String>> spellings = tables.lexicon.spellings(form.text());
      for (Image.Entry generic : tables.lexicon.generics()) {
        int[] bare = builder.frozen(generic, List.of(), form.text(), form.initial());
        if (bare.length > 0 && filter.objection(generic, bare, form.text(), form.initial()) == null) {
          spellings.forEach(chain -> all.add(new Lexicon.Analysis(generic, chain)));
        }
      }
    }
    return all;
  }

  /** Applies each rule of spelling that the form calls for once, and the others at will. */
  private void derive(
      Sign sign, Lexicon.Analysis analysis, List<String> chain, Form form, Map<LexicalItem, Word> words) {
    Image.Entry entry = analysis.entry();
    if (chain.containsAll(analysis.rules()) && isWord(sign, entry, chain, form)) {
      String type = tables.signature.name(entry.type());
      LexicalItem leaf = new LexicalItem(sign.begin, sign.end, entry.name(), type, chain);
      words.putIfAbsent(leaf, new Word(sign, leaf));
    }
    for (Rule rule : chain.size() < MAX_RULES ? rules : List.<Rule>of()) {
      boolean isDue = analysis.rules().contains(rule.name()) && !chain.contains(rule.name());
      Sign mother =
          (rule.instance().affix() == null || isDue) && filters.admit(rule, 0, sign)
              ? builder.apply(rule, sign, null)
              : null;
      if (mother != null) {
        derive(mother, analysis, Stream.concat(chain.stream(), Stream.of(rule.name())).toList(), form, words);
      }
    }
  }

  private boolean isWord(Sign sign, Image.Entry entry, List<String> chain, Form form) {
    return tables.lexicon.spells(entry, chain, form.text())
        && (!entry.generic()
            || filter.objection(entry, builder.unifier.freeze(sign.node), form.text(), form.initial()) == null);
  }
}
