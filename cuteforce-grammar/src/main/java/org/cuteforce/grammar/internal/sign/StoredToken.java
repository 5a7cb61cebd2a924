package org.cuteforce.grammar.internal.sign;

import static org.cuteforce.grammar.internal.unify.Hierarchy.NONE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.cuteforce.grammar.internal.unify.Description;
import org.cuteforce.grammar.internal.unify.Unifier;

/** Reads a token structure as derivations store it: {@code token [ +FORM #1="a" +CARG #1 ]}. */
final class StoredToken {
  /** A form and two offsets only say where a leaf is. */
  private static final Pattern BARE =
      Pattern.compile("token \\[(?: \\+(?:FORM|FROM|TO) \"(?:[^\"\\\\]++|\\\\.)*+\"){0,3} ]");

  private final Unifier unifier;
  private final int[] offsets;
  private final String text;
  private final Map<String, Integer> tags = new HashMap<>();
  private int[] steps = new int[128];
  private int size;
  private int position;

  private StoredToken(String text, Unifier unifier, int[] offsets) {
    this.text = text;
    this.unifier = unifier;
    this.offsets = offsets;
  }

  /**
   * Returns a token's description, or no steps if it has nothing but its place.
   *
   * @param offsets the features whose strings are left out, since they count code points
   * @throws IllegalArgumentException if it is malformed, or names what the grammar lacks
   */
  static int[] read(String text, Unifier unifier, int[] offsets) {
    if (BARE.matcher(text).matches()) {
      return new int[0];
    }
    StoredToken reader = new StoredToken(text, unifier, offsets);
    reader.read();
    return Arrays.copyOf(reader.steps, reader.size);
  }

  private void read() {
    int depth = 0;
    int feature = NONE;
    do {
      value(feature);
      boolean opens = peek() == '[';
      position += opens ? 1 : 0;
      depth += opens ? 1 : 0;
      if (!opens && depth > 0) {
        add(Description.LEAVE);
      }
      for (; depth > 0 && peek() == ']'; position++) {
        if (--depth > 0) {
          add(Description.LEAVE);
        }
      }
      if (depth > 0) {
        String name = word().toUpperCase(Locale.ROOT);
        feature = known(unifier.signature().feature(name), "feature", name);
        add(Description.enter(feature));
      }
    } while (depth > 0);
  }

  private void value(int feature) {
    if (peek() == '#') {
      add(Description.tag(tags.computeIfAbsent(word(), unused -> tags.size())));
      if (peek() != '=') {
        return;
      }
      position++;
    }
    if (peek() == '"') {
      String string = string();
      if (feature != offsets[0] && feature != offsets[1]) {
        add(Description.type(unifier.string(string)));
      }
    } else if (peek() != '[') {
      String name = word().toLowerCase(Locale.ROOT);
      // The types that close a hierarchy are named anew by each compiler.
      if (!name.startsWith("glbtype")) {
        add(Description.type(known(unifier.signature().types().find(name), "type", name)));
      }
    }
  }

  private static int known(int number, String kind, String name) {
    if (number == NONE) {
      throw new IllegalArgumentException(
          "its token has the " + kind + " " + name + ", which the grammar lacks");
    }
    return number;
  }

  private int peek() {
    while (position < text.length() && text.charAt(position) <= ' ') {
      position++;
    }
    return position < text.length() ? text.charAt(position) : NONE;
  }

  private String word() {
    peek();
    int start = position;
    for (; position < text.length(); position++) {
      char c = text.charAt(position);
      if (c <= ' ' || c == '[' || c == ']' || c == '=' || c == '"') {
        break;
      }
    }
    if (position == start) {
      throw malformed();
    }
    return text.substring(start, position);
  }

  private String string() {
    StringBuilder string = new StringBuilder();
    for (position++; position < text.length(); position++) {
      char c = text.charAt(position);
      if (c == '"') {
        position++;
        return string.toString();
      }
      string.append(c == '\\' && position + 1 < text.length() ? text.charAt(++position) : c);
    }
    throw malformed();
  }

  private IllegalArgumentException malformed() {
    return new IllegalArgumentException("its token structure is malformed at offset " + position);
  }

  private void add(int step) {
    if (size == steps.length) {
      steps = Arrays.copyOf(steps, 2 * size);
    }
    steps[size++] = step;
  }
}
