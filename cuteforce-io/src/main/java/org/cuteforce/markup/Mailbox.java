package org.cuteforce.markup;

import java.util.regex.Pattern;

/** Finds the lines that start the messages of a mailbox. Each program writes them its own way. */
final class Mailbox {
  private static final Pattern POSTMARK = Pattern.compile(">?From(?:[ \\t].*+)?", Pattern.DOTALL);
  private static final Pattern DATED = Pattern.compile("From\\s++\\S++ .*\\d\\d:\\d\\d");

  /** No sender, or one and no more, or an address and anything. */
  private static final Pattern UNDATED = Pattern.compile("From\\s*+(?:\\S*+\\s*+$|[^\\s@]*+@)");

  private Mailbox() {}

  /** Returns the first line of the message that a line starts, or else that line itself. */
  static Line messageAfter(Line line, boolean opensFile) {
    if (!isPostmark(line) || (!opensFile && line.text().charAt(line.begin()) == '>')) {
      return line;
    }
    // A mailbox that was made from another has the old postmark too, escaped.
    Line first = line.next();
    while (isPostmark(first) && (opensFile || first.text().charAt(first.begin()) == '>')) {
      first = first.next();
    }
    String postmark = line.content();
    if (DATED.matcher(postmark).lookingAt()) {
      return opensFile || Headers.isField(first.content()) ? first : line;
    }
    // A body may have "From here on" before "Date: 4 May".
    boolean likely =
        opensFile
            || UNDATED.matcher(postmark).lookingAt()
            || Headers.isField(first.next().content());
    return likely && Headers.startAt(first) ? first : line;
  }

  private static boolean isPostmark(Line line) {
    return (line.text().startsWith("From", line.begin())
            || line.text().startsWith(">From", line.begin()))
        && POSTMARK.matcher(line.content()).matches();
  }
}
