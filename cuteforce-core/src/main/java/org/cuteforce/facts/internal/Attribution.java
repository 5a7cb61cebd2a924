package org.cuteforce.facts.internal;

import static org.cuteforce.facts.internal.Graph.NONE;

import org.cuteforce.facts.Holds;
import org.cuteforce.facts.internal.Signatures.Frame;
import org.cuteforce.facts.internal.Signatures.Mark;
import org.cuteforce.facts.internal.Signatures.Signature;

/** A report that is set off by a comma, and gives the whole sentence its source. Immutable. */
final class Attribution {
  private final Graph graph;

  /** Its verb or preposition, or {@link Graph#NONE}. */
  private final int attribution;

  Attribution(Graph graph) {
    this.graph = graph;
    int node = 0;
    while (node < graph.size() && !isAttribution(node)) {
      node++;
    }
    attribution = node < graph.size() ? node : NONE;
  }

  /** Returns whether a node is the verb of the report, which the author vouches for. */
  boolean isVerb(int node) {
    return node == attribution && graph.isVerb(node);
  }

  /** Finds <i>…, according to Kim</i> and <i>…, Kim said</i>, wherever the parser has put them. */
  private boolean isAttribution(int node) {
    Words words = graph.words;
    int place = graph.place(node);
    if (graph.lemma(node).equals("according to")) {
      return place == 0 || words.tag(place - 1).equals(",");
    } else if (!graph.isVerb(node)
        || !words.tag(place + 1).equals(".")
        || graph.argument(node, 1) == NONE
        || graph.argument(node, 2) != NONE
        || !graph.isTensed(node)) {
      return false;
    }
    Signature signature = Signatures.ENGLISH.of(Frame.THAT, graph.lemma(node));
    int before = place - 1;
    while (words.has(before)
        && !words.tag(before).equals(",")
        && !words.tag(before).startsWith("VB")) {
      before--;
    }
    return signature != null
        && signature.mark() == Mark.SOURCE
        && signature.ifYes() == Holds.YES
        && words.tag(before).equals(",");
  }

  /** Returns the stance of a node that hangs on nothing. */
  Stance ofRoot(int node) {
    return attribution == NONE || node == attribution
        ? Stance.PLAIN
        : Stance.PLAIN.from(graph.argument(attribution, graph.isVerb(attribution) ? 1 : 2));
  }
}
