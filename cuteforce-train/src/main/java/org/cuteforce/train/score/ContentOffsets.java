package org.cuteforce.train.score;

/** Counts a text's content characters: all but white space, punctuation and GML markup. */
final class ContentOffsets {
  private static final String PUNCTUATION = ".,;:!?()[]{}\"'`“”‘’…–—-";

  private ContentOffsets() {}

  /**
   * Returns, for each {@code char} offset into the text, how many content code points precede it.
   */
  static int[] of(String text) {
    int[] before = new int[text.length() + 1];
    int position = 0;
    while (position < text.length()) {
      int c = text.codePointAt(position);
      int end = position + Character.charCount(c);
      int next = end < text.length() ? text.codePointAt(end) : '\n';
      boolean markup = (c == '⌊' && next != '\n') || (c != '\n' && next == '⌋');
      if (markup) {
        end += Character.charCount(next);
      }
      boolean content = !markup && !isSpace(c) && PUNCTUATION.indexOf(c) < 0;
      for (int i = position + 1; i <= end; i++) {
        before[i] = before[position] + (content ? 1 : 0);
      }
      position = end;
    }
    return before;
  }

  private static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x85;
  }
}
