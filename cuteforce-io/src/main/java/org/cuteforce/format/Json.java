package org.cuteforce.format;

import java.util.Map;
import org.cuteforce.format.internal.Characters;
import org.cuteforce.format.internal.CodePointOffsets;
import org.jspecify.annotations.Nullable;

/**
 * Appends JSON that stays on its line. Jackson's generator takes half as long again for the same
 * bytes, and more before it is compiled, which is most of a usual run. Not thread-safe.
 */
final class Json {
  private final StringBuilder out;
  private boolean needsComma;

  Json(StringBuilder out) {
    this.out = out;
  }

  /** Returns the output, to which the caller appends the next value. */
  StringBuilder next() {
    if (needsComma) {
      out.append(',');
    }
    needsComma = true;
    return out;
  }

  /** Begins a field whose name needs no escape. */
  Json key(String name) {
    next().append('"').append(name).append("\":");
    needsComma = false;
    return this;
  }

  /** Begins a field whose name may hold any character. */
  Json anyKey(String name) {
    string(name).out.append(':');
    needsComma = false;
    return this;
  }

  Json open(char bracket) {
    next().append(bracket);
    needsComma = false;
    return this;
  }

  Json close(char bracket) {
    out.append(bracket);
    needsComma = true;
    return this;
  }

  Json string(@Nullable String value) {
    if (value == null) {
      next().append("null");
    } else {
      quote(value, 0, value.length(), next());
    }
    return this;
  }

  Json field(String name, @Nullable String value) {
    return key(name).string(value);
  }

  Json field(String name, String text, int begin, int end) {
    quote(text, begin, end, key(name).next());
    return this;
  }

  Json field(String name, long value) {
    key(name).next().append(value);
    return this;
  }

  Json field(String name, boolean value) {
    key(name).next().append(value);
    return this;
  }

  /** Appends the cells that were kept of a table, if there are any. */
  Json kept(Map<String, String> cells) {
    if (!cells.isEmpty()) {
      key("kept").open('{');
      cells.forEach((name, value) -> anyKey(name).string(value));
      close('}');
    }
    return this;
  }

  Json score(double score) {
    if (!Double.isFinite(score)) {
      return field("score", null);
    }
    Characters.appendScore(score, key("score").next());
    return this;
  }

  /** Appends {@code from} and {@code to} for a span of a sentence. */
  Json span(CodePointOffsets offsets, int begin, int end) {
    return field("from", offsets.at(begin)).field("to", offsets.end(begin, end));
  }

  /** Appends a span of text in quotes. */
  private static void quote(String source, int begin, int end, StringBuilder out) {
    out.append('"');
    int plain = begin;
    for (int i = begin; i < end; i++) {
      char c = source.charAt(i);
      boolean ascii = c >= ' ' && c <= '~';
      if (ascii ? (c == '"' || c == '\\') : needsEscape(source, i, begin, end)) {
        out.append(source, plain, i);
        escape(c, out);
        plain = i + 1;
      }
    }
    if (plain == 0 && end == source.length()) {
      out.append(source); // a bulk copy, which appending a range is not
    } else {
      out.append(source, plain, end);
    }
    out.append('"');
  }

  /** Finds controls, line separators, and halves of a pair, which UTF-8 cannot carry. */
  private static boolean needsEscape(String source, int i, int begin, int end) {
    char c = source.charAt(i);
    if (Character.isHighSurrogate(c)) {
      return i + 1 == end || !Character.isLowSurrogate(source.charAt(i + 1));
    } else if (Character.isLowSurrogate(c)) {
      return i == begin || !Character.isHighSurrogate(source.charAt(i - 1));
    }
    return Character.isISOControl(c) || c == 0x2028 || c == 0x2029;
  }

  private static void escape(char c, StringBuilder out) {
    switch (c) {
      case '"', '\\' -> out.append('\\').append(c);
      case '\n' -> out.append("\\n");
      case '\r' -> out.append("\\r");
      case '\t' -> out.append("\\t");
      default -> {
        out.append("\\u");
        for (int shift = 12; shift >= 0; shift -= 4) {
          out.append(Character.forDigit((c >> shift) & 0xF, 16));
        }
      }
    }
  }
}
