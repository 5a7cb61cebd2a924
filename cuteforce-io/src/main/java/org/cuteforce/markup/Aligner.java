package org.cuteforce.markup;

import java.util.HashMap;
import java.util.Map;
import org.jsoup.parser.Parser;

/**
 * Adds to the prose what a library has decoded. The library tells where the whole stretch came
 * from, and this finds the place of each character.
 */
final class Aligner {
  private static final int LONGEST_ENTITY = 34;
  private static final int MAX_REMEMBERED = 10_000;

  private final Prose prose;
  private final Map<String, String> entities = new HashMap<>();

  Aligner(Prose prose) {
    this.prose = prose;
  }

  /**
   * Adds a text that was decoded from a stretch of a source.
   *
   * @param keepsLines whether its line ends are more than white space
   */
  void add(String decoded, Traced source, int from, int to, boolean keepsLines) {
    boolean copied = decoded.length() == to - from;
    boolean escaped = false;
    int lineEnds = 0;
    int at = from;
    int i = 0;
    while (i < decoded.length()) {
      char c = decoded.charAt(i);
      char written = at < to ? source.charAt(at) : c;
      int end = written == '&' && !copied && !escaped ? entityEnd(source, at, to) : at;
      escaped = false;
      if (end > at) {
        String value = decode(source.substring(at, end));
        int count =
            decoded.startsWith(value, i)
                ? value.length()
                : Character.charCount(decoded.codePointAt(i));
        for (int stop = i + count; i < stop; i++) {
          prose.addLiteral(decoded.charAt(i), source.from(at), source.to(end - 1));
        }
        at = end;
        lineEnds = 0;
      } else if (copied || written == c || (c == '\uFFFD' && written == 0)) {
        int place = Math.min(at++, to - 1);
        prose.addLiteral(c, source.from(place), source.to(place));
        lineEnds = c == '\n' ? lineEnds + 1 : Character.isWhitespace(c) ? lineEnds : 0;
        if (keepsLines && lineEnds > 0) {
          prose.add(lineEnds > 1 ? Prose.Break.BLOCK : Prose.Break.WRAP);
        }
        i++;
      } else if (Character.isWhitespace(c) && Character.isWhitespace(written)) {
        prose.add(keepsLines && c == '\n' ? Prose.Break.WRAP : Prose.Break.SPACE);
        i++;
      } else {
        escaped = written == '\\';
        at = written == '<' ? tagEnd(source, at, to) : at + 1;
      }
    }
  }

  /** Returns the end of a tag that the library dropped, or of the mark that opens CDATA. */
  private static int tagEnd(Traced source, int from, int to) {
    if (from + 9 <= to && source.substring(from, from + 9).equals("<![CDATA[")) {
      return from + 9;
    }
    int end = from;
    while (end < to - 1 && source.charAt(end) != '>') {
      end++;
    }
    return end + 1;
  }

  /** Returns the end of the character reference at an ampersand, or its start if there is none. */
  int entityEnd(Traced source, int from, int to) {
    int end = Math.min(to, from + 1);
    while (end < Math.min(to, from + LONGEST_ENTITY)
        && (Character.isLetterOrDigit(source.charAt(end))
            || (end == from + 1 && source.charAt(end) == '#'))) {
      end++;
    }
    if (end <= from + 1) {
      return from;
    }
    end += end < to && source.charAt(end) == ';' ? 1 : 0;
    String written = source.substring(from, end);
    String value = decode(written);
    if (value.equals(written)) {
      return from;
    }
    // Old pages leave out the semicolon, as in "&copy2020".
    int rest = value.isEmpty() ? 0 : value.length() - Character.charCount(value.codePointAt(0));
    return written.endsWith(value.substring(value.length() - rest)) ? end - rest : end;
  }

  String decode(String entity) {
    if (entities.size() == MAX_REMEMBERED) {
      entities.clear();
    }
    return entities.computeIfAbsent(entity, written -> Parser.unescapeEntities(written, false));
  }
}
