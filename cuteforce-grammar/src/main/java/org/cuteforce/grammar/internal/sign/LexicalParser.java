package org.cuteforce.grammar.internal.sign;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.grammar.internal.compile.Image;
import org.cuteforce.grammar.internal.tdl.Affix;
import org.cuteforce.grammar.internal.unify.Hierarchy;
import org.cuteforce.lexicon.internal.Entries;
import org.cuteforce.parse.internal.CompleteSearch;
import org.cuteforce.text.Token;
import org.jspecify.annotations.Nullable;

/** Finds every sign that the entries and the lexical rules have for a word. Not thread-safe. */
final class LexicalParser {
  /** The most lexical rules on a word, which ends a chain of rules that feed each other. */
  private static final int MAX_RULES = 8;

  private static final Pattern CLOSING = Pattern.compile("[.,;?!)\\]”\"]");
  private static final Pattern OPENING = Pattern.compile("[(\\[“\"]");

  private static final Pattern BEFORE_OPENING = Pattern.compile("[-(\\[{\"']*");

  /** After any other token, such as <i>%</i> or <i>n't</i>, a mark stands apart. */
  private static final Pattern BEFORE_CLOSING = Pattern.compile("[\\p{L}\\d,.]+|[?!;\")\\]]+");

  private static final Pattern NO_MARK = Pattern.compile("[!?][^\\\\]|[\\\\*\\p{L}-]");
  private static final int MAX_REMEMBERED = 5000;
  private static final int LONGEST_REMEMBERED = 100;

  /** A sign, and the leaf that stands for it. */
  record Word(Sign sign, LexicalItem leaf) {}

  private record Form(
      String text, String marks, boolean initial, boolean isWhole, boolean isName) {}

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
    rules =
        tables.numbered.stream()
            .filter(rule -> rule.arity() == 1 && rule.instance().lexical())
            .toList();
  }

  List<Word> words(CompleteSearch.Piece piece) {
    Form form =
        new Form(piece.form(), piece.marks(), piece.initial(), piece.isWhole(), piece.isName());
    Set<Lexicon.Analysis> tried = known.get(form);
    Set<Lexicon.Analysis> fruitful = new LinkedHashSet<>();
    Map<LexicalItem, Word> words = new LinkedHashMap<>();
    for (Lexicon.Analysis analysis : tried == null ? analyses(form) : tried) {
      int before = words.size();
      Token span = piece.span();
      Sign bare =
          builder.word(
              analysis.entry(), List.of(), form.text(), form.initial(), span.begin(), span.end());
      bare = bare == null || !facesRightly(analysis.entry(), piece) ? null : placed(bare, piece);
      if (bare != null) {
        bare.idiomatic = tables.idioms.isIdiomatic(analysis.entry());
        derive(bare, analysis, List.of(), form, words);
      }
      if (words.size() > before || !Entries.isWord(form.text())) {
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
    // The capital that opens a sentence makes no name of a known word, unless the tagger says so.
    boolean isKnown =
        form.initial()
            && !form.isName()
            && !all.isEmpty()
            && form.text().matches("\\p{Lu}\\p{Ll}*+");
    if (form.isWhole() && !isKnown) {
      Set<List<String>> spellings = tables.lexicon.spellings(form.text());
      for (Image.Entry generic : tables.lexicon.generics()) {
        int[] bare = builder.frozen(generic, List.of(), form.text(), form.initial());
        if (bare.length > 0
            && filter.objection(generic, bare, form.text(), form.initial()) == null) {
          spellings.forEach(chain -> all.add(new Lexicon.Analysis(generic, chain)));
        }
      }
    }
    return all;
  }

  /** Applies each rule of spelling that the form calls for once, and the others at will. */
  private void derive(
      Sign sign,
      Lexicon.Analysis analysis,
      List<String> chain,
      Form form,
      Map<LexicalItem, Word> words) {
    Image.Entry entry = analysis.entry();
    if (chain.containsAll(analysis.rules()) && isWord(sign, entry, chain, form)) {
      String type = tables.signature.name(entry.type());
      LexicalItem leaf = new LexicalItem(sign.begin, sign.end, entry.name(), type, chain);
      words.putIfAbsent(leaf, new Word(sign, leaf));
    }
    for (Rule rule : chain.size() < MAX_RULES ? rules : List.<Rule>of()) {
      boolean isDue =
          !chain.contains(rule.name())
              && (analysis.rules().contains(rule.name())
                  ? marksOf(rule)
                      .anyMatch(
                          marks -> marks.chars().allMatch(mark -> form.text().indexOf(mark) >= 0))
                  : !form.marks().isBlank()
                      && marksOf(rule)
                          .anyMatch(marks -> !marks.isEmpty() && form.marks().contains(marks)));
      Sign mother =
          (rule.instance().affix() == null || isDue) && filters.admit(rule, 0, sign)
              ? builder.apply(rule, sign, null)
              : null;
      if (mother != null) {
        derive(
            mother,
            analysis,
            Stream.concat(chain.stream(), Stream.of(rule.name())).toList(),
            form,
            words);
      }
    }
  }

  /**
   * Returns the marks in each of a rule's affixes. Spelling compares only letters, by which
   * <i>dogs</i> would be a form of <i>dog(s)</i> too.
   */
  private static Stream<String> marksOf(Rule rule) {
    Affix affix = rule.instance().affix();
    return affix == null
        ? Stream.empty()
        : IntStream.range(0, affix.patterns().size() / 2)
            .mapToObj(i -> NO_MARK.matcher(affix.patterns().get(2 * i + 1)).replaceAll(""));
  }

  /**
   * A straight quotation mark has the entries of both curly ones, of which its place allows one.
   */
  private static boolean facesRightly(Image.Entry entry, CompleteSearch.Piece piece) {
    boolean opens = mayOpen(piece);
    return switch (String.join(" ", entry.words())) {
      case "“", "‘" -> opens || (piece.before().isEmpty() && !piece.leads());
      case "”", "’" -> !opens || !piece.before().isEmpty();
      default -> true;
    };
  }

  private static boolean mayOpen(CompleteSearch.Piece piece) {
    return piece.leads() && BEFORE_OPENING.matcher(piece.before()).matches();
  }

  /**
   * Tells a punctuation mark whether it is written onto its word. The ERG has a rule for each case,
   * and learns which from token mapping over the whole sentence. Other grammars lack the features.
   */
  private @Nullable Sign placed(Sign mark, CompleteSearch.Piece piece) {
    if (Entries.isWord(piece.form())) {
      return mark;
    }
    boolean opens =
        piece.before().isEmpty() && piece.leads() && OPENING.matcher(piece.form()).matches();
    boolean closes =
        CLOSING.matcher(piece.form()).matches() && BEFORE_CLOSING.matcher(piece.before()).matches();
    boolean isAlone =
        piece.form().equals("-")
            || piece.before().equals("%")
            || (piece.before().isEmpty() && !piece.leads());
    if (!closes && !opens && !isAlone) {
      return mark;
    }
    int type = tables.signature.types().find(isAlone ? "bracket_null" : "bracket_nonnull");
    boolean fits = true;
    for (String side : isAlone ? List.of("LD", "RD") : List.of(closes ? "RD" : "LD")) {
      fits =
          fits
              && (type == Hierarchy.NONE
                  || builder.tokens.set(mark.node, tables.features("ORTH", side), type));
    }
    if (!fits) {
      builder.unifier.rollBack();
      return null;
    }
    return new Sign(
        builder.unifier.keep(mark.node),
        mark.begin,
        mark.end,
        Objects.requireNonNull(mark.entry),
        null);
  }

  private boolean isWord(Sign sign, Image.Entry entry, List<String> chain, Form form) {
    return tables.lexicon.spells(entry, chain, form.text())
        && (!entry.generic()
            || filter.objection(
                    entry, builder.unifier.freeze(sign.node), form.text(), form.initial())
                == null);
  }
}
