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

  /** A non-character that keeps the place of a shortcode, which had a line to itself. */
  static final char SHORTCODE = 0xFDD1;

  private static final char JOINER = '\u2060';

  /** The tokenizer reads this as an ampersand, but not as the start of an entity. */
  private static final char WIDE_AMPERSAND = '＆';

  private final Traced text = Traced.empty();

  /** The characters that the splitter must see as something else. */
  private final BitSet masked = new BitSet();

  private final BitSet atomStarts = new BitSet();
  private final BitSet insideAtoms = new BitSet();

  /** Superscripts, and those of them that link to a note. */
  private final BitSet raised = new BitSet();

  private final BitSet linked = new BitSet();
  private Break pending = Break.NONE;

  void add(Break kind) {
    pending = pending.or(kind);
  }

  /** Adds a character that stands for some of the input. A run of white space is one space. */
  void add(char c, int from, int to) {
    if (Forms.isSpace(c) || c == SHORTCODE) {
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

  /** Adds a stretch of other prose, with all that is known of it. */
  void add(Prose other, int from, int to) {
    for (int i = from; i < to; i++) {
      char c = other.text.charAt(i);
      if (c == '\n') {
        boolean blank = other.text.charAt(i - 1) == '\n';
        add(blank ? Break.BLOCK : other.masked.get(i) ? Break.LINE : Break.WRAP);
        continue;
      }
      int length = text.length();
      add(c, other.text.from(i), other.text.to(i));
      if (other.masked.get(i)) {
        masked.set(text.length() - 1);
      }
      if (other.atomStarts.get(i)) {
        joinSince(length);
      } else if (other.insideAtoms.get(i)) {
        insideAtoms.set(length, text.length());
      }
      if (other.raised.get(i)) {
        raiseSince(length, other.linked.get(i));
      }
    }
  }

  /** Makes one token of all that was added since the text had a length. */
  void joinSince(int length) {
    join(skipSpace(length), text.length());
  }

  /** Makes one token of a stretch of the text. */
  void join(int from, int to) {
    if (from < to) {
      atomStarts.set(from);
      insideAtoms.set(from + 1, to);
    }
  }

  /** Makes a superscript of all that was added since the text had a length. */
  void raiseSince(int length, boolean linksToNote) {
    int first = skipSpace(length);
    boolean goesOn = first == length + 1 && length > 0 && raised.get(length - 1);
    raised.set(goesOn && text.charAt(length) == ' ' ? length : first, text.length());
    if (linksToNote) {
      linked.set(first, text.length());
    }
  }

  /** Returns the first raised character from an index on, or -1. */
  int nextRaised(int from) {
    return raised.nextSetBit(from);
  }

  int raisedEnd(int from) {
    return raised.nextClearBit(from);
  }

  boolean isLinked(int index) {
    return linked.get(index);
  }

  private int skipSpace(int from) {
    int end = from;
    while (end < text.length() && Forms.isSpace(text.charAt(end))) {
      end++;
    }
    return end;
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
