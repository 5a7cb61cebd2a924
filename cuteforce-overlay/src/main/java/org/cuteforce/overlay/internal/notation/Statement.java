package org.cuteforce.overlay.internal.notation;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.overlay.internal.notation.Symbol.Kind;
import org.cuteforce.overlay.internal.notation.Symbol.Line;

/**
 * The symbols of one statement, with a cursor. A statement is a line, with the lines after it that
 * start with {@code |}, {@code and}, {@code or} or {@code takes}.
 */
public final class Statement {
  private static final String MARKS = "=:>/[]()|.";

  /** The most in a file. A symbol of one character takes a hundred bytes. */
  private static final int MAX_SYMBOLS = 1_000_000;

  private final List<Symbol> symbols = new ArrayList<>();
  private int next;

  private Statement() {}

  /** Cuts a file into statements. A {@code #} starts a comment. */
  public static List<Statement> split(String file, String text) {
    List<Statement> statements = new ArrayList<>();
    int number = 0;
    int room = MAX_SYMBOLS;
    for (String content : text.lines().toList()) {
      List<Symbol> symbols = scan(new Line(file, ++number, content), room);
      room -= symbols.size();
      if (symbols.isEmpty()) {
        continue;
      }
      Symbol first = symbols.get(0);
      if (statements.isEmpty()
          || !(first.is("|") || first.is("and") || first.is("or") || first.is("takes"))) {
        statements.add(new Statement());
      }
      statements.get(statements.size() - 1).symbols.addAll(symbols);
    }
    return statements;
  }

  private static List<Symbol> scan(Line line, int room) {
    List<Symbol> symbols = new ArrayList<>();
    String text = line.text();
    int i = 0;
    while (i < text.length() && text.charAt(i) != '#') {
      char c = text.charAt(i);
      if (Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF') {
        i++;
      } else {
        Symbol symbol = scanAt(line, i);
        if (symbols.size() == room) {
          throw symbol.mistake("a file may have " + MAX_SYMBOLS + " names and marks at most");
        }
        symbols.add(symbol);
        i += symbol.spelling().length();
      }
    }
    return symbols;
  }

  private static Symbol scanAt(Line line, int i) {
    String text = line.text();
    char c = text.charAt(i);
    if (c == '"' || c == '“' || c == '„') {
      return enclosed(Kind.FORMS, line, i, c == '"' ? "\"" : "”“");
    } else if (c == '\'' || c == '‘') {
      return enclosed(Kind.LEMMAS, line, i, c == '\'' ? "'" : "’");
    } else if (c == '<') {
      return enclosed(Kind.CHUNK, line, i, ">");
    } else if (c == '@') {
      int begin = text.startsWith("@?", i) ? i + 2 : i + 1;
      Kind kind = begin == i + 2 ? Kind.ANY_TYPE : Kind.TYPE;
      return new Symbol(kind, text.substring(begin, endOfName(text, begin, "*")), line, i);
    } else if (text.startsWith("+=", i)) {
      return new Symbol(Kind.MARK, "+=", line, i);
    } else if (MARKS.indexOf(c) >= 0) {
      return new Symbol(Kind.MARK, String.valueOf(c), line, i);
    }
    int end = endOfName(text, c == '+' || c == '−' ? i + 1 : i, "$");
    if (text.startsWith(".", end) && Character.isDigit(c)) {
      end = endOfName(text, end + 1, "");
    }
    Symbol name = new Symbol(Kind.NAME, text.substring(i, end).replace('−', '-'), line, i);
    if (end == i) {
      throw name.mistake("U+%04X has no meaning here".formatted(text.codePointAt(i)));
    }
    return name;
  }

  private static Symbol enclosed(Kind kind, Line line, int begin, String closers) {
    String text = line.text();
    int end = begin + 1;
    while (end < text.length() && closers.indexOf(text.charAt(end)) < 0) {
      end++;
    }
    Symbol symbol = new Symbol(kind, text.substring(begin + 1, end), line, begin);
    if (end == text.length()) {
      throw symbol.mistake("the closing " + closers.charAt(0) + " is missing on this line");
    } else if (symbol.text().isBlank()) {
      throw symbol.mistake("nothing stands between these marks");
    }
    return symbol;
  }

  private static int endOfName(String text, int begin, String more) {
    int end = begin;
    while (end < text.length()) {
      char c = text.charAt(end);
      if (!Character.isLetterOrDigit(c) && c != '-' && c != '_' && more.indexOf(c) < 0) {
        break;
      }
      end++;
    }
    return end;
  }

  /** Returns the next symbol, and stays. */
  public Symbol peek() {
    return peek(0);
  }

  Symbol peek(int skipped) {
    if (next + skipped < symbols.size()) {
      return symbols.get(next + skipped);
    }
    Symbol last = symbols.get(symbols.size() - 1);
    return new Symbol(Kind.END, "", last.line(), last.column() + last.spelling().length());
  }

  /** Returns the next symbol, and moves on. */
  public Symbol take() {
    Symbol symbol = peek();
    next++;
    return symbol;
  }

  /** Moves over a keyword or mark, if it comes next. */
  public boolean skip(String keyword) {
    boolean found = peek().is(keyword);
    next += found ? 1 : 0;
    return found;
  }

  /** Moves over a keyword or mark that must come next. */
  public void expect(String keyword) {
    if (!skip(keyword)) {
      throw unexpected("'" + keyword + "'");
    }
  }

  /** Takes a name, which {@code wanted} describes in an error. */
  public Symbol name(String wanted) {
    if (peek().kind() != Kind.NAME) {
      throw unexpected(wanted);
    }
    return take();
  }

  /** Checks that nothing is left. */
  public void finish() {
    if (!isOver()) {
      throw unexpected("the end of the line");
    }
  }

  /** Reads the rest of {@code version N}, and refuses a version after the latest. */
  public void version(int latest) {
    Symbol version = name("a version number");
    if (!version.text().matches("[1-9][0-9]{0,8}") || Integer.parseInt(version.text()) > latest) {
      throw version.mistake("this release reads version " + latest + ", not " + version.text());
    }
  }

  boolean isOver() {
    return peek().kind() == Kind.END;
  }

  boolean contains(String mark) {
    return symbols.stream().anyMatch(symbol -> symbol.is(mark));
  }

  List<Symbol> chunks() {
    return symbols.stream().filter(symbol -> symbol.kind() == Kind.CHUNK).toList();
  }

  Mistake unexpected(String wanted) {
    String found = isOver() ? "the end of the line" : "'" + peek().spelling() + "'";
    return peek().mistake("expected " + wanted + ", but found " + found);
  }
}
