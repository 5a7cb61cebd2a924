package org.cuteforce.format.internal;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Predication;
import org.cuteforce.text.Sentence;

/**
 * Turns {@code char} offsets in a sentence into code point offsets in its input, in constant time.
 * Markup may lie between the end of one span and the begin of the next. Immutable.
 */
public final class CodePointOffsets {
  private final Sentence sentence;

  /** For each offset, how many surrogate pairs end before it; empty if the text has none. */
  private final int[] pairs;

  /** Indexes the surrogate pairs of a sentence. */
  public CodePointOffsets(Sentence sentence) {
    this.sentence = sentence;
    String text = sentence.text();
    pairs = new int[text.codePointCount(0, text.length()) == text.length() ? 0 : text.length() + 1];
    for (int i = 2; i < pairs.length; i++) {
      boolean pair = Character.isSurrogatePair(text.charAt(i - 2), text.charAt(i - 1));
      pairs[i] = pairs[i - 1] + (pair ? 1 : 0);
    }
  }

  /** Converts the begin of a span. */
  public long at(int offset) {
    if (!sentence.origin().isVerbatim() && offset >= 0) {
      return sentence.from(Math.min(offset, sentence.text().length()));
    }
    return sentence.offset() + offset - (pairs.length == 0 ? 0 : pairs[offset]);
  }

  /** Converts the end of a span. */
  public long end(int begin, int end) {
    return sentence.origin().isVerbatim() || end <= begin
        ? at(end)
        : sentence.to(Math.min(end, sentence.text().length()));
  }

  /** Returns an MRS whose begins and ends alike are converted by {@link #ofPlaced}. */
  public Mrs placed(Mrs mrs) {
    if (sentence.origin().isVerbatim()) {
      return mrs;
    }
    List<Predication> placed = new ArrayList<>();
    for (Predication p : mrs.predications()) {
      int from = (int) (at(p.begin()) - sentence.offset());
      int to = (int) (end(p.begin(), p.end()) - sentence.offset());
      placed.add(
          p.hasSpan()
              ? new Predication(p.predicate(), p.label(), p.arguments(), p.constant(), from, to)
              : p);
    }
    return new Mrs(
        mrs.top(), mrs.index(), placed, mrs.handleConstraints(), mrs.individualConstraints());
  }

  /** Converts an offset of a {@linkplain #placed placed} MRS. */
  public long ofPlaced(int offset) {
    return sentence.origin().isVerbatim() ? at(offset) : sentence.offset() + offset;
  }
}
