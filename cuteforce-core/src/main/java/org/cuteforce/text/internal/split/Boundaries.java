package org.cuteforce.text.internal.split;

import java.io.IOException;
import org.cuteforce.text.internal.Gml;
import org.cuteforce.text.internal.Hyphenation;
import org.cuteforce.text.internal.TextModel;
import org.cuteforce.text.internal.WordFacts;

/**
 * Walks from word to word until a sentence ends. The layout decides first, then the rules for what
 * is certain, and then the model. Holds one input's state.
 */
public final class Boundaries {
  /** No word is longer, and a sentence takes no word that ends past this. */
  public static final int MAX_CHARS = 100_000;

  /** The GML elements that no sentence reaches into or out of: titles, headings, lists. */
  private static final String BLOCKS = "δ=#•➊";

  /** A word that is broken over lines is shorter. */
  private static final int LONGEST_BROKEN = 200;

  private final Window window;
  private final Gap gap;
  private final Junction junction;
  private final Layout layout;
  private final Numbering numbering;
  private final Stops stops;
  private final Periods periods;
  private int sentenceBegin;
  private boolean unfinished;

  /** Splits by a model. */
  public Boundaries(Window window, TextModel model) {
    this(window, model.words(), (clues, count, next, stopped) -> model.score(clues, count) > 0);
  }

  /** Splits as a judge says, wherever the model would be asked. */
  public Boundaries(Window window, WordFacts words, Judge judge) {
    this.window = window;
    this.gap = new Gap(window);
    this.junction = new Junction(window, words);
    this.layout = new Layout(junction);
    this.numbering = new Numbering(junction);
    Clues clues = new Clues(junction, words, judge);
    this.periods = new Periods(junction, clues);
    this.stops = new Stops(junction, clues, periods);
  }

  /** Returns the end of the sentence whose first word starts at {@code begin}. */
  public int sentenceEnd(int begin) throws IOException {
    int limit = begin + MAX_CHARS;
    int word = begin;
    int end = window.wordEnd(word, limit);
    sentenceBegin = begin;
    junction.startSentence(begin, end);
    layout.startSentence();
    numbering.startSentence();
    unfinished = false;
    while (gap.scan(end, MAX_CHARS)) {
      int next = gap.end();
      int nextEnd = window.wordEnd(next, next + MAX_CHARS);
      junction.pass(word, end);
      boolean separates = end < limit && separates(word, end, next, nextEnd);
      layout.passGap(gap.breaksLine());
      if (separates || nextEnd > limit) {
        unfinished = !separates;
        return end;
      }
      word = isBroken(word, end, next, nextEnd) ? word : next;
      end = nextEnd;
    }
    junction.endParagraph();
    layout.endParagraph();
    numbering.endParagraph();
    return end;
  }

  /** Returns whether the last sentence was cut off before it ended. */
  public boolean isUnfinished() {
    return unfinished;
  }

  private boolean isBroken(int begin, int end, int next, int nextEnd) {
    return gap.breaksLine()
        && nextEnd - begin < LONGEST_BROKEN
        && Hyphenation.resumption(window.text(), begin, end - 1, nextEnd) == next;
  }

  private boolean separates(int begin, int end, int next, int nextEnd) throws IOException {
    if (!gap.breaksLine() && isPlain(end, next)) {
      return false;
    }
    junction.moveTo(begin, end, next, nextEnd);
    if (begin == sentenceBegin && junction.left.length() == 0) {
      return false;
    } else if (next == end) {
      return periods.endWithoutSpace();
    } else if (isBlockEdge(begin, end, next, nextEnd) || layout.separates(gap)) {
      return true;
    } else if (numbering.leadsItem()) {
      return false;
    }
    return numbering.startsItem() || stops.separate(layout.isMarkedLine());
  }

  /** The fast path: no sentence ends between a small letter or a comma and a small letter. */
  private boolean isPlain(int end, int next) throws IOException {
    int last = window.at(end - 1);
    int first = window.at(next);
    return first >= 'a' && first <= 'z' && ((last >= 'a' && last <= 'z') || last == ',');
  }

  private boolean isBlockEdge(int begin, int end, int next, int nextEnd) throws IOException {
    return (end - begin > 1 && window.at(end - 1) == Gml.CLOSE && isBlock(window.at(end - 2)))
        || (nextEnd - next > 1 && window.at(next) == Gml.OPEN && isBlock(window.at(next + 1)));
  }

  private static boolean isBlock(int element) {
    return BLOCKS.indexOf(element) >= 0;
  }
}
