package org.cuteforce.text;

import java.io.IOException;
import org.cuteforce.text.internal.Gml;

/** Decides whether a sentence ends between two words of a paragraph. Holds one input's state. */
final class Boundaries {
  /** The GML elements that no sentence reaches into or out of: titles, headings, lists. */
  private static final String BLOCKS = "δ=#•➊";

  /** A word of more {@code char}s may be a URL. */
  private static final int LONG_WORD = 15;

  private final Window window;
  private final Junction junction;
  private final Layout layout;
  private final Stops stops;
  private int sentenceBegin;

  Boundaries(Window window) {
    this.window = window;
    this.junction = new Junction(window);
    this.layout = new Layout(junction);
    this.stops = new Stops(junction);
  }

  /** Takes the span of a sentence's first word. */
  void startSentence(int begin, int end) {
    sentenceBegin = begin;
    junction.moveTo(begin, begin, end, end, end);
    layout.startSentence();
  }

  void endParagraph() {
    layout.endParagraph();
  }

  /** Whether a sentence ends between the word at {@code begin} and the one at {@code next}. */
  boolean separates(int begin, int end, int next, int nextEnd, boolean newLine) throws IOException {
    boolean separates = false;
    if (newLine || mayEnd(begin, end, next)) {
      junction.moveTo(sentenceBegin, begin, end, next, nextEnd);
      boolean onlyMarkup = begin == sentenceBegin && junction.left.length() == 0;
      separates =
          !onlyMarkup
              && (isBlockEdge(begin, end, next, nextEnd)
                  || layout.separates(newLine)
                  || stops.separate());
    }
    layout.passGap(newLine);
    return separates;
  }

  /** The fast path: most words end in a small letter or a comma, and no sentence does. */
  private boolean mayEnd(int begin, int end, int next) throws IOException {
    int last = window.at(end - 1);
    boolean plain = (last >= 'a' && last <= 'z') || last == ',';
    return !plain || end - begin > LONG_WORD || window.at(next) == Gml.OPEN;
  }

  private boolean isBlockEdge(int begin, int end, int next, int nextEnd) throws IOException {
    return (end - begin > 1 && window.at(end - 1) == Gml.CLOSE && isBlock(window.at(end - 2)))
        || (nextEnd - next > 1 && window.at(next) == Gml.OPEN && isBlock(window.at(next + 1)));
  }

  private static boolean isBlock(int element) {
    return BLOCKS.indexOf(element) >= 0;
  }
}
