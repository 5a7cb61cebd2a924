package org.cuteforce.grammar.internal.semantics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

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

  /**
   * Reads a mapping.
   *
   * @param file what to call the file in a message
   * @param source its decoded text
   * @throws VpmException at the first mistake
   */
  public static Vpm parse(String file, String source) {
    Vpm vpm = new Vpm();
    int number = 0;
    for (String text : source.substring(source.startsWith("\uFEFF") ? 1 : 0).lines().toList()) {
      int comment = text.indexOf(';');
      String content = comment < 0 ? text : text.substring(0, comment);
      Line line = new Line(file, ++number, text, WORD.matcher(content).results().toList());
      if (!line.words().isEmpty()) {
        vpm.add(line);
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

  private void add(Line line) {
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

  private record Line(String file, int number, String text, List<MatchResult> words) {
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
    int operator() {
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

    void requireCount(int word, int found, int wanted) {
      if (found != wanted) {
        String values = wanted == 1 ? " value" : " values";
        throw error(word, "expected " + wanted + values + " on this side, found " + found);
      }
    }

    VpmException error(int word, String cause) {
      return new VpmException(file, number, text, words.get(word).start(), cause);
    }
  }
}
