package org.cuteforce.facts.internal;

import static org.cuteforce.facts.internal.Graph.NONE;

import java.util.Set;
import org.cuteforce.facts.Tense;
import org.cuteforce.facts.internal.Signatures.Frame;
import org.cuteforce.facts.internal.Signatures.Signature;
import org.cuteforce.facts.internal.Stance.Cue;
import org.jspecify.annotations.Nullable;

/** Finds the infinitives that tell what happened, where most leave it open. Not thread-safe. */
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

  /** What one likes to do one does, but not what one would like to do. */
  private static final Set<String> LIKINGS = Set.of("like", "love");

  private static final Set<String> PERCEPTIONS =
      Set.of("hear", "see", "find", "learn", "know", "read", "meet", "have");

  /**
   * Who was <i>kind enough to help</i> helped, while who was <i>old enough to vote</i> only could.
   */
  private static final Set<String> CONDUCT =
      Set.of(
          "kind nice good lucky fortunate unlucky quick honest foolish stupid silly gracious generous polite thoughtful careless rude"
              .split(" ", -1));

  private final Graph graph;
  private final Words words;
  private final Predicates predicates;
  private final Markers markers;

  Infinitives(Graph graph, Predicates predicates, Markers markers) {
    this.predicates = predicates;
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
    if (to == NONE) {
      return null;
    } else if (words.form(to - 1).equals("only")
        || (words.form(to - 1).equals("enough") && CONDUCT.contains(words.form(to - 2)))) {
      boolean isPurpose = words.form(to - 1).equals("only") && !words.tag(to - 2).equals(",");
      return tense == Tense.PAST && !isPurpose ? Cue.of(words, to - 1) : null;
    }
    for (int place = to - 2; place >= to - REACH && isInNounPhrase(place + 1); place--) {
      if (RANKS.contains(words.form(place))
          && words.form(place - 1).equals("the")
          && words.tag(place - 2).equals("VBD")
          && !MEANS.contains(words.form(to - 1))) {
        return Cue.of(words, place);
      }
    }
    return null;
  }

  /** Who is <i>sorry to hear</i> it, or <i>glad to have come</i>, has done so. */
  boolean isNews(int word, int clause) {
    int verb = graph.first(clause);
    Signature feeling = Signatures.ENGLISH.of(Frame.THAT, graph.written(word));
    return verb != NONE
        && feeling != null
        && feeling.presupposes()
        && (PERCEPTIONS.contains(graph.lemma(verb)) || graph.property(verb, "PERF").equals("+"));
  }

  /** Returns the signature of a purpose that is met, as in <i>went to see</i>; else null. */
  @Nullable Signature errand(int clause, int main) {
    Signature errand = Signatures.ENGLISH.of(Frame.PURPOSE, predicates.lemma(main));
    int verb = graph.first(clause);
    return errand == null && verb != NONE
        ? Signatures.ENGLISH.of(Frame.PURPOSE, "to " + predicates.lemma(verb))
        : errand;
  }

  boolean isLiking(int word) {
    return LIKINGS.contains(graph.lemma(word));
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
