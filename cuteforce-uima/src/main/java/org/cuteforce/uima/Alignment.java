package org.cuteforce.uima;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.IntegerArray;
import org.cuteforce.text.Origin;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.type.VisibleText;

/**
 * A sentence's text as the stages read it, and where each of its {@code char}s stands in the view.
 * The two texts differ where there is markup, or a token has a form. Immutable.
 */
final class Alignment {
  private static final int[] NONE = {};

  private final String text;
  private final int start;

  /**
   * A span of the view for each {@code char}, in order; none if the text is a copy of the view's
   * from {@link #start}. Where several stand for one span, all but the first have an empty one.
   */
  private final int[] begins;

  private final int[] ends;

  private Alignment(String text, int start, int[] begins, int[] ends) {
    this.text = text;
    this.start = start;
    this.begins = begins;
    this.ends = ends;
  }

  /** Returns the alignment of a copy of the view's text from {@code start}. */
  static Alignment verbatim(String text, int start) {
    return new Alignment(text, start, NONE, NONE);
  }

  /** Returns that of a sentence whose {@link Sentence#offset} is {@code start} in a document. */
  static Alignment of(Sentence sentence, String document, int start) {
    String text = sentence.text();
    if (sentence.origin().isVerbatim()) {
      return verbatim(text, start);
    }
    int[] begins = new int[text.length()];
    int[] ends = new int[text.length()];
    CodePoints cursor = new CodePoints(document, start, sentence.offset());
    for (int i = 0; i < begins.length; i++) {
      begins[i] = cursor.index(sentence.from(i));
      ends[i] = cursor.index(sentence.to(i + 1));
    }
    return new Alignment(text, start, begins, ends);
  }

  /** Reads what {@link #write} wrote. */
  static Alignment read(VisibleText stored) {
    String text = stored.getText();
    int[] begins = new int[text.length()];
    int[] ends = new int[text.length()];
    int[] runs = stored.getRuns().toArray();
    for (int run = 0, i = 0; run < runs.length; run += 3) {
      for (int k = 0; k < runs[run]; k++, i++) {
        begins[i] = runs[run + 1] + k;
        ends[i] = k == runs[run] - 1 ? runs[run + 2] : begins[i] + 1;
      }
    }
    return new Alignment(text, stored.getBegin(), begins, ends);
  }

  /** Keeps this in a view for the sentence with a span. */
  void write(JCas view, int begin, int end) {
    IntStream.Builder runs = IntStream.builder();
    for (int first = 0, last = 0; first < text.length(); first = ++last) {
      while (last + 1 < text.length()
          && end(last + 1) == begin(last) + 1
          && begin(last + 1) == end(last + 1)) {
        last++;
      }
      runs.add(last + 1 - first).add(begin(first)).add(end(last + 1));
    }
    int[] numbers = runs.build().toArray();
    VisibleText stored = new VisibleText(view, begin, end);
    stored.setText(text);
    stored.setRuns(new IntegerArray(view, numbers.length));
    stored.getRuns().copyFromArray(numbers, 0, 0, numbers.length);
    stored.addToIndexes();
  }

  String text() {
    return text;
  }

  boolean isVerbatim() {
    return begins.length == 0;
  }

  /** Returns where in the view a span begins that begins at an index of the text. */
  int begin(int index) {
    return isVerbatim() ? start + index : index < begins.length ? begins[index] : end(index);
  }

  /** Returns where in the view a span ends that ends at an index of the text. */
  int end(int index) {
    return isVerbatim() ? start + index : index > 0 ? ends[index - 1] : begins[0];
  }

  /** Undoes {@link #begin}. */
  int beginInText(int begin) {
    return isVerbatim() ? begin - start : firstAbove(ends, begin);
  }

  /** Undoes {@link #end}. */
  int endInText(int end) {
    if (isVerbatim()) {
      return end - start;
    }
    int index = firstAbove(begins, end - 1);
    for (int i = index; i < ends.length && ends[i] == end; i++) {
      index = Character.isWhitespace(text.charAt(i)) ? index : i + 1;
    }
    return index;
  }

  private static int firstAbove(int[] sorted, int limit) {
    int low = 0;
    for (int high = sorted.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] <= limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * Returns this with each of some spans of the text spelled anew, and those spans in the result.
   */
  Respelled respell(List<Token> spans, List<String> forms) {
    StringBuilder spelled = new StringBuilder();
    IntStream.Builder newBegins = IntStream.builder();
    IntStream.Builder newEnds = IntStream.builder();
    List<Token> newSpans = new ArrayList<>(spans.size());
    int position = 0;
    for (int i = 0; i <= spans.size(); i++) {
      int gapEnd = i < spans.size() ? spans.get(i).begin() : text.length();
      for (; position < gapEnd; position++) {
        spelled.append(text.charAt(position));
        newBegins.add(begin(position));
        newEnds.add(end(position + 1));
      }
      if (i < spans.size()) {
        String form = forms.get(i);
        int limit = spans.get(i).end();
        for (int k = 0; k < form.length(); k++) {
          newBegins.add(position + k < limit ? begin(position + k) : end(limit));
          newEnds.add(end(k == form.length() - 1 ? limit : Math.min(limit, position + k + 1)));
        }
        newSpans.add(new Token(spelled.length(), spelled.append(form).length()));
        position = limit;
      }
    }
    return new Respelled(
        new Alignment(
            spelled.toString(), start, newBegins.build().toArray(), newEnds.build().toArray()),
        newSpans);
  }

  /** What {@link #respell} gives. */
  record Respelled(Alignment alignment, List<Token> spans) {}

  /** Returns this in the core's terms, which are code points from the start of the sentence. */
  Origin origin(String document) {
    if (isVerbatim()) {
      return Origin.VERBATIM;
    }
    int[] from = new int[begins.length];
    int[] to = new int[begins.length];
    CodePoints cursor = new CodePoints(document, start, 0);
    for (int i = 0; i < from.length; i++) {
      from[i] = (int) cursor.count(begins[i]);
      to[i] = (int) cursor.count(ends[i]);
    }
    return Origin.of(from, to);
  }
}
