package org.cuteforce.facts.internal;

import org.cuteforce.lemma.internal.Lemmatizer;
import org.cuteforce.text.internal.Forms;

/**
 * Spells a predicate's lemma as the dependencies do. The grammar's names have no capitals, are
 * American, and make a verb such as <i>unexpect</i> of an adjective.
 */
final class Lemmas {
  private Lemmas() {}

  /** Takes the lemma that the grammar gives a node, with any particle. */
  static String of(Graph graph, int node, String given) {
    Words words = graph.words;
    int place = words.at(graph.begin(node));
    String tag = words.tag(place);
    boolean isOneWord =
        words.has(place) && graph.end(node) <= words.end(place) && !graph.lemma(node).contains(" ");
    if (!isOneWord || Lemmatizer.classOf(tag).isEmpty()) {
      return given;
    }
    String form = Forms.normalize(words.text, words.begin(place), words.end(place));
    // The parser has seen the clause, so it knows better than the tagger that "wound" is of "wind".
    boolean isPlain = tag.startsWith("NN") || tag.equals("VB") || tag.equals("VBP");
    if (graph.isVerb(node)
        && isPlain
        && !form.endsWith("ing")
        && Lemmatizer.embedded().lemma(form, "VBD").equals(graph.lemma(node))) {
      return given;
    }
    String lemma = Lemmatizer.embedded().lemma(form, tag);
    int particle = given.indexOf(' ');
    return particle < 0 ? lemma : lemma + given.substring(particle);
  }
}
