package org.cuteforce.format.internal.draw;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Says what the ERG's names mean. They are systematic, so a name that is not listed is explained by
 * its longest listed beginning. Thread-safe.
 */
final class Glossary {
  /** From a section and a name, such as {@code rule sb-hd}, to its meaning. */
  private static final Map<String, String> MEANINGS = read();

  private Glossary() {}

  private static Map<String, String> read() {
    Map<String, String> meanings = new HashMap<>();
    String section = "";
    for (String line : Markup.resource("glossary.txt").lines().toList()) {
      if (line.startsWith("[")) {
        section = line.substring(1, line.length() - 1);
      } else if (!line.isBlank() && !line.startsWith("#")) {
        String[] sides = line.split(" += ", 2);
        for (String name : sides[0].split(" ", -1)) {
          meanings.put(section + " " + name, sides[1]);
        }
      }
    }
    return Map.copyOf(meanings);
  }

  static String root(String name) {
    return or(longest("root", name), "A condition that a whole utterance meets") + ".";
  }

  static String rule(String name) {
    String[] fields = name.split("_", -1);
    String meaning = longest("rule", name);
    String daughters = String.join(" and ", words("daughter", fields[0]));
    if (name.contains("_crd") && !name.startsWith("aj-hdn")) {
      meaning = "Coordination: " + daughters;
      meaning += name.endsWith("m_c") ? ", inside a longer list" : "";
    } else if (name.contains("frg_")) {
      meaning = "An utterance that is no full sentence: " + daughters;
    } else if (meaning.isEmpty()) {
      meaning = daughters.isEmpty() ? "A rule of the grammar" : "A rule that takes " + daughters;
    }
    return meaning + (name.endsWith("_rbst") ? "; it tolerates an error." : ".");
  }

  static String type(String name) {
    String[] fields = name.split("_", -1);
    if (fields.length < 3 || longest("class", fields[0]).isEmpty()) {
      return "A lexical type.";
    }
    String notes = fields.length > 3 ? fields[2] : "";
    StringBuilder meaning = new StringBuilder(longest("class", fields[0] + "_" + notes));
    List<String> complements = words("complement", fields[1]);
    if (!complements.isEmpty()) {
      meaning.append(" that takes ").append(String.join(" and ", complements));
    }
    for (String note : words("note", notes)) {
      meaning.append("; ").append(note);
    }
    return meaning.append('.').toString();
  }

  /** Returns a further line for a hover text, if a name in a section has a meaning. */
  static String line(String section, String name) {
    String meaning = MEANINGS.get(section + " " + name.split(":", 2)[0]);
    return meaning == null ? "" : "\n" + meaning + ".";
  }

  /** Returns a further line for the hover text of a predicate. */
  static String predicate(String name) {
    String[] fields = name.split("_", -1);
    return name.startsWith("_") && fields.length > 2
        ? line("sense", name.endsWith("_unknown") ? "u" : fields[2])
        : line("predicate", name);
  }

  private static List<String> words(String section, String field) {
    List<String> words = new ArrayList<>();
    for (String part : field.split("-", -1)) {
      String word = MEANINGS.get(section + " " + part.replace("*", ""));
      if (word != null) {
        words.add(part.endsWith("*") ? word + " (optional)" : word);
      }
    }
    return words;
  }

  private static String longest(String section, String name) {
    for (int end = name.length(); end > 0; end--) {
      if (end == name.length() || name.charAt(end) == '_' || name.charAt(end) == '-') {
        String meaning = MEANINGS.get(section + " " + name.substring(0, end));
        if (meaning != null) {
          return meaning;
        }
      }
    }
    return "";
  }

  private static String or(String meaning, String otherwise) {
    return meaning.isEmpty() ? otherwise : meaning;
  }
}
