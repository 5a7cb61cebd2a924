package org.cuteforce.text.internal.split;

import java.io.IOException;
import org.cuteforce.text.internal.Characters;
import org.cuteforce.text.internal.Forms;

/** What may follow a stop with no space between: a note in brackets, or the next sentence. */
final class Seams {
  /** As long as "[better source needed]", with room to spare. */
  private static final int LONGEST_NOTE = 32;

  /** How many closing marks, dashes and notes are passed. */
  private static final int MAX_MARKS = 6;

  private Seams() {}

  /** Returns the end of the closing marks, notes and dashes that start after a stop. */
  static int trailEnd(Window window, int from) throws IOException {
    int at = from;
    for (int marks = 0; marks < MAX_MARKS; marks++) {
      int c = Characters.fold(window.at(at));
      int end = c == '[' ? noteEnd(window, at) : "\"')-—".indexOf(c) >= 0 ? at + 1 : at;
      if (end == at || window.at(at) == '“') {
        break;
      }
      at = end;
    }
    return at;
  }

  private static int noteEnd(Window window, int from) throws IOException {
    for (int at = from + 1; at < from + LONGEST_NOTE; at++) {
      int c = window.at(at);
      if (c == ']') {
        return at + 1;
      } else if (c < ' ' || c == '[' || c == '.' || c == 0x2028 || c == 0x2029) {
        break;
      }
    }
    return from;
  }

  /** Whether a capital is here, and then a small letter or the end of a word of one letter. */
  static boolean startsSentence(Window window, int from) throws IOException {
    int at = window.at(from) == '“' ? from + 1 : from;
    int c = window.at(at);
    if (c < 'A' || c > 'Z') {
      return false;
    }
    int next = window.at(at + 1);
    return (next >= 'a' && next <= 'z')
        || ((c == 'I' || c == 'A') && (Forms.isSpace(next) || Characters.fold(next) == '\''));
  }

  /** Returns where the notes in brackets start that follow a stop at a word's end, or that end. */
  static int beforeNotes(CharSequence text, int begin, int end) {
    int at = end;
    for (int notes = 0; notes < MAX_MARKS && at > begin && text.charAt(at - 1) == ']'; notes++) {
      int open = at - 1;
      while (open > Math.max(begin, at - LONGEST_NOTE) && text.charAt(open) != '[') {
        open--;
      }
      if (open == begin || text.charAt(open) != '[') {
        return end;
      }
      at = open;
    }
    return at > begin && ".!?\"')".indexOf(Characters.fold(text.charAt(at - 1))) >= 0 ? at : end;
  }
}
