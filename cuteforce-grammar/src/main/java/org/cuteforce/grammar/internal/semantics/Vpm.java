package org.cuteforce.grammar.internal.semantics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cuteforce.grammar.internal.tdl.Source;
import org.cuteforce.io.GrammarException;

/**
 * A variable property mapping, which turns a grammar's own types and paths into the sorts and
 * properties of MRS. All rules are checked, and those that apply from left to right are kept.
 * Immutable.
 */
public final class Vpm {
  /** Matches any value that is there; on the right, stands for the value in the same place. */
  static final String ANY = "*";

  /** Matches the lack of a value; on the right, gives no property. */
  static final String ABSENT = "!";

  private static final Pattern BEFORE_COMMENT = Pattern.compile("(?md)^[^;\\n]+");
  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final Set<String> FORWARD = Set.of("<>", ">>", "==", "=>");
  private static final Set<String> OPERATORS = Set.of(":", "<>", ">>", "==", "=>", "<<", "<=");

  /** A rule, which compares by equality if it is exact, and else by subsumption. */
  record Rule(List<String> from, List<String> to, boolean exact) {}

  /** Paths such as {@code PNG.PN}, the properties that they give, and the rules in order. */
  record Section(List<String> paths, List<String> properties, List<Rule> rules) {}

  /** The rules for sorts, as a section with one nameless path; then those for properties. */
  private final List<Section> sections = new ArrayList<>();

  private Vpm() {
    sections.add(new Section(List.of(""), List.of(""), new ArrayList<>()));
  }

  /** Reads a mapping, and stops at the first mistake. */
  public static Vpm parse(Source source) throws GrammarException {
    Vpm vpm = new Vpm();
    Matcher word = WORD.matcher(source.text());
    for (Matcher line = BEFORE_COMMENT.matcher(source.text()); line.find(); ) {
      List<MatchResult> words = word.region(line.start(), line.end()).results().toList();
      if (!words.isEmpty()) {
        vpm.add(new Line(source, words));
      }
    }
    return vpm;
  }

  List<Rule> sortRules() {
    return sections.get(0).rules();
  }

  List<Section> propertySections() {
    return sections.subList(1, sections.size());
  }

  private void add(Line line) throws GrammarException {
    int at = line.operator();
    String operator = line.word(at);
    List<String> left = line.words(0, at, operator.equals(":"));
    List<String> right = line.words(at + 1, line.words().size(), operator.equals(":"));
    if (operator.equals(":")) {
      sections.add(new Section(left, right, new ArrayList<>()));
      return;
    }
    Section section = sections.get(sections.size() - 1);
    line.requireCount(0, left.size(), section.paths().size());
    line.requireCount(at + 1, right.size(), section.properties().size());
    for (int i = 0; i < line.words().size(); i++) {
      String word = line.word(i);
      if (word.startsWith("[") && (!word.endsWith("]") || word.length() == 2)) {
        throw line.error(i, "expected a sort in brackets, such as [e]");
      }
    }
    if (FORWARD.contains(operator)) {
      if (right.lastIndexOf(ANY) >= left.size()) {
        throw line.error(at + 1 + right.lastIndexOf(ANY), "* has no value on the left to copy");
      }
      section.rules().add(new Rule(left, right, operator.startsWith("=")));
    }
  }

  private record Line(Source source, List<MatchResult> words) {
    String word(int i) {
      return words.get(i).group();
    }

    List<String> words(int from, int to, boolean inUpperCase) {
      return words.subList(from, to).stream()
          .map(MatchResult::group)
          .map(word -> inUpperCase ? word.toUpperCase(Locale.ROOT) : word.toLowerCase(Locale.ROOT))
          .toList();
    }

    /** Returns the place of the one operator, which has words on both sides. */
    int operator() throws GrammarException {
      int found = -1;
      for (int i = 0; i < words.size(); i++) {
        if (OPERATORS.contains(word(i))) {
          if (found >= 0) {
            throw error(i, "a second operator");
          }
          found = i;
        }
      }
      if (found < 0) {
        throw error(0, "expected one of : <> >> << == => <=, with spaces around it");
      }
      if (found == 0 || found == words.size() - 1) {
        throw error(found, "nothing " + (found == 0 ? "before " : "after ") + word(found));
      }
      return found;
    }

    void requireCount(int word, int found, int wanted) throws GrammarException {
      if (found != wanted) {
        String values = wanted == 1 ? " value" : " values";
        throw error(word, "expected " + wanted + values + " on this side, found " + found);
      }
    }

    GrammarException error(int word, String cause) {
      return source.error(words.get(word).start(), cause);
    }
  }
}
