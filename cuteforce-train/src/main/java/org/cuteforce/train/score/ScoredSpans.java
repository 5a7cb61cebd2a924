package org.cuteforce.train.score;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.derivation.internal.RuleNames;
import org.cuteforce.train.internal.grammar.Examples;

/** The labelled spans of one derivation that a score counts, each with how often it occurs. */
record ScoredSpans(
    Map<Span, Integer> brackets, Map<Span, Integer> types, Map<Span, Integer> lexicalRules) {

  /** A label over a range of content characters. */
  record Span(String label, int begin, int end) {}

  /** Collects the spans of a derivation, given the {@link ContentOffsets} of its text. */
  static ScoredSpans of(Derivation derivation, int[] content) {
    ScoredSpans spans = new ScoredSpans(new HashMap<>(), new HashMap<>(), new HashMap<>());
    // A treebank's leaves may overlap or be out of order, so a phrase reaches as far as any does.
    Deque<Span> done = new ArrayDeque<>();
    for (Node node : Examples.postOrder(derivation)) {
      if (node instanceof Phrase phrase) {
        Span a = done.pop();
        Span b = phrase.daughters().size() == 2 ? done.pop() : a;
        done.push(new Span(phrase.rule(), Math.min(a.begin, b.begin), Math.max(a.end, b.end)));
        spans.countRule(done.element());
      } else {
        LexicalItem item = (LexicalItem) node;
        int begin = content[Math.min(item.begin(), content.length - 1)];
        int end = content[Math.min(item.end(), content.length - 1)];
        done.push(new Span(item.type(), begin, end));
        count(spans.types, done.element());
        for (String rule : item.rules()) {
          spans.countRule(new Span(rule, begin, end));
        }
      }
    }
    return spans;
  }

  private void countRule(Span span) {
    if (span.label.endsWith("lr")) {
      count(lexicalRules, span);
    } else if (span.label.endsWith("_c") && !RuleNames.attachesPunctuation(span.label)) {
      count(brackets, span);
    }
  }

  private static void count(Map<Span, Integer> counts, Span span) {
    if (span.begin < span.end) {
      counts.merge(span, 1, Integer::sum);
    }
  }
}
