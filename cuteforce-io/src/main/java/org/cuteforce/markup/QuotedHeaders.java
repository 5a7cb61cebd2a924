package org.cuteforce.markup;

import java.util.regex.Pattern;
import org.cuteforce.markup.Prose.Break;

/**
 * Leaves out the headers that a formatted mail quotes. Mail programs set them in lines, blocks or
 * the cells of a table, so they are looked for in the prose, and not in the markup.
 */
final class QuotedHeaders {
  /** Without one of these, fields such as "Date" and "To" are a notice. */
  private static final Pattern TELLING = Pattern.compile("(?i)\\*?(?:from|subject) ?:");

  private QuotedHeaders() {}

  /** Adds the rest of a part's prose to that of its mail. */
  static void omit(Prose part, Prose mail) {
    int done = 0;
    Line line = Line.at(part.text().toString(), 0);
    while (line.exists()) {
      Line end = line;
      int fields = 0;
      boolean telling = false;
      while (Headers.isKnown(content(end))) {
        fields++;
        telling |= TELLING.matcher(content(end)).lookingAt();
        end = afterField(end, isName(line));
      }
      boolean omitted = fields == 0 ? MailBody.isDivider(content(line)) : fields > 1 && telling;
      end = fields == 0 ? next(line) : end;
      if (omitted) {
        mail.add(part, done, line.begin());
        mail.add(Break.BLOCK);
        done = end.begin();
      }
      line = end;
    }
    mail.add(part, done, part.text().length());
  }

  /** In a table, a field's name is one cell and its value the next. */
  private static Line afterField(Line field, boolean inTable) {
    Line line = next(field);
    if (inTable && isName(field) && !Headers.isKnown(content(line))) {
      return next(line);
    }
    // A field that is folded or unknown stands between known ones, in their block.
    boolean inside = !field.next().isBlank() && Headers.isKnown(content(line.next()));
    return inside && !Headers.isKnown(content(line)) ? line.next() : line;
  }

  private static boolean isName(Line field) {
    return content(field).indexOf(':') == content(field).length() - 1;
  }

  private static Line next(Line line) {
    return line.next().isBlank() ? line.next().next() : line.next();
  }

  /** Returns a line without its quote marks. */
  private static String content(Line line) {
    int begin = line.begin();
    while (begin < line.end() && "> ".indexOf(line.text().charAt(begin)) >= 0) {
      begin++;
    }
    return line.text().substring(begin, line.end());
  }
}
