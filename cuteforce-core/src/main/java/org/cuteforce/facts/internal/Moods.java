package org.cuteforce.facts.internal;

import static org.cuteforce.facts.internal.Graph.NONE;

import java.util.Set;
import org.cuteforce.facts.Holds;
import org.cuteforce.facts.Tense;
import org.cuteforce.facts.internal.Stance.Cue;

/** Tells questions and commands from statements. Immutable. */
final class Moods {
  /** Without a subject these are no commands, but the writer's own: <i>Hope you are well</i>. */
  private static final Set<String> DIARY =
      Set.of(
          "hope thank love like hate wish appreciate guess miss need want recommend agree"
              .split(" ", -1));

  private static final Set<String> SPEAKERS = Set.of("i", "we", "they");

  private final Graph graph;
  private final Markers markers;
  private final Neighbours neighbours;

  /** Whether only a question mark shows that the sentence asks. */
  private final boolean asksByMark;

  /** Whether it ends in a tag question, such as <i>don't you?</i> */
  private final boolean hasTag;

  Moods(Graph graph, Markers markers, Neighbours neighbours) {
    this.graph = graph;
    this.markers = markers;
    this.neighbours = neighbours;
    boolean asks = false;
    boolean tagged = false;
    for (int node = 0; node < graph.size(); node++) {
      tagged |= graph.predicate(node).equals("ne_x");
      asks |= graph.property(node, "SF").equals("ques");
    }
    hasTag = tagged;
    asksByMark = !asks && !tagged && graph.words.form(graph.words.size() - 1).startsWith("?");
  }

  /** Returns a stance as the mood of a clause changes it. */
  Stance of(int node, Stance outer) {
    String force = graph.property(node, "SF");
    if (force.equals("ques") || (asksByMark && !outer.is(Stance.EMBEDDED))) {
      int place = graph.place(node);
      boolean isFronted =
          markers.negation(place) != NONE
              && markers.negation(place) < 2
              && !graph.words.form(graph.words.size() - 1).startsWith("?");
      if (markers.precedesQuestion(place) || isFronted || markers.isInWhClause(place)) {
        return outer;
      } else if (markers.invertedCondition() != NONE) {
        return outer.so(Holds.OPEN, Cue.of(graph.words, markers.invertedCondition()));
      }
      Stance asked = outer.flag(Stance.ASKED);
      return outer.is(Stance.EMBEDDED)
              || markers.condition(graph.place(node)) != NONE
              || (markers.asksCircumstance()
                  && markers.modal(place) == NONE
                  && (graph.isTensed(node) || graph.tag(node).equals("VB")))
          ? asked
          : asked.so(Holds.OPEN, Cue.QUESTION);
    }
    if (hasTag && !outer.is(Stance.EMBEDDED)) {
      return outer.so(Holds.OPEN, Cue.QUESTION).flag(Stance.ASKED);
    }
    return isCommand(node, force.equals("comm"), outer)
        ? outer.so(Holds.OPEN, Cue.COMMAND).in(Tense.NONE)
        : outer;
  }

  /** A command has no tense, and does not go on from a statement: <i>I sit and wait</i>. */
  private boolean isStated(int verb, int before) {
    Words words = graph.words;
    int place = graph.place(verb);
    String first = words.form(before + 1);
    if (before + 1 < place
        && neighbours.isFinite(verb)
        && !words.tag(before + 1).equals("RB")
        && !words.tag(before + 1).equals("MD")
        && !first.startsWith("do")
        && !first.equals("be")
        && !first.equals("get")
        && !first.equals("have")) {
      return true;
    } else if (graph.tag(verb).equals("VBD") && before >= 0) {
      return true;
    }
    return words.tag(before).equals("CC")
        && !words.tag(1).equals("MD")
        && markers.future(place) == NONE
        && markers.negation(place) == NONE
        && !words.form(place - 1).equals("please")
        && SPEAKERS.contains(words.form(0))
        && !words.tag(before - 1).equals(",");
  }

  /** The parser both misses commands and invents them, so the words have their say. */
  private boolean isCommand(int node, boolean isParsedSo, Stance outer) {
    if (!graph.isVerb(node) && graph.kind(node) != Kind.MISREAD_VERB) {
      return isParsedSo && markers.before(graph.place(node)) < graph.place(node) - 1;
    }
    int place = graph.place(node);
    int before = markers.before(place);
    if (isStated(node, before)) {
      return false;
    }
    String tag = graph.words.tag(before);
    boolean startsClause =
        before < 0
            || tag.length() == 1
            || tag.equals("UH")
            || tag.equals("CC")
            || tag.equals("-LRB-");
    boolean isBase = graph.words.form(place).endsWith(graph.lemma(node));
    boolean hasSubject = graph.argument(node, 1) != NONE && graph.hasWords(graph.argument(node, 1));
    if (isParsedSo
        && before >= 0
        && (hasSubject || (graph.tag(node).equals("VBP") && markers.negation(place) == NONE))
        && !graph.tag(node).equals("VB")) {
      return false;
    } else if (isParsedSo) {
      return (before < place - 1 && !graph.words.tag(place - 1).equals("RB"))
          || (isBase && !DIARY.contains(graph.lemma(node)))
          || markers.negation(place) != NONE;
    }
    return graph.words.form(place - 1).equals("please")
        || (startsClause
            && isBase
            && graph.tag(node).equals("VB")
            && outer.cue() == null
            && !outer.is(Stance.EMBEDDED)
            && markers.modal(place) == NONE
            && markers.negation(place) == NONE
            && !DIARY.contains(graph.lemma(node))
            && !(before >= 0
                && graph.isTensed(node)
                && hasSubject
                && graph.predicate(graph.argument(node, 1)).equals("pron")));
  }
}
