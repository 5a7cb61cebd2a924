package org.cuteforce.compare;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A parser as the user named it. Immutable.
 *
 * @param name what the reports call it
 * @param kind {@code hpsg}, {@code overlay}, {@code corenlp}, or the path of a descriptor
 * @param settings values for the annotators' parameters
 */
public record Contender(String name, String kind, Map<String, String> settings) {
  static final String GOLD = "gold";

  private static final Pattern FORM =
      Pattern.compile(
          "(?:([^=:/]+)=)?((hpsg|overlay|ud|entities|corenlp-ud|corenlp-entities|corenlp|.+?\\.xml)(?::(.+))?)",
          Pattern.DOTALL);

  /** A comma parts two settings only if a name follows, so a path may hold one. */
  private static final Pattern COMMA = Pattern.compile(",(?=[\\w-]+=)");

  /**
   * Reads {@code [NAME=]KIND[:KEY=VALUE,...]}.
   *
   * @throws IllegalArgumentException if the text has another form
   */
  public static Contender of(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      throw new IllegalArgumentException(
          "'"
              + text
              + "' is no parser; choose from hpsg, overlay, corenlp, ud, corenlp-ud, entities, corenlp-entities or a descriptor (.xml)");
    }
    Map<String, String> settings = new LinkedHashMap<>();
    for (String setting : form.group(4) == null ? new String[0] : COMMA.split(form.group(4))) {
      String[] sides = setting.split("=", 2);
      if (sides.length < 2 || sides[1].isEmpty()) {
        throw new IllegalArgumentException("'" + setting + "' in '" + text + "' is not KEY=VALUE");
      } else if (settings.put(sides[0], sides[1]) != null) {
        throw new IllegalArgumentException("'" + text + "' sets " + sides[0] + " twice");
      }
    }
    String kind = form.group(3);
    String plain = String.valueOf(Path.of(kind).getFileName()).replaceFirst("(?<=.)\\.xml$", "");
    String name =
        Objects.requireNonNullElse(form.group(1), plain + form.group(2).substring(kind.length()));
    if (name.equals(GOLD)) {
      throw new IllegalArgumentException("the name gold is taken; choose another with NAME=");
    }
    return new Contender(Text.printable(name), kind, settings);
  }

  /** Returns whether this needs the optional module. */
  public boolean isCoreNlp() {
    return kind.equals("corenlp") || kind.equals("corenlp-ud") || kind.equals("corenlp-entities");
  }

  boolean findsEntities() {
    return kind.equals("entities") || kind.equals("corenlp-entities");
  }
}
