package org.cuteforce.facts.internal;

import static org.cuteforce.facts.internal.Graph.NONE;

import java.util.List;
import org.cuteforce.facts.internal.Arguments.Argument;
import org.cuteforce.facts.internal.Signatures.Frame;

/**
 * Gives a verb the objects that a wrong parse took from it, and takes back those that it made up.
 * Not thread-safe.
 */
final class Complements {
  private final Graph graph;
  private final Predicates predicates;
  private final Subjects subjects;
  private final Neighbours neighbours;

  Complements(Graph graph, Predicates predicates, Subjects subjects, Neighbours neighbours) {
    this.graph = graph;
    this.predicates = predicates;
    this.subjects = subjects;
    this.neighbours = neighbours;
  }

  /** Adds what a verb's arguments lack. */
  void complete(int verb, List<Argument> found) {
    if (graph.isVerb(verb)) {
      addComplement(verb, found);
      addFronted(verb, found);
    }
    if (graph.isVerb(verb) || graph.isMistakenVerb(verb)) {
      addSelected(verb, found);
    }
  }

  /** Adds the object or the clause that follows a verb, where the parser has put it elsewhere. */
  private void addComplement(int verb, List<Argument> found) {
    if (graph.isScopal(verb, 1)
        || graph.tag(verb).startsWith("JJ")
        || graph.tag(verb).startsWith("NN")
        || (graph.isModifier(verb) && graph.begin(verb) < graph.begin(graph.argument(verb, 1)))) {
      return;
    }
    int object = subjects.role(verb) == 2 ? NONE : neighbours.object(verb);
    if (object != NONE && !has(found, object) && !hasObject(found)) {
      found.add(new Argument("ARG2", object, verb, true));
    }
    int clause = neighbours.laterClause(verb);
    if (clause != NONE
        && !has(found, clause)
        && (graph.argument(verb, 2) == NONE
            || (!graph.isScopal(verb, 2) && Selections.has(graph.lemma(verb), "that")))
        && graph.argument(verb, 3) == NONE) {
      found.add(new Argument(hasObject(found) ? "ARG3" : "ARG2", clause, verb, true));
    }
  }

  /** Adds an object that stands elsewhere than after its verb. */
  private void addFronted(int verb, List<Argument> found) {
    if (graph.takes(verb, 2) && !graph.isScopal(verb, 2) && !hasObject(found)) {
      int object = neighbours.displacedObject(verb);
      if (object != NONE && !has(found, object)) {
        found.add(new Argument("ARG2", object, verb, true));
      }
    }
  }

  private static boolean hasObject(List<Argument> found) {
    return found.stream().anyMatch(known -> known.role().equals("ARG2") && known.node() != NONE);
  }

  /** Returns whether a node is among the arguments already. */
  boolean has(List<Argument> found, int node) {
    int first = graph.first(node);
    return found.stream()
        .anyMatch(known -> known.node() == node || graph.members(known.node()).contains(first));
  }

  /** In <i>sent a letter to Kim</i>, the parser often leaves Kim with the letter. */
  private void addSelected(int verb, List<Argument> found) {
    String lemma = graph.lemma(verb);
    for (int place = neighbours.preposition(verb, graph.place(verb));
        place != NONE;
        place = neighbours.preposition(verb, place)) {
      String word = graph.words.form(place);
      boolean adjoins = neighbours.adjoins(verb, place) && graph.tag(verb).startsWith("VB");
      int object =
          graph.words.tag(place + 1).equals("VBG")
              ? neighbours.event(place + 1)
              : neighbours.nounAt(place + 1);
      if (object == NONE || has(found, object) || !Selections.isPreposition(word)) {
        continue;
      }
      String role =
          word.equals("by") && subjects.role(verb) == 2 && adjoins && graph.isInstance(object)
              ? "ARG1"
              : word;
      if (adjoins
          || (Selections.has(lemma, word)
              && found.stream().noneMatch(known -> known.role().equals(word)))) {
        found.add(new Argument(role, object, verb, true));
      }
    }
  }

  /** Returns whether the parser has given a verb a part of the next statement as its object. */
  boolean isIntruder(int verb, Argument argument, int member) {
    if (!graph.isVerb(verb)
        || argument.link() != verb
        || argument.role().equals("ARG1")
        || graph.lemma(verb).equals("be")) {
      return false;
    } else if (graph.isInstance(member)) {
      return neighbours.beginsClause(member, verb);
    }
    return graph.isEvent(member)
        && graph.isTensed(member)
        && neighbours.isFinite(member)
        && Signatures.ENGLISH.of(Frame.THAT, predicates.lemma(verb)) == null
        && Signatures.ENGLISH.of(Frame.THAT, graph.lemma(verb)) == null
        && neighbours.runsOn(verb, member);
  }
}
