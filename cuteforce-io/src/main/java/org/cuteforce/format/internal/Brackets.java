package org.cuteforce.format.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import org.cuteforce.syntax.Constituent;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;

/** Writes one bracketed tree on one line. */
public final class Brackets {
  private Brackets() {}

  /** Appends the line, which is empty for a blank sentence. The root's label gets a suffix. */
  public static void write(Constituent root, String suffix, Sentence sentence, StringBuilder out) {
    Deque<Iterator<Constituent>> open = new ArrayDeque<>();
    if (!root.children().isEmpty()) {
      out.append('(').append(root.label()).append(suffix);
      open.push(root.children().iterator());
    }
    while (!open.isEmpty()) {
      if (!open.element().hasNext()) {
        open.pop();
        out.append(')');
        continue;
      }
      Constituent next = open.element().next();
      if (next.isToken()) {
        writeToken(next, sentence, out);
      } else {
        out.append(" (").append(next.label());
        open.push(next.children().iterator());
      }
    }
    out.append('\n');
  }

  private static void writeToken(Constituent leaf, Sentence sentence, StringBuilder out) {
    Token token = sentence.tokens().get(leaf.token());
    int start = out.append(" (").length();
    out.append(leaf.label()).append(' ');
    Characters.appendDisplayed(sentence.text(), token.begin(), token.end(), '_', out);
    escapeBrackets(out, start);
    out.append(')');
  }

  private static void escapeBrackets(StringBuilder out, int start) {
    int first = start;
    while (first < out.length() && nameOf(out.charAt(first)).isEmpty()) {
      first++;
    }
    if (first == out.length()) {
      return;
    }
    String rest = out.substring(first);
    out.setLength(first);
    for (int i = 0; i < rest.length(); i++) {
      String name = nameOf(rest.charAt(i));
      if (name.isEmpty()) {
        out.append(rest.charAt(i));
      } else {
        out.append(name);
      }
    }
  }

  private static String nameOf(char bracket) {
    return switch (bracket) {
      case '(' -> "-LRB-";
      case ')' -> "-RRB-";
      case '[' -> "-LSB-";
      case ']' -> "-RSB-";
      case '{' -> "-LCB-";
      case '}' -> "-RCB-";
      default -> "";
    };
  }
}
