package org.cuteforce.text.internal;

/** The spellings of a span of text, for taggers and for people. Stateless and thread-safe. */
public final class Forms {
  private static final char FIRST_LIGATURE = 'ﬀ';
  private static final String[] LIGATURES = {"ff", "fi", "fl", "ffi", "ffl", "st", "st"};

  private Forms() {}

  /** Whether this is white space of any kind, no-break spaces and line ends included. */
  public static boolean isSpace(int codePoint) {
    if (codePoint < 0x85) {
      return codePoint <= ' ' && (codePoint >= 0x1C || (codePoint >= '\t' && codePoint <= '\r'));
    }
    return codePoint == 0x85 || Character.isSpaceChar(codePoint);
  }

  /** Whether a character ends a line, and is not just the second half of a CRLF. */
  public static boolean endsLine(int previous, int c) {
    return c == '\r' || (c == '\n' && previous != '\r') || c == 0x85 || c == 0x2028;
  }

  /** Whether a span holds white space, as it is or as an entity. */
  public static boolean hasSpace(CharSequence text, int begin, int end) {
    for (int i = begin; i < end; i++) {
      if (isSpace(text.charAt(i)) || Entities.spaceEnd(text, i, end) > i) {
        return true;
      }
    }
    return false;
  }

  /** The text without the white space of any kind at its ends. */
  public static String strip(String text) {
    int begin = 0;
    int end = text.length();
    while (begin < end && isSpace(text.charAt(begin))) {
      begin++;
    }
    while (begin < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(begin, end);
  }

  /**
   * The span as the taggers see it: composed, without markup or invisible characters, with entities
   * decoded, with ASCII quotes, dashes and spaces, and with the g that <i>talkin'</i> drops. Case
   * is kept. Empty only for an empty span.
   */
  public static String normalize(String text, int begin, int end) {
    char previous = ' ';
    for (int i = begin; i < end; i++) {
      char c = text.charAt(i);
      boolean plain =
          c > '-'
              ? c <= '~' && c != '`'
              : c >= ' ' && c != '&' && c != previous && ((c != ' ' && c != '\'') || i + 1 < end);
      if (!plain) {
        return respell(text, begin, end);
      }
      previous = c;
    }
    return text.substring(begin, end);
  }

  /** The span as it was written, but composed, on one line and without markup. */
  public static String display(String text, int begin, int end) {
    for (int i = begin; i < end; i++) {
      char c = text.charAt(i);
      if (c <= ' ' || c > '~' || (c == '&' && Entities.spaceEnd(text, i, end) > i)) {
        StringBuilder out = new StringBuilder(end - begin);
        appendVisible(text, begin, end, out);
        return finish(out, text, begin, end);
      }
    }
    return text.substring(begin, end);
  }

  private static void appendVisible(String text, int begin, int end, StringBuilder out) {
    int i = begin;
    while (i < end) {
      int opaque = Gml.opaqueEnd(text, i, end);
      int mark = Gml.markEnd(text, i, end);
      int resumed = Hyphenation.resumption(text, begin, i, end);
      int space = Entities.spaceEnd(text, i, end);
      if (opaque > i) {
        int stop = i + 2;
        while (stop < opaque - 2 && text.charAt(stop) != Gml.BAR) {
          stop++;
        }
        appendVisible(text, i + 2, stop, out);
        i = opaque;
      } else if (Gml.isEscape(text, i, end)) {
        out.append(text.charAt(i + 1));
        i += 3;
      } else if (mark > i) {
        i = mark;
      } else if (resumed > i) {
        i = resumed;
      } else if (space > i) {
        appendCollapsingSpace(' ', out);
        i = space;
      } else {
        appendCollapsingSpace(text.charAt(i++), out);
      }
    }
  }

  private static String respell(String text, int begin, int end) {
    StringBuilder out = new StringBuilder(end - begin + 2);
    int i = begin;
    while (i < end) {
      int opaque = Gml.opaqueEnd(text, i, end);
      int mark = Gml.markEnd(text, i, end);
      int entity = Entities.end(text, i, end);
      int resumed = Hyphenation.resumption(text, begin, i, end);
      if (opaque > i) {
        out.append(placeholder(text, opaque));
        i = opaque;
      } else if (Gml.isEscape(text, i, end)) {
        out.append(text.charAt(i + 1));
        i += 3;
      } else if (mark > i) {
        i = mark;
      } else if (resumed > i) {
        i = resumed;
      } else if (entity > i) {
        appendFolded(Entities.decode(text, i, entity), out);
        i = entity;
      } else {
        int c = i + 1 < end ? text.codePointAt(i) : text.charAt(i);
        appendFolded(c, out);
        i += Character.charCount(c);
      }
    }
    int last = out.length() - 1;
    if (last >= 4 && out.indexOf("in'", last - 2) >= 0) {
      out.setCharAt(last, 'g');
    }
    return finish(out, text, begin, end);
  }

  private static String placeholder(String text, int end) {
    return switch (text.charAt(end - 2)) {
      case '×' -> "<math/>";
      case '◊' -> "<code/>";
      default -> isIpa(text, end) ? "<ipa/>" : "<foreign/>";
    };
  }

  /** A template's name comes last, and those for pronunciations are IPA, IPA2, IPAEng and so on. */
  private static boolean isIpa(String text, int end) {
    int name = end - 2;
    while (text.charAt(name) != Gml.BAR && text.charAt(name) != Gml.OPEN) {
      name--;
    }
    return text.regionMatches(true, name, Gml.BAR + "IPA", 0, 4);
  }

  private static void appendFolded(int codePoint, StringBuilder out) {
    int c = Characters.fold(codePoint);
    int length = out.length();
    char last = length == 0 ? ' ' : out.charAt(length - 1);
    if (c == '\'' && last == '\'') {
      out.setCharAt(length - 1, '"');
    } else if (c == '-' || c == Characters.DASH) {
      if (last != '-') {
        out.append(c == '-' ? "-" : "--");
      } else if (length < 2 || out.charAt(length - 2) != '-') {
        out.append('-');
      }
    } else if (c == '…') {
      out.append("...");
    } else if (c >= FIRST_LIGATURE && c < FIRST_LIGATURE + LIGATURES.length) {
      out.append(LIGATURES[c - FIRST_LIGATURE]);
    } else if (!Characters.isInvisible(c)) {
      appendCollapsingSpace(c, out);
    }
  }

  private static void appendCollapsingSpace(int c, StringBuilder out) {
    if (!isSpace(c)) {
      out.appendCodePoint(c);
    } else if (!out.isEmpty() && out.charAt(out.length() - 1) != ' ') {
      out.append(' ');
    }
  }

  /** Falls back on the span itself where nothing is left of it. */
  private static String finish(StringBuilder out, String text, int begin, int end) {
    if (!out.isEmpty() && out.charAt(out.length() - 1) == ' ') {
      out.setLength(out.length() - 1);
    }
    if (out.isEmpty()) {
      for (int i = begin; i < end; i++) {
        appendCollapsingSpace(text.charAt(i), out);
      }
      return out.isEmpty() && begin < end ? " " : out.toString();
    }
    return Characters.compose(out);
  }
}
