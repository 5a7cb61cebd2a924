package org.cuteforce.grammar.internal.mapping;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Reads the regular expressions of chart mapping, which are Perl's with POSIX's brackets. */
public final class Posix {
  private static final Pattern NAMED = Pattern.compile("\\[:([a-z]+):]");
  private static final Map<String, String> CLASSES =
      Map.of(
          "alpha", "\\p{L}\\p{M}",
          "alnum", "\\p{L}\\p{M}\\p{Nd}",
          "digit", "\\p{Nd}",
          "upper", "\\p{Lu}",
          "lower", "\\p{Ll}",
          "punct", "\\p{P}\\p{Punct}",
          "space", "\\s\\p{Z}",
          "blank", "\\h",
          "xdigit", "\\p{XDigit}");

  private Posix() {}

  /**
   * Compiles an expression.
   *
   * @throws PatternSyntaxException if it is malformed
   */
  public static Pattern compile(String regex) {
    StringBuilder out = new StringBuilder();
    Matcher named = NAMED.matcher(regex);
    // Where the members of the open bracket start; -1 outside one.
    int members = -1;
    for (int i = 0; i < regex.length(); i++) {
      char c = regex.charAt(i);
      if (c == '\\' && i + 1 < regex.length()) {
        out.append(c).append(regex.charAt(++i));
      } else if (members < 0) {
        members = c != '[' ? -1 : regex.startsWith("[^", i) ? i + 2 : i + 1;
        out.append(c);
      } else if (named.region(i, regex.length()).lookingAt()) {
        String letters = CLASSES.get(named.group(1));
        if (letters == null) {
          throw new PatternSyntaxException("Unknown class " + named.group(), regex, i);
        }
        out.append(letters);
        i = named.end() - 1;
      } else if (c == ']' && i > members) {
        members = -1;
        out.append(c);
      } else {
        out.append(c == '[' || c == ']' || c == '&' ? "\\" : "").append(c);
      }
    }
    return Pattern.compile(out.toString());
  }
}
