package org.cuteforce.format.internal.draw;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.cuteforce.entity.Mention;
import org.cuteforce.format.internal.Characters;
import org.cuteforce.text.internal.Forms;

/** Writes a sentence for a page, with an element around each of some mentions. Stateless. */
public final class Caption {
  private Caption() {}

  /**
   * Takes the mentions in order, an outer one before those in it.
   *
   * @param document tells its entities from those of the page's other documents
   */
  public static String of(String text, List<Mention> mentions, String document) {
    StringBuilder out = new StringBuilder();
    Deque<Integer> ends = new ArrayDeque<>();
    int next = 0;
    for (Mention mention : mentions) {
      while (!ends.isEmpty() && ends.peek() <= mention.span().begin()) {
        next = append(text, next, ends.pop(), out);
        out.append("</span>");
      }
      // Elements cannot cross.
      if (ends.isEmpty() || mention.span().end() <= ends.peek()) {
        next = append(text, next, mention.span().begin(), out);
        open(mention, document, out);
        ends.push(mention.span().end());
      }
    }
    while (!ends.isEmpty()) {
      next = append(text, next, ends.pop(), out);
      out.append("</span>");
    }
    append(text, next, text.length(), out);
    return out.toString();
  }

  private static void open(Mention mention, String document, StringBuilder out) {
    out.append("<span class=\"mention ").append(mention.kind()).append("\" data-entity=\"");
    Markup.escape(document + "#" + mention.entity(), out);
    Markup.escape(mention.type(), out.append("\" data-type=\""));
    String referent = mention.referent();
    if (!referent.isEmpty() && !referent.equalsIgnoreCase(mention.text())) {
      append(referent, 0, referent.length(), out.append("\" data-referent=\""));
    }
    out.append("\">");
  }

  /** Appends a piece of a text, and keeps a space where it parts the piece from its neighbour. */
  private static int append(String text, int begin, int end, StringBuilder out) {
    String form = begin < end ? Forms.display(text, begin, end) : "";
    boolean hasWord = Characters.skipSpace(form, 0, form.length()) < form.length();
    if (begin < end && begin > 0 && (hasWord || end < text.length())) {
      out.append(Forms.isSpace(text.charAt(begin)) ? " " : "");
    }
    if (hasWord) {
      StringBuilder shown = new StringBuilder();
      Characters.appendDisplayed(text, begin, end, ' ', shown);
      Markup.escape(shown.toString(), out);
      out.append(end < text.length() && Forms.isSpace(text.charAt(end - 1)) ? " " : "");
    }
    return end;
  }
}
