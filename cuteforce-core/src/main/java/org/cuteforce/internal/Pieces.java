package org.cuteforce.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cuteforce.lexicon.internal.Entries;
import org.cuteforce.lexicon.internal.Word;
import org.cuteforce.parse.internal.CompleteSearch.Piece;
import org.cuteforce.text.Token;
import org.cuteforce.text.internal.Forms;

/**
 * Cuts a sentence in every way in which a grammar may find its words. The atoms are the tokens,
 * which are also cut where an item is, before a period, and between the marks of <i>!!!</i>.
 */
final class Pieces {
  /** The most atoms in one entry of the lexicon. */
  private static final int LONGEST_ENTRY = 8;

  /** What may follow the period that ends a sentence. */
  private static final Pattern LAST = Pattern.compile("[\\s\"'”’)\\]]*");

  private static final Pattern SHOUT = Pattern.compile("[!?]{2,8}");

  /**
   * The tokenizer cuts such as <i>256MB</i> and <i>No.:305</i>, which may also be unknown words.
   */
  private static final Pattern CODE =
      Pattern.compile("(?=.*\\d)\\p{Alnum}[\\p{Alnum}.,:]{0,40}\\p{Alnum}");

  private static final Pattern NUMBER = Pattern.compile(".*\\d.*");

  private final String text;
  private final List<Token> atoms = new ArrayList<>();

  /** The spans that may be unknown words. */
  private final Set<Token> whole = new HashSet<>();

  /** Where the tokens begin that the tagger takes for names. */
  private final Set<Integer> names = new HashSet<>();

  /** Takes the tagged items, and the names of the tags. */
  Pieces(String text, List<Word> items, List<String> tags) {
    this.text = text;
    NavigableSet<Integer> cuts = new TreeSet<>();
    List<Word> tokens = items.get(0).tokens.isEmpty() ? items : items.get(0).tokens;
    for (Word word : Stream.concat(tokens.stream(), items.stream()).toList()) {
      Collections.addAll(cuts, word.begin, word.end);
      whole.add(new Token(word.begin, word.end));
      if (word.end - word.begin > 1 && text.charAt(word.end - 1) == '.' && !word.opaque) {
        cuts.add(word.end - 1);
        whole.add(new Token(word.begin, word.end - 1));
      }
      if (SHOUT.matcher(text).region(word.begin, word.end).matches()) {
        IntStream.range(word.begin, word.end).forEach(cuts::add);
      }
    }
    for (Word token : tokens) {
      if (token.pos > 0 && tags.get(token.pos - 1).startsWith("NNP")) {
        names.add(token.begin);
      }
      int begin = token.begin;
      for (int end : cuts.subSet(token.begin, false, token.end, true)) {
        atoms.add(new Token(begin, end));
        begin = end;
      }
    }
  }

  /** Returns each run of a few atoms, in each of its spellings. */
  List<Piece> all() {
    List<Piece> pieces = new ArrayList<>();
    boolean initial = true;
    for (int from = 0; from < atoms.size(); from++) {
      for (int to = from + 1; to <= Math.min(atoms.size(), from + LONGEST_ENTRY); to++) {
        String form = form(from, to);
        pieces.add(piece(from, to, to, form, initial));
        if (form.matches("--?") && isEitherDash(from, to)) {
          pieces.add(piece(from, to, to, form.equals("-") ? "--" : "-", initial));
        } else if (to - from > 1 && isInnerPeriod(to - 1)) {
          pieces.add(piece(from, to - 1, to, form(from, to - 1), initial));
        }
      }
      initial &= !Entries.isWord(form(from, from + 1));
    }
    return pieces;
  }

  /** The atoms from {@code end} to {@code to} are marks on the word. */
  private Piece piece(int from, int end, int to, String form, boolean initial) {
    Token word = span(from, end);
    String next = form(to, to + 1);
    return new Piece(
        from,
        to,
        span(from, to),
        form,
        gap(from).replaceFirst("(?s).*\\s", "") + " " + form(end, to) + gap(to).split("\\s", 2)[0],
        initial,
        whole.contains(word) || CODE.matcher(form).matches(),
        names.contains(word.begin()) || (!next.isEmpty() && Character.isUpperCase(next.charAt(0))),
        touch(from) ? form(from - 1, from) : "",
        touch(to));
  }

  /** Writers use a hyphen and a dash alike in a range, and where it touches no word before it. */
  private boolean isEitherDash(int from, int to) {
    return from == 0
        || (!touch(from) && form(from, to).equals("-"))
        || (NUMBER.matcher(form(from - 1, from)).matches()
            && NUMBER.matcher(form(to, to + 1)).matches());
  }

  /** DELPH-IN's tokenizers leave a period on its word, unless it ends the sentence. */
  private boolean isInnerPeriod(int atom) {
    return touch(atom)
        && form(atom, atom + 1).equals(".")
        && !LAST.matcher(text).region(atoms.get(atom).end(), text.length()).matches();
  }

  private Token span(int from, int to) {
    return new Token(atoms.get(from).begin(), atoms.get(to - 1).end());
  }

  /** Returns nothing for a run that is empty, or lies beyond the sentence. */
  private String form(int from, int to) {
    return from == to || to > atoms.size()
        ? ""
        : Forms.normalize(text, atoms.get(from).begin(), atoms.get(to - 1).end());
  }

  /** Returns the white space and the markup at a vertex. */
  private String gap(int vertex) {
    return text.substring(
        vertex == 0 ? 0 : atoms.get(vertex - 1).end(),
        vertex == atoms.size() ? text.length() : atoms.get(vertex).begin());
  }

  /** Returns whether no space parts the atoms at a vertex. */
  private boolean touch(int vertex) {
    String gap = gap(vertex);
    return vertex > 0 && vertex < atoms.size() && !Forms.hasSpace(gap, 0, gap.length());
  }
}
