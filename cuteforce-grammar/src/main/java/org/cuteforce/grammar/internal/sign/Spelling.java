package org.cuteforce.grammar.internal.sign;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cuteforce.grammar.internal.compile.Image;
import org.cuteforce.grammar.internal.tdl.Affix;

/**
 * Undoes spelling rules, regular and irregular. It compares only letters and digits, in lower case,
 * because tokenizers differ in what they do with all else. Immutable.
 */
final class Spelling {
  /** One character of a pattern: a letter, or any of the {@code letters} of a named set. */
  private record Symbol(String name, String letters) {}

  private record Change(boolean prefix, List<Symbol> stem, List<Symbol> form) {}

  /** The letters that some spelling rules, the innermost first, would turn into a form. */
  record Stem(String letters, List<String> rules) {}

  /** Each set of letters in a pattern, and each rule in a row, may multiply a form's stems. */
  private static final int MAX_STEMS = 10_000;

  private final Map<String, List<Change>> changes = new HashMap<>();

  /** For each rule, the stems of each irregular form. */
  private final Map<String, Map<String, List<String>>> irregulars = new HashMap<>();

  /** The same by the form alone. */
  private final Map<String, List<Stem>> irregularStems = new HashMap<>();

  /** The rules that make each change. */
  private final Map<Change, List<String>> suffixes = new LinkedHashMap<>();

  private final Map<Change, List<String>> prefixes = new LinkedHashMap<>();
  private final int longestIrregular;

  Spelling(Image image) {
    for (Image.Instance rule : image.instances()) {
      Affix affix = rule.affix();
      for (int i = 0; affix != null && i < affix.patterns().size(); i += 2) {
        List<Symbol> stem = symbols(affix.patterns().get(i), image.letterSets());
        List<Symbol> form = symbols(affix.patterns().get(i + 1), image.letterSets());
        // A change that only adds punctuation does not depend on the letters around it.
        Change change =
            affix.patterns().get(i).equals(affix.patterns().get(i + 1)) || !stem.equals(form)
                ? new Change(affix.prefix(), stem, form)
                : new Change(affix.prefix(), List.of(), List.of());
        changes.computeIfAbsent(rule.name(), unused -> new ArrayList<>()).add(change);
        (affix.prefix() ? prefixes : suffixes)
            .computeIfAbsent(change, unused -> new ArrayList<>())
            .add(rule.name());
      }
    }
    List<String> table = image.irregulars();
    int longest = 0;
    for (int i = 0; i < table.size(); i += 3) {
      String form = letters(table.get(i));
      longest = Math.max(longest, form.length());
      irregulars
          .computeIfAbsent(table.get(i + 1), unused -> new HashMap<>())
          .computeIfAbsent(form, unused -> new ArrayList<>(1))
          .add(letters(table.get(i + 2)));
      irregularStems
          .computeIfAbsent(form, unused -> new ArrayList<>(1))
          .add(new Stem(letters(table.get(i + 2)), List.of(table.get(i + 1))));
    }
    longestIrregular = longest;
  }

  private static List<Symbol> symbols(String pattern, Map<String, String> sets) {
    List<Symbol> symbols = new ArrayList<>();
    int[] characters = pattern.codePoints().toArray();
    for (int i = 0; i < characters.length; i++) {
      String pair = new String(characters, i, Math.min(2, characters.length - i));
      String set = sets.get(pair);
      if (set != null || characters[i] == '\\') {
        i = Math.min(i + 1, characters.length - 1);
      }
      String letters = letters(set == null ? Character.toString(characters[i]) : set);
      if (!letters.isEmpty()) {
        symbols.add(new Symbol(set != null && pair.startsWith("!") ? pair : "", letters));
      }
    }
    return symbols;
  }

  /** Returns the letters and digits of a text, in lower case. */
  static String letters(String text) {
    int plain = 0;
    while (plain < text.length() && text.charAt(plain) >= 'a' && text.charAt(plain) <= 'z') {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    StringBuilder letters = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      if (Character.isLetterOrDigit(text.codePointAt(i))) {
        letters.appendCodePoint(Character.toLowerCase(text.codePointAt(i)));
      }
    }
    return letters.toString();
  }

  /** Returns the stems that some lexical rules, the innermost first, would turn into a form. */
  Set<String> stems(String form, List<String> rules) {
    Set<String> forms = Set.of(letters(form));
    for (int i = rules.size() - 1; i >= 0; i--) {
      List<Change> own = changes.get(rules.get(i));
      if (own != null) {
        Set<String> stems = new LinkedHashSet<>();
        for (Iterator<String> rest = forms.iterator();
            rest.hasNext() && stems.size() < MAX_STEMS; ) {
          String outer = rest.next();
          undoIrregular(outer, rules.get(i), stems);
          own.forEach(change -> undo(outer, change, stems));
        }
        forms = stems;
      }
    }
    return forms;
  }

  /** Returns a form itself, and what is left of it without a suffix, a prefix or both. */
  List<Stem> stems(String form) {
    Stem whole = new Stem(letters(form), List.of());
    List<Stem> stems = new ArrayList<>(List.of(whole));
    undo(whole, suffixes, stems);
    int space = Math.max(form.lastIndexOf(' '), form.lastIndexOf('-')) + 1;
    for (Stem last : irregularStems.getOrDefault(letters(form.substring(space)), List.of())) {
      stems.add(new Stem(letters(form.substring(0, space)) + last.letters(), last.rules()));
    }
    for (int i = stems.size() - 1; i >= 0; i--) {
      undo(stems.get(i), prefixes, stems);
    }
    return stems;
  }

  private static void undo(Stem outer, Map<Change, List<String>> rules, List<Stem> stems) {
    Set<String> found = new LinkedHashSet<>();
    for (Map.Entry<Change, List<String>> change : rules.entrySet()) {
      undo(outer.letters(), change.getKey(), found);
      if (!found.isEmpty()) {
        found.remove(outer.letters());
        for (String rule : change.getValue()) {
          List<String> chain = new ArrayList<>(outer.rules());
          chain.add(0, rule);
          found.forEach(stem -> stems.add(new Stem(stem, chain)));
        }
        found.clear();
      }
    }
  }

  /** The irregular form may be the last word of several, whose spaces are gone. */
  private void undoIrregular(String form, String rule, Set<String> stems) {
    Map<String, List<String>> own = irregulars.getOrDefault(rule, Map.of());
    for (int start = Math.max(0, form.length() - longestIrregular);
        start < form.length();
        start++) {
      for (String stem : own.getOrDefault(form.substring(start), List.of())) {
        stems.add(form.substring(0, start) + stem);
      }
    }
  }

  private static void undo(String form, Change change, Set<String> stems) {
    int length = change.form().size();
    if (length > form.length()) {
      return;
    }
    int start = change.prefix() ? 0 : form.length() - length;
    for (int i = 0; i < length; i++) {
      if (change.form().get(i).letters().indexOf(form.charAt(start + i)) < 0) {
        return;
      }
    }
    Map<String, Character> bound = new HashMap<>();
    for (int i = 0; i < length; i++) {
      Symbol symbol = change.form().get(i);
      char c = form.charAt(start + i);
      if (!symbol.name().isEmpty() && bound.computeIfAbsent(symbol.name(), k -> c) != c) {
        return;
      }
    }
    List<String> begun = List.of(form.substring(0, start));
    for (Symbol symbol : change.stem()) {
      Character known = bound.get(symbol.name());
      List<String> longer = new ArrayList<>();
      for (char c : known == null ? symbol.letters().toCharArray() : new char[] {known}) {
        for (int i = 0; i < begun.size() && longer.size() < MAX_STEMS; i++) {
          longer.add(begun.get(i) + c);
        }
      }
      begun = longer;
    }
    begun.forEach(stem -> stems.add(stem + form.substring(start + length)));
  }
}
