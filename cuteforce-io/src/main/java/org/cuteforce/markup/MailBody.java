package org.cuteforce.markup;

import java.util.regex.Pattern;
import org.cuteforce.markup.Prose.Break;

/** Reads the plain text of a mail, without its quote marks and the headers that it quotes. */
final class MailBody {
  /** What mail programs put before a signature, or before a message that they pass on. */
  private static final Pattern DIVIDER =
      Pattern.compile(
          "(?i)--|_{10,}+|-{2,}+ ?(original|forwarded) (message|by [^-]*+) ?-++"
              + "|begin forwarded message:");

  /** A line without its quote marks. */
  private record Quoted(Line line, int begin, int depth) {
    static Quoted of(Line line) {
      int begin = line.begin();
      int depth = 0;
      for (int at = begin; at < line.end() && at - begin <= 3; at++) {
        char c = line.text().charAt(at);
        if (c == '>') {
          begin = at + 1;
          depth++;
        } else if (c != ' ' && c != '\t') {
          break;
        }
      }
      return new Quoted(line, begin, depth);
    }

    /**
     * Reads a line of {@code format=flowed}. There a space before a mark makes it text, though many
     * programs put spaces between the marks of a new paragraph all the same.
     *
     * @param flowing the depth of the paragraph that goes on in this line, or -1
     */
    static Quoted flowed(Line line, int flowing) {
      int begin = line.begin();
      while (begin < line.end() && line.text().charAt(begin) == '>') {
        begin++;
      }
      int depth = begin - line.begin();
      return depth == 0 || depth == flowing ? new Quoted(line, begin, depth) : of(line);
    }

    String content() {
      return line.text().substring(begin, line.end()).strip();
    }

    /** Returns whether it is indented further than a quote mark's own space. */
    boolean isIndented() {
      return line.text().startsWith(depth == 0 ? " " : "  ", begin)
          || line.text().startsWith("\t", begin + Math.min(1, depth));
    }
  }

  private MailBody() {}

  static void read(Traced body, Part part, Prose prose) {
    boolean flowed = part.parameter("format").equals("flowed");
    boolean deletesSpace = flowed && part.parameter("delsp").equals("yes");
    boolean inHeaders = false;
    boolean continued = false;
    int depth = 0;
    for (Line line = Line.first(body.toString()); line.exists(); line = line.next()) {
      Quoted quoted = flowed ? Quoted.flowed(line, continued ? depth : -1) : Quoted.of(line);
      String content = quoted.content();
      // A mailbox puts this mark before "From" lest the line start a message.
      boolean escaped = depth == 0 && line.text().startsWith(">From ", line.begin());
      boolean sameDepth = escaped || quoted.depth() == depth;
      depth = escaped ? 0 : quoted.depth();
      inHeaders =
          Headers.isKnown(content)
              ? inHeaders || startsHeaders(quoted)
              : inHeaders && sameDepth && !content.isEmpty() && continuesHeaders(quoted);
      boolean skipped = inHeaders || content.isEmpty() || isDivider(content);
      prose.add(skipped || !sameDepth ? Break.BLOCK : Break.NONE);
      continued &= !skipped;
      if (!skipped) {
        boolean stuffed = continued && body.charAt(quoted.begin()) == ' ';
        continued = flowed && body.charAt(line.end() - 1) == ' ';
        int end = continued && deletesSpace ? line.end() - 1 : line.end();
        prose.add(body, quoted.begin() + (stuffed ? 1 : 0), end);
        prose.add(continued ? Break.NONE : Break.WRAP);
      }
    }
  }

  static boolean isDivider(String line) {
    return DIVIDER.matcher(line).matches();
  }

  /** One line such as "Date: Monday" is prose. Two in a row are not. */
  private static boolean startsHeaders(Quoted first) {
    Quoted next = Quoted.of(first.line().next());
    if (next.isIndented() && !Headers.isKnown(next.content())) {
      next = Quoted.of(next.line().next());
    }
    return Headers.isKnown(next.content());
  }

  private static boolean continuesHeaders(Quoted line) {
    return line.isIndented() || Headers.isKnown(Quoted.of(line.line().next()).content());
  }
}
