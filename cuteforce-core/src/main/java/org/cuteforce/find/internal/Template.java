package org.cuteforce.find.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cuteforce.facts.Span;
import org.cuteforce.find.PatternException;

/**
 * A pattern without alternatives, as a sentence in which a word stands in for each placeholder.
 *
 * @param slots the placeholders, in order; one may come twice
 */
record Template(String text, List<Slot> slots) {
  static final String EXAMPLE = "?buyer bought|acquired ?thing";

  private static final int MAX_LENGTH = 500;
  private static final int MAX_VARIANTS = 64;
  private static final Pattern PLACEHOLDER = Pattern.compile("\\?(\\p{L}\\w*)(?::([\\w-]+))?");
  private static final Pattern ALTERNATIVES =
      Pattern.compile("\\(([^()]*\\|[^()]*)\\)|([^\\s|()]++(?:\\s*+\\|\\s*+[^\\s|()]++)++)");
  private static final Map<String, String> VALUES =
      Map.of(
          "date", "1990",
          "time", "noon",
          "duration", "hours",
          "money", "$5",
          "percent", "5%",
          "quantity", "5",
          "location", "Paris");

  /** A placeholder, and the word that stands in for it. */
  record Slot(String name, String type, Span word) {}

  /** Returns a pattern with each choice among its alternatives. */
  static List<String> variants(String pattern) {
    if (pattern.length() > MAX_LENGTH) {
      throw new PatternException("it has more than " + MAX_LENGTH + " characters", EXAMPLE);
    }
    List<String> variants = new ArrayList<>();
    addVariants(pattern.strip().replaceFirst("\\s*[.?!]+$", ""), variants);
    return variants;
  }

  private static void addVariants(String pattern, List<String> variants) {
    Matcher choice = ALTERNATIVES.matcher(pattern);
    if (choice.find()) {
      for (String one : Objects.toString(choice.group(1), choice.group(2)).split("\\|", -1)) {
        addVariants(
            pattern.substring(0, choice.start()) + one.strip() + pattern.substring(choice.end()),
            variants);
      }
    } else if (pattern.indexOf('|') >= 0) {
      throw new PatternException("a '|' has no word beside it", EXAMPLE);
    } else if (variants.size() == MAX_VARIANTS) {
      throw new PatternException("its alternatives make more than " + MAX_VARIANTS, EXAMPLE);
    } else {
      variants.add(pattern);
    }
  }

  /** Fills a variant with some words, which are taken in turn. A value gets one of its own. */
  static Template of(String variant, List<String> fillers) {
    StringBuilder text = new StringBuilder();
    List<Slot> slots = new ArrayList<>();
    int done = 0;
    for (Matcher found = PLACEHOLDER.matcher(variant); found.find(); done = found.end()) {
      String type = Objects.toString(found.group(2), "").toLowerCase(Locale.ROOT);
      if (Shape.COLUMNS.contains(found.group(1))) {
        throw new PatternException(found.group() + " has the name of another column", EXAMPLE);
      }
      String word =
          VALUES.getOrDefault(type, fillers.get(Math.min(slots.size(), fillers.size() - 1)));
      int begin = text.append(variant, done, found.start()).length();
      slots.add(new Slot(found.group(1), type, new Span(word, begin, text.append(word).length())));
    }
    if (variant.indexOf('?', done) >= 0 || text.indexOf("?") >= 0) {
      throw new PatternException("a '?' has no name after it", EXAMPLE);
    }
    return new Template(text.append(variant, done, variant.length()).append('.').toString(), slots);
  }
}
