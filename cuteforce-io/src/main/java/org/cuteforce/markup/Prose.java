package org.cuteforce.markup;

import java.io.Reader;
import java.util.BitSet;
import org.cuteforce.text.internal.Characters;
import org.cuteforce.text.internal.Forms;

/** What a reader sees of a document, as plain text with a blank line between its blocks. */
final class Prose {
  /** What may part two words. Where several meet, the later one in this list counts. */
  enum Break {
    NONE,
    SPACE,
    /** The end of a line that may just be full. */
    WRAP,
    /** The end of a line that its writer asked for. */
    LINE,
    BLOCK;

    Break or(Break other) {
      return compareTo(other) < 0 ? other : this;
    }
  }

  /** A non-character that stands for a bar inside a table's cell. */
  static final char ESCAPED_BAR = 0xFDD0;

  private static final char JOINER = '\u2060';

  /** The tokenizer reads this as an ampersand, but not as the start of an entity. */
  private static final char WIDE_AMPERSAND = '＆';

  private final Traced text = Traced.empty();

  /** The characters that the splitter must see as something else. */
  private final BitSet masked = new BitSet();

  private final BitSet atomStarts = new BitSet();
  private final BitSet insideAtoms = new BitSet();
  private Break pending = Break.NONE;

  void add(Break kind) {
    pending = pending.or(kind);
  }

  /** Adds a character that stands for some of the input. A run of white space is one space. */
  void add(char c, int from, int to) {
    if (Forms.isSpace(c)) {
      add(Break.SPACE);
    } else if (c != '\uFEFF') {
      separate(from);
      text.add(c, from, to);
    }
  }

  /** Like {@link #add(char, int, int)}, where entities have been decoded already. */
  void addLiteral(char c, int from, int to) {
    add(c == ESCAPED_BAR ? '|' : c, from, to);
    if (c == '&') {
      masked.set(text.length() - 1);
    }
  }

  void add(Traced source, int from, int to) {
    for (int i = from; i < to; i++) {
      add(source.charAt(i), source.from(i), source.to(i));
    }
  }

  /** Makes one token of all that was added since the text had a length. */
  void joinSince(int length) {
    int first = length;
    while (first < text.length() && Forms.isSpace(text.charAt(first))) {
      first++;
    }
    if (first < text.length()) {
      atomStarts.set(first);
      insideAtoms.set(first + 1, text.length());
    }
  }

  private void separate(int next) {
    if (pending != Break.NONE && text.length() > 0) {
      int from = text.reached();
      masked.set(text.length(), pending == Break.LINE);
      text.add(pending == Break.SPACE ? ' ' : '\n', from, Math.min(next, from + 1));
      if (pending == Break.BLOCK) {
        text.add('\n', next, next);
      }
    }
    pending = Break.NONE;
  }

  Traced text() {
    return text;
  }

  /** Returns a character as the splitter and the tokenizer should see it. */
  char masked(int index) {
    char c = text.charAt(index);
    if (atomStarts.get(index)) {
      return Characters.OBJECT;
    } else if (insideAtoms.get(index)) {
      return JOINER;
    } else if (masked.get(index)) {
      return c == '&' ? WIDE_AMPERSAND : Characters.LINE_SEPARATOR;
    }
    return c;
  }

  /** Returns all {@linkplain #masked masked} characters. */
  Reader reader() {
    return new Reader() {
      private int position;

      @Override
      public int read(char[] buffer, int offset, int length) {
        int count = Math.min(length, text.length() - position);
        for (int i = 0; i < count; i++) {
          buffer[offset + i] = masked(position++);
        }
        return count == 0 && length > 0 ? -1 : count;
      }

      @Override
      public void close() {}
    };
  }
}
