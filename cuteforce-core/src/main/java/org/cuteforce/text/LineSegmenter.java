package org.cuteforce.text;

import java.io.IOException;
import java.util.function.Consumer;
import org.cuteforce.text.internal.Forms;
import org.cuteforce.text.internal.split.Window;
import org.jspecify.annotations.Nullable;

/** Takes each line as one sentence. */
final class LineSegmenter implements Segmenter {
  static final int MAX_CHARS = 1_000_000;

  private final Window window;
  private final Consumer<String> warnings;
  private int position = -1;
  private long line = 1;
  private long latestLine;
  private long warnedLine;

  /** A line feed may follow, but waiting to see would hold back the line before it. */
  private boolean afterCarriageReturn;

  LineSegmenter(Window window, Consumer<String> warnings) {
    this.window = window;
    this.warnings = warnings;
  }

  @Override
  public @Nullable Sentence next() throws IOException {
    position = position < 0 ? window.start() : window.dropBefore(position);
    if (afterCarriageReturn && window.at(position) == '\n') {
      position++;
    }
    afterCarriageReturn = false;
    latestLine = line;
    int begin = position;
    int end = begin;
    int c;
    while ((c = window.at(end)) != '\n' && c != '\r' && c != Window.END) {
      if (end - begin == MAX_CHARS) {
        return cut(begin, end);
      }
      end++;
    }
    if (c == Window.END && end == begin) {
      return null;
    }
    afterCarriageReturn = c == '\r';
    position = c == Window.END ? end : end + 1;
    line++;
    return Tokenizer.sentence(window.substring(begin, end));
  }

  long latestLine() {
    return latestLine;
  }

  private Sentence cut(int begin, int limit) throws IOException {
    if (warnedLine != line) {
      warnedLine = line;
      warnings.accept(
          "line " + line + ": longer than 1,000,000 characters, so it is cut in pieces");
    }
    int end = limit;
    while (end > begin && !Forms.isSpace(window.at(end)) && !Forms.isSpace(window.at(end - 1))) {
      end--;
    }
    if (end == begin) {
      end = Character.isLowSurrogate((char) window.at(limit)) ? limit - 1 : limit;
    }
    position = end;
    return Tokenizer.sentence(window.substring(begin, end));
  }
}
