package org.cuteforce.uima;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;

/**
 * Deals the annotations of one type out to sentences in one pass, where a query for each sentence
 * would search the index again. Not thread-safe.
 */
final class Sweep<T extends Annotation> {
  private final Iterator<T> annotations;
  private @Nullable T next;

  Sweep(JCas view, Class<T> type) {
    annotations = view.getAnnotationIndex(type).iterator();
    advance();
  }

  /**
   * Returns the annotations within a span, but for those that are empty or overlap an earlier one.
   * Spans must come in order.
   */
  List<T> within(int from, int limit) {
    List<T> found = new ArrayList<>();
    int position = from;
    for (T candidate = next; candidate != null && candidate.getBegin() < limit; candidate = next) {
      int begin = candidate.getBegin();
      int end = candidate.getEnd();
      if (begin >= position && begin < end && end <= limit) {
        found.add(candidate);
        position = end;
      }
      advance();
    }
    return found;
  }

  private void advance() {
    next = annotations.hasNext() ? annotations.next() : null;
  }
}
