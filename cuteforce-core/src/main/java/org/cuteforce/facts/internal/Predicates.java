package org.cuteforce.facts.internal;

import static org.cuteforce.facts.internal.Graph.NONE;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.cuteforce.derivation.LexicalItem;
import org.jspecify.annotations.Nullable;

/**
 * Names predicates as a dictionary does, with the prefixes and particles that the grammar takes off
 * them: <i>unhappy</i>, <i>turn off</i>. Not thread-safe.
 */
final class Predicates {
  private static final List<String> EVENT_ENDINGS = List.of("tion", "sion", "ment", "ysis", "ing");

  /** Nouns of action that have none of those endings. */
  private static final Set<String> EVENT_NOUNS =
      Set.of(
          "purchase sale takeover merger attack arrest approval removal refusal denial withdrawal dismissal renewal review use release transfer theft murder discovery delivery recovery capture seizure closure disclosure failure loss defeat breach launch rescue control study search repair acceptance growth increase decrease spread"
              .split(" ", -1));

  /** Nouns with such an ending that mostly name a thing. */
  private static final Set<String> THINGS =
      Set.of(
          "government department document equipment apartment environment element moment instrument segment fragment parliament nation station section portion position condition question population region version information location direction institution generation function option fraction proportion thing morning evening building king ring string wing spring ceiling"
              .split(" ", -1));

  private static final Set<String> PARTICLES = Set.of("up", "down", "off", "out");

  private final Graph graph;
  private final Phrases phrases;
  private final @Nullable String[] lemmas;

  /** The prepositions that the tagger, though not the parser, takes for particles. */
  private final BitSet particles = new BitSet();

  Predicates(Graph graph, Phrases phrases) {
    this.graph = graph;
    this.phrases = phrases;
    lemmas = new String[graph.size()];
  }

  /** Returns a node's whole lemma; nothing for an abstract predicate. */
  String lemma(int node) {
    String lemma = lemmas[node];
    if (lemma == null) {
      lemma = withPrefixes(node);
      String particle = graph.isVerb(node) ? particle(node) : "";
      lemma = particle.isEmpty() ? lemma : lemma + " " + particle;
      lemmas[node] = lemma;
    }
    return lemma;
  }

  private String withPrefixes(int node) {
    String lemma = graph.lemma(node);
    for (int word = graph.firstDependent(node); word != NONE; word = graph.nextDependent(word)) {
      if (graph.kind(word) == Kind.PREFIX && graph.hasWords(word)) {
        String prefix = graph.lemma(word);
        int bare = prefix.length() - 1;
        boolean hasHyphen = graph.words.text.startsWith("-", graph.begin(word) + bare);
        lemma = (hasHyphen ? prefix : prefix.substring(0, bare)) + lemma;
      }
    }
    return lemma;
  }

  private String particle(int verb) {
    LexicalItem selected = phrases.particle(graph.begin(verb));
    if (selected != null) {
      return graph.words.small(selected.begin(), selected.end());
    }
    for (int word = graph.firstDependent(verb); word != NONE; word = graph.nextDependent(word)) {
      if (isStray(word) && graph.hasWords(word) && graph.begin(word) >= graph.end(verb)) {
        particles.set(word);
        return graph.written(word);
      }
    }
    int next = graph.words.at(graph.end(verb));
    return graph.words.tag(next).equals("RP") ? graph.words.form(next) : "";
  }

  private boolean isStray(int word) {
    return graph.tag(word).equals("RP")
        || (graph.isRelation(word)
            && !graph.takes(word, 2)
            && PARTICLES.contains(graph.lemma(word)));
  }

  /** Returns whether a node is a part of a verb's lemma. */
  boolean isParticle(int node, int verb) {
    return !lemma(verb).isEmpty() && particles.get(node);
  }

  /** Returns whether a noun names something that happens, as <i>acquisition</i> does. */
  boolean namesAnEvent(int node) {
    if (graph.kind(node) != Kind.NOUN) {
      return false;
    }
    String lemma = graph.lemma(node);
    for (String ending : EVENT_ENDINGS) {
      if (lemma.endsWith(ending)) {
        return !THINGS.contains(lemma);
      }
    }
    return EVENT_NOUNS.contains(lemma);
  }
}
