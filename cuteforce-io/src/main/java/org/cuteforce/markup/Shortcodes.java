package org.cuteforce.markup;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes the shortcodes and tags of Hugo, Jekyll, GitBook and the like out of Markdown. As in those
 * programs this comes first, since they may stand even in the target of a link.
 */
final class Shortcodes {
  /** A value that the site fills in. In a sentence it stays, as one token. */
  static final Pattern VARIABLE = Pattern.compile("\\{\\{[^{}\\n]{1,200}+}}");

  private static final String ARGUMENTS = "(?:[^{}]++|\\{\\{[^{}]*+}}|\\{[^{}]*+}){0,50}+";

  private static final Pattern TAG =
      Pattern.compile(
          "\\{(?:\\{[<%]"
              + ARGUMENTS
              + "(?<=[>%])}}|%"
              + ARGUMENTS
              + "(?<=%)}|#\\s[^{}]*+(?<=#)}"
              // The attributes of a block or a heading.
              + "|: ?(?:[.#]|toc|\\w++=)[^{}\\n]*+}|#[\\w-]++})");

  /** The start of a pair that holds no prose. */
  private static final Pattern CODE =
      Pattern.compile(
          "\\{(?:\\{[<%]|%-?)\\s*+(highlight|code|codeblock|comment|mermaid|katex|math)(?![\\w-])");

  private static final Pattern CLOSER = Pattern.compile("\\{(?:\\{[<%]\\s*+/|%-?\\s*+end)");

  /** The words that a shortcode shows, as a glossary's link or a note does. */
  private static final Pattern SHOWN = Pattern.compile("\\s(?:text|content)=\"([^\"]*+)\"");

  private final Traced source;
  private final String text;
  private final Traced result = Traced.empty();
  private final Set<String> unpaired = new HashSet<>();

  private Shortcodes(Traced source, String text) {
    this.source = source;
    this.text = text;
  }

  static Traced remove(Traced source) {
    String text = source.toString();
    boolean any = TAG.matcher(text).find() || VARIABLE.matcher(text).find();
    return any ? new Shortcodes(source, text).remove() : source;
  }

  private Traced remove() {
    Matcher tag = TAG.matcher(text);
    Matcher variable = VARIABLE.matcher(text);
    Line line = Line.at(text, 0);
    boolean inTarget = false;
    for (int at = 0, end; at < text.length(); at = end) {
      if (at > line.end()) {
        line = Line.at(text, at);
        inTarget = false;
      }
      char c = text.charAt(at);
      inTarget = c != ')' && (inTarget || text.startsWith("](", at));
      if (c == '{' && tag.region(at, text.length()).lookingAt()) {
        end = replace(at, tag.end());
      } else if (c == '{'
          && variable.region(at, line.end()).lookingAt()
          && (inTarget || isAlone(at, variable.end()))) {
        end = inTarget ? variable.end() : replace(at, variable.end());
      } else {
        end = c == '`' ? codeEnd(at, line.end()) : at + 1;
        result.add(source, at, end);
      }
    }
    return result;
  }

  /** Adds what a tag shows, and returns where the text goes on. */
  private int replace(int from, int to) {
    Matcher shown = SHOWN.matcher(text).region(from, to);
    if (shown.find()) {
      result.add(source, shown.start(1), shown.end(1));
      return to;
    }
    Matcher code = CODE.matcher(text).region(from, to);
    boolean opens = code.lookingAt() && !text.substring(from, to).matches("(?s).*/[>%]}}");
    int end = opens ? pairEnd(code.group(1), to) : to;
    if (isAlone(from, end)) {
      // A blank line would make code of what is indented after it. Two marks end a block.
      boolean closes = end > to || CLOSER.matcher(text).region(from, to).lookingAt();
      for (int i = closes ? 2 : 1; i > 0; i--) {
        result.add(Prose.SHORTCODE, source.from(from), source.to(from));
      }
    } else if (from > 0
        && end < text.length()
        && !Character.isWhitespace(text.charAt(from - 1))
        && Character.isLetterOrDigit(text.charAt(end))) {
      result.add(' ', source.from(from), source.to(from));
    }
    return end;
  }

  private boolean isAlone(int from, int to) {
    int before = from - 1;
    while (before >= 0 && " \t>".indexOf(text.charAt(before)) >= 0) {
      before--;
    }
    int after = to;
    while (after < text.length() && " \t".indexOf(text.charAt(after)) >= 0) {
      after++;
    }
    return (before < 0 || "\r\n".indexOf(text.charAt(before)) >= 0)
        && (after == text.length() || "\r\n".indexOf(text.charAt(after)) >= 0);
  }

  private int pairEnd(String name, int from) {
    if (!unpaired.contains(name)) {
      Matcher closer =
          Pattern.compile("\\{(?:\\{[<%]\\s*+/\\s*+|%-?\\s*+end)" + name + "\\s*+-?[>%]}}?")
              .matcher(text);
      if (closer.find(from)) {
        return closer.end();
      }
      unpaired.add(name);
    }
    return from;
  }

  /** Returns the end of the inline code that starts here, or else that of its backticks. */
  private int codeEnd(int from, int lineEnd) {
    int start = ticksEnd(from);
    // A longer row is a fence.
    for (int at = start; at < lineEnd && start - from <= 2; at = Math.max(at + 1, ticksEnd(at))) {
      if (ticksEnd(at) - at == start - from) {
        return ticksEnd(at);
      }
    }
    return start;
  }

  private int ticksEnd(int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) == '`') {
      end++;
    }
    return end;
  }
}
