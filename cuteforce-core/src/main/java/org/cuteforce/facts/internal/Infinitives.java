package org.cuteforce.facts.internal;

import static org.cuteforce.facts.internal.Graph.NONE;

import java.util.Set;
import org.cuteforce.facts.Tense;
import org.cuteforce.facts.internal.Stance.Cue;
import org.jspecify.annotations.Nullable;

/** Finds the infinitives that are no purposes, though the parser takes them for such. Immutable. */
final class Infinitives {
  /** In tokens: the longest phrase between <i>to</i> and the word that decides. */
  private static final int REACH = 4;

  private static final Set<String> RANKS = Set.of("first", "last", "only", "second", "third");

  /** <i>The only way to win</i> does not say that anyone won. */
  private static final Set<String> MEANS =
      Set.of(
          "way",
          "chance",
          "thing",
          "place",
          "time",
          "attempt",
          "step",
          "opportunity",
          "reason",
          "option");

  private static final Set<String> CAUSES =
      Set.of("cause", "force", "compel", "persuade", "convince", "prompt", "find");

  private final Graph graph;
  private final Words words;
  private final Markers markers;

  Infinitives(Graph graph, Markers markers) {
    this.graph = graph;
    this.markers = markers;
    words = graph.words;
  }

  /** Returns whether an infinitive belongs to a word, as in <i>went on to win</i>. */
  boolean isComplement(int clause, int word) {
    int to = to(clause);
    int next = graph.place(word) + 1;
    return to >= next
        && (to == next
            || (to == next + 1 && (words.tag(next).equals("RP") || words.form(next).equals("on")))
            || CAUSES.contains(graph.lemma(word)));
  }

  /**
   * Returns the word that makes an infinitive tell what came about, as in <i>the first woman to
   * win</i> and <i>was kind enough to help</i>; else null.
   */
  @Nullable Cue result(int clause, Tense tense) {
    int to = graph.isEvent(clause) ? to(clause) : NONE;
    if (to == NONE || tense != Tense.PAST) {
      return null;
    } else if (words.form(to - 1).equals("only")
        || (words.form(to - 1).equals("enough") && !words.form(to - 3).equals("not"))) {
      return Cue.of(words, to - 1);
    }
    for (int place = to - 2; place >= to - REACH && isInNounPhrase(place + 1); place--) {
      if (words.form(place).equals("enough")
          || (RANKS.contains(words.form(place))
              && words.form(place - 1).equals("the")
              && !MEANS.contains(words.form(to - 1)))) {
        return Cue.of(words, place);
      }
    }
    return null;
  }

  private boolean isInNounPhrase(int place) {
    return words.tag(place).startsWith("NN")
        || words.tag(place).equals("JJ")
        || words.tag(place).equals("CD");
  }

  private int to(int clause) {
    int verb = graph.first(clause);
    return verb == NONE ? NONE : markers.infinitive(graph.place(verb));
  }
}
