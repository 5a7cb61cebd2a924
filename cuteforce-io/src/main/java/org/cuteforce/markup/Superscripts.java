package org.cuteforce.markup;

import java.util.regex.Pattern;
import org.cuteforce.markup.Prose.Break;

/**
 * Takes the marks of footnotes out of the prose, since they are no words of their sentences. Other
 * raised text stays: an exponent, or the ending in <i>4th</i>.
 */
final class Superscripts {
  /** Longer raised text is no mark. */
  private static final int LONGEST = 200;

  /** What is a mark if it is in brackets, or links to a note. */
  private static final Pattern REFERENCES =
      Pattern.compile(
          "(?i)(?:\\[[^\\[\\]]*+]|\\d|\\b(?:[a-z]|[ivx]++|note|fn)(?![a-z])|(?<=\\d)[a-z](?![a-z])"
              + "|[-–—,;:.()\\[\\] *†‡§¶↩\uFE0E])++");

  /** What is a mark if it follows a word or a stop. */
  private static final Pattern MARKS =
      Pattern.compile(
          "[(,]?(?:(?:\\d{1,3}+(?!\\d)|(?:[a-h]|[ivx]{1,5}+)\\b|[*†‡§¶])[-–,; ]*+)++\\)?");

  private static final Pattern EXPONENT = Pattern.compile("[-−+]?\\d++");
  private static final String PLAIN = "0123456789-−+";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁺";

  /** The patterns below look at so much of the text before a superscript. */
  private static final int CONTEXT = 16;

  private static final Pattern WORD = Pattern.compile("\\p{L}{3}\\z");

  /** What a mark may follow. Other words of one or two letters are symbols, as in mc² and km². */
  private static final Pattern NOTED =
      Pattern.compile(
          "(?:\\p{L}{3}|\\p{Lu}{2}|\\p{L}['’]\\p{L}++|[\\d.,;:!?)\\]\"”'’%]"
              + "|\\b(?i:a[mnst]|b[ey]|[dgnst]o|[hmw]e|i[fst]|my|o[fnr]|u[ps]))\\z");

  /** A number that is raised to a power, unlike a year or the end of a name. */
  private static final Pattern BASE =
      Pattern.compile("(?<![\\p{L}\\d,&&[^x]]|\\p{L}{2}-)(?:\\d\\d?|10{2,3})\\z");

  /** What else is squared and cubed. */
  private static final Pattern MEASURE =
      Pattern.compile(
          "(?i)(?:\\)|met(?:er|re)s?|\\b(?:miles?|inch(?:es)?|f(?:oo|ee)t|yards?|yds|sec(?:ond)?s?"
              + "|min|mol|(?:sin|cos|tan|cot)h?|log|chi|eta|sigma|[ckm]m|co))\\z");

  private final Prose source;
  private final Traced text;
  private final Prose result = new Prose();

  /** How much of the source has been dealt with. */
  private int done;

  private Superscripts(Prose source) {
    this.source = source;
    this.text = source.text();
  }

  static Prose settle(Prose prose) {
    if (prose.nextRaised(0) < 0) {
      return prose;
    }
    Superscripts reader = new Superscripts(prose);
    for (int from = prose.nextRaised(0); from >= 0; ) {
      int to = prose.raisedEnd(from);
      if (to - from <= LONGEST) {
        reader.settle(from, to);
      }
      from = prose.nextRaised(to);
    }
    reader.keepUntil(prose.text().length());
    return reader.result;
  }

  /** Deals with one stretch of raised text, which may be an exponent and a note: km²[4]. */
  private void settle(int from, int to) {
    int note = from;
    while (note < to && at(note) != '[' && !source.isLinked(note)) {
      note++;
    }
    if (note == to || !REFERENCES.matcher(text.substring(note, to)).matches()) {
      settleBare(from, to);
      return;
    }
    int bare = note;
    while (bare > from && "(, ".indexOf(at(bare - 1)) >= 0) {
      bare--;
    }
    if (bare > from) {
      settleBare(from, bare);
    }
    drop(bare, to);
  }

  private void settleBare(int from, int to) {
    String raised = text.substring(from, to);
    boolean spaced = at(from - 1) == ' ';
    int end = spaced ? from - 1 : from;
    String before = text.substring(Math.max(0, end - CONTEXT), end);
    // A number before what it belongs to: an isotope, a numerator, or the number of a verse.
    boolean leads = spaced && (Character.isLetter(at(to)) || "/⁄".indexOf(at(to)) >= 0);
    boolean exponent = EXPONENT.matcher(raised).matches();
    boolean power =
        exponent
            && (BASE.matcher(before).find()
                || (raised.matches("[23]") && MEASURE.matcher(before).find()));
    if (!power && !leads && MARKS.matcher(raised).matches() && NOTED.matcher(before).find()) {
      drop(from, to);
    } else if (exponent && Character.isDigit(at(from - 1))) {
      // Or else ten to the sixth would be 106.
      keepUntil(from);
      for (; done < to; done++) {
        result.add(RAISED.charAt(PLAIN.indexOf(at(done))), text.from(done), text.to(done));
      }
    } else if (WORD.matcher(before).find() && Character.isLetterOrDigit(at(from))) {
      partAt(from);
    } else if (!Character.isLetter(at(to - 1))
        && Character.isLetter(at(to))
        && (Character.isLetter(at(to + 1)) || "AIa".indexOf(at(to)) >= 0)) {
      partAt(to);
    }
  }

  private char at(int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : '\n';
  }

  private void drop(int from, int to) {
    boolean wordFollows = Character.isLetterOrDigit(at(to));
    boolean stopFollows = ".,;:!?)".indexOf(at(to)) >= 0;
    keepUntil(stopFollows && at(from - 1) == ' ' ? from - 1 : from);
    result.add(wordFollows ? Break.SPACE : Break.NONE);
    done = to;
  }

  private void partAt(int index) {
    keepUntil(index);
    result.add(Break.SPACE);
  }

  private void keepUntil(int index) {
    result.add(source, done, index);
    done = Math.max(done, index);
  }
}
