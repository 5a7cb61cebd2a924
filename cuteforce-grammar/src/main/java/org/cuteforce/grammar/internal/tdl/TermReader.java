package org.cuteforce.grammar.internal.tdl;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cuteforce.grammar.internal.tdl.Term.Kind;

/** Reads the body of one definition. */
final class TermReader {
  /** Brackets are read by recursion, so their depth is limited. No grammar comes near this. */
  private static final int MAX_DEPTH = 200;

  /** The most terms in all definitions together. */
  private static final int MAX_TERMS = 5_000_000;

  private static final Term LEAVE = new Term(Kind.LEAVE, "", 0);

  private final Scanner in;
  private final List<Term> terms = new ArrayList<>();
  private final int termsBefore;
  private int depth;

  private TermReader(Scanner in, int termsBefore) {
    this.in = in;
    this.termsBefore = termsBefore;
  }

  /** Reads up to and including the final dot, given the terms of all earlier definitions. */
  static List<Term> read(Scanner in, boolean addendum, int termsBefore) throws IOException {
    TermReader reader = new TermReader(in, termsBefore);
    if (!(in.skipDocstrings() && addendum && in.peek() == '.')) {
      do {
        in.skipDocstrings();
        reader.term();
        in.skipDocstrings();
      } while (in.take("&"));
    }
    in.expect(".", "'&', or the '.' that ends the definition");
    return reader.terms;
  }

  private void conjunction() throws IOException {
    if (++depth > MAX_DEPTH) {
      throw in.source.error(in.offset(), "brackets are nested more than " + MAX_DEPTH + " deep");
    }
    do {
      term();
    } while (in.take("&"));
    depth--;
  }

  private void term() throws IOException {
    int at = in.offset();
    if (in.take("[")) {
      matrix();
    } else if (in.take("<!")) {
      differenceList(at);
    } else if (in.take("<")) {
      list(at);
    } else if (in.take("#")) {
      add(Kind.TAG, in.identifier("the name of a tag"), at);
    } else if (in.peek() == '"') {
      add(Kind.STRING, in.string(), at);
    } else if (in.take("'")) {
      add(Kind.STRING, in.identifier("a symbol"), at);
    } else if (in.take("^")) {
      add(Kind.PATTERN, in.until("$", at, "regular expression"), at);
    } else {
      add(Kind.TYPE, in.identifier("a type, a string, a tag, '[' or '<'"), at);
    }
  }

  private void matrix() throws IOException {
    if (in.take("]")) {
      return;
    }
    do {
      int length = 0;
      do {
        int at = in.offset();
        add(Kind.ENTER, in.identifier("a feature").toUpperCase(Locale.ROOT), at);
        length++;
      } while (in.take("."));
      conjunction();
      leave(length);
    } while (in.take(","));
    in.expect("]", "'&', ',' or ']'");
  }

  private void list(int at) throws IOException {
    int length = 0;
    boolean more = in.peek() != '>';
    while (more && !in.at("...")) {
      element();
      length++;
      more = in.take(",");
    }
    if (more) {
      in.expect("...", "'...'");
      add(Kind.LIST_TYPE, Config.LIST_TYPE, at);
    } else if (length > 0 && in.take(".")) {
      conjunction();
    } else {
      add(Kind.LIST_TYPE, Config.NULL_TYPE, at);
    }
    leave(length);
    in.expect(">", more ? "'>'" : "'&', ',', '.' or '>'");
  }

  private void differenceList(int at) throws IOException {
    String tail = " " + at; // No tag that can be written has a space.
    add(Kind.LIST_TYPE, Config.DIFF_LIST_TYPE, at);
    add(Kind.ENTER, "LIST", at);
    int length = 0;
    if (!in.at("!>")) {
      do {
        element();
        length++;
      } while (in.take(","));
    }
    add(Kind.TAG, tail, at);
    leave(length + 1);
    add(Kind.ENTER, "LAST", at);
    add(Kind.TAG, tail, at);
    leave(1);
    in.expect("!>", "'&', ',' or '!>'");
  }

  /** Reads the first element of a list, and enters the rest. */
  private void element() throws IOException {
    int at = in.offset();
    add(Kind.LIST_TYPE, Config.CONS_TYPE, at);
    add(Kind.ENTER, "FIRST", at);
    conjunction();
    leave(1);
    add(Kind.ENTER, "REST", at);
  }

  private void leave(int count) {
    for (int i = 0; i < count; i++) {
      terms.add(LEAVE);
    }
  }

  private void add(Kind kind, String name, int offset) throws IOException {
    if (termsBefore + terms.size() >= MAX_TERMS) {
      throw in.source.error(offset, "the grammar has more than " + MAX_TERMS + " terms");
    }
    terms.add(new Term(kind, name, offset));
  }
}
