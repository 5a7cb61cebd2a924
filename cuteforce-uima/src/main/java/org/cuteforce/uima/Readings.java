package org.cuteforce.uima;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.tag.SupertaggedItem.Alternative;
import org.jspecify.annotations.Nullable;

/** Packs lists into single features, because an array for each word would double the CAS. */
final class Readings {
  private static final char BETWEEN_NAMES = ' ';
  private static final char BETWEEN_READINGS = ';';

  private Readings() {}

  static String packRules(List<String> rules) {
    return switch (rules.size()) {
      case 0 -> "";
      case 1 -> rules.get(0);
      default -> String.join(String.valueOf(BETWEEN_NAMES), rules);
    };
  }

  static String packAlternatives(List<Alternative> alternatives) {
    if (alternatives.isEmpty()) {
      return "";
    }
    StringBuilder out = new StringBuilder(64 * alternatives.size());
    for (Alternative alternative : alternatives) {
      if (!out.isEmpty()) {
        out.append(BETWEEN_READINGS);
      }
      LexicalItem item = alternative.item();
      out.append(alternative.penalty()).append(BETWEEN_NAMES).append(item.entry());
      out.append(BETWEEN_NAMES).append(item.type());
      for (String rule : item.rules()) {
        out.append(BETWEEN_NAMES).append(rule);
      }
    }
    return out.toString();
  }

  /** Returns a reading from the features of an annotation, in which null counts as empty. */
  static LexicalItem unpack(
      int begin, int end, @Nullable String entry, @Nullable String type, @Nullable String rules) {
    return new LexicalItem(
        begin,
        end,
        Objects.requireNonNullElse(entry, ""),
        Objects.requireNonNullElse(type, ""),
        split(rules, BETWEEN_NAMES));
  }

  static List<Alternative> unpackAlternatives(int begin, int end, @Nullable String packed) {
    List<String> readings = split(packed, BETWEEN_READINGS);
    Alternative[] alternatives = new Alternative[readings.size()];
    for (int i = 0; i < alternatives.length; i++) {
      List<String> names = split(readings.get(i), BETWEEN_NAMES);
      if (names.size() < 3) {
        throw new IllegalArgumentException(
            "an alternative needs a penalty, an entry and a type: " + readings.get(i));
      }
      List<String> rules = names.subList(3, names.size());
      alternatives[i] =
          new Alternative(
              new LexicalItem(begin, end, names.get(1), names.get(2), rules),
              Integer.parseInt(names.get(0)));
    }
    return List.of(alternatives);
  }

  private static List<String> split(@Nullable String packed, char separator) {
    if (packed == null || packed.isEmpty()) {
      return List.of();
    }
    int end = packed.indexOf(separator);
    if (end < 0) {
      return List.of(packed);
    }
    List<String> parts = new ArrayList<>(4);
    int begin = 0;
    for (; end >= 0; end = packed.indexOf(separator, begin)) {
      parts.add(packed.substring(begin, end));
      begin = end + 1;
    }
    parts.add(packed.substring(begin));
    return parts;
  }
}
