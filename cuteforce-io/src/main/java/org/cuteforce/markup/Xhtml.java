package org.cuteforce.markup;

import java.util.regex.Pattern;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;

/**
 * What XML adds to a page. Many that claim to be XHTML are not well-formed, so all are parsed as
 * HTML, with these additions.
 */
final class Xhtml {
  private static final Pattern CLAIM =
      Pattern.compile("<\\?xml\\s|//DTD XHTML|xmlns\\s*+=\\s*+.http://www.w3.org/1999/xhtml");

  private static final int PROLOGUE = 5 << 10;
  private static final String OPEN = "<![CDATA[";
  private static final String CLOSE = "]]>";

  private Xhtml() {}

  private static boolean isClaimed(String page) {
    return CLAIM.matcher(page).region(0, Math.min(page.length(), PROLOGUE)).find();
  }

  /**
   * Returns a parser for which an element may close itself. In any page a script, a title and the
   * like may, or else they would hide all the rest.
   */
  static Parser parser(String page) {
    boolean xml = isClaimed(page);
    Parser parser = Parser.htmlParser();
    parser
        .tagSet()
        .onNewTag(
            tag -> {
              if (xml
                  || tag.is(Tag.Data)
                  || tag.is(Tag.RcData)
                  || HtmlReader.UNSEEN.contains(tag.name())) {
                tag.set(Tag.SelfClose);
              }
            });
    return parser;
  }

  /** Turns each CDATA section into ordinary text. To HTML it is a comment. */
  static Traced withoutCdata(Traced source) {
    String page = source.toString();
    if (!isClaimed(page) || !page.contains(OPEN)) {
      return source;
    }
    Traced plain = Traced.empty();
    int done = 0;
    for (int open = page.indexOf(OPEN), close;
        open >= 0 && (close = page.indexOf(CLOSE, open)) >= 0;
        open = page.indexOf(OPEN, close)) {
      // A section that a script leaves open must not hide the end of that script.
      String section = page.substring(open, close);
      if (!section.contains("</script") && !section.contains("</style")) {
        plain.add(source, done, open);
        for (int i = open + OPEN.length(); i < close; i++) {
          char c = page.charAt(i);
          String escaped = c == '<' ? "&lt;" : c == '&' ? "&amp;" : String.valueOf(c);
          for (int k = 0; k < escaped.length(); k++) {
            plain.add(escaped.charAt(k), source.from(i), source.to(i));
          }
        }
        done = close + CLOSE.length();
      }
    }
    plain.add(source, done, page.length());
    return plain;
  }
}
