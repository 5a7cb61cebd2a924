package org.cuteforce.markup;

/**
 * The text that subtitles show at one time.
 *
 * @param text without styling. A carriage return ends each line, and a line feed stands for a new
 *     voice
 * @param paused whether a long silence comes before it
 * @param fleeting whether it is gone before anyone could read it
 * @param repeated how many of its characters the cue before it ended with
 */
record Cue(Traced text, boolean paused, boolean fleeting, int repeated) {
  static final char LINE_END = '\r';

  /** No more lines than these stay on the screen. */
  private static final int ROWS = 8;

  /** Returns the cue that follows this one. */
  Cue next(Traced next, boolean afterPause, boolean isFleeting) {
    int repeats = 0;
    int rows = 0;
    for (int start = text.length() - 1; start >= 0 && rows < ROWS; start--) {
      if (start == 0 || text.charAt(start - 1) == LINE_END) {
        repeats = Math.max(repeats, match(start, next));
        rows++;
      }
    }
    boolean saidAgain = afterPause && skipSpace(next, repeats) == next.length();
    return new Cue(next, afterPause, isFleeting, saidAgain ? 0 : repeats);
  }

  /** Returns where this cue's words from a place on end in a text that starts with them, or 0. */
  private int match(int start, Traced other) {
    int end = 0;
    for (int i = skipSpace(text, start); i < text.length(); i = skipSpace(text, i + 1)) {
      end = skipSpace(other, end);
      if (end == other.length() || other.charAt(end++) != text.charAt(i)) {
        return 0;
      }
    }
    return skipSpace(other, end) > end ? end : 0;
  }

  private static int skipSpace(Traced text, int from) {
    int end = from;
    while (end < text.length() && Character.isWhitespace(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** Returns whether it repeats as rolling captions do, and not just as people do. */
  boolean rolls() {
    return repeated > 0 && (fleeting || skipSpace(text, repeated) < text.length());
  }

  /** Returns whether it needs no other cue to show that: it keeps whole lines of several words. */
  boolean surelyRolls() {
    if (!rolls() || fleeting) {
      return rolls();
    }
    String gap = text.substring(repeated, skipSpace(text, repeated));
    return gap.indexOf(LINE_END) >= 0 && text.substring(0, repeated).strip().contains(" ");
  }
}
