package org.cuteforce.facts.internal;

import static org.cuteforce.facts.internal.Graph.NONE;

import java.util.List;
import java.util.Set;
import org.cuteforce.facts.internal.Arguments.Argument;
import org.cuteforce.facts.internal.Signatures.Frame;

/**
 * Gives a verb the objects that a wrong parse took from it, and takes back those that it made up.
 * Not thread-safe.
 */
final class Complements {
  /** These need an object, where who <i>left and took the key</i> did not leave the key. */
  private static final Set<String> TRANSITIVE =
      Set.of(
          "write publish trust appreciate review monitor make take find buy sell use copy modify distribute create build design develop test install remove send receive sign approve accept reject love respect support protect store collect identify analyze analyse produce own maintain repair replace arrest attack destroy edit print update evaluate assess prepare execute deliver disclose"
              .split(" ", -1));

  private static final Set<String> RECEIVERS = Set.of("me", "us", "you", "him", "them");

  private final Graph graph;
  private final Words words;
  private final Predicates predicates;
  private final Subjects subjects;
  private final Neighbours neighbours;

  Complements(Graph graph, Predicates predicates, Subjects subjects, Neighbours neighbours) {
    this.graph = graph;
    words = graph.words;
    this.predicates = predicates;
    this.subjects = subjects;
    this.neighbours = neighbours;
  }

  /** Adds what a verb's arguments lack. */
  void complete(int verb, List<Argument> found) {
    if (graph.isVerb(verb)) {
      found.removeIf(
          known ->
              known.link() == verb
                  && known.role().equals("ARG2")
                  && isPartOfObject(verb, known.node()));
      addComplement(verb, found);
      addSecondObject(verb, found);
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
    int clause = laterClause(verb);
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
      object = object == NONE ? sharedObject(verb) : object;
      if (object != NONE && !has(found, object)) {
        found.add(new Argument("ARG2", object, verb, true));
      }
    }
  }

  /** Returns the book in <i>wrote and published a book</i>. */
  private int sharedObject(int verb) {
    int place = graph.place(verb);
    int fellow = words.tag(place + 1).equals("CC") ? neighbours.event(place + 2) : NONE;
    if (fellow == NONE
        || !graph.isVerb(fellow)
        || !words.tag(place + 2).equals(words.tag(place))
        || !TRANSITIVE.contains(graph.lemma(verb))
        || subjects.role(verb) == 2) {
      return NONE;
    }
    int object = graph.argument(fellow, 2);
    return object != NONE && graph.isInstance(object) && graph.begin(object) > graph.begin(fellow)
        ? object
        : NONE;
  }

  /**
   * To join fragments, the parser makes nouns of a list's labels, of <i>and</i>, and of the
   * <i>m</i> in <i>Im</i>.
   */
  private boolean isNoParty(int node) {
    int place = graph.place(node);
    String tag = words.tag(place);
    return words.at(graph.end(node) - 1) == place
        && (tag.equals("LS")
            || tag.equals("CC")
            || words.form(place).equals("than")
            || (words.touchesNext(place - 1) && tag.startsWith("VB") && graph.isInstance(node)));
  }

  /** The parser may take <i>your</i> or <i>for</i> to be the whole object. */
  private boolean isPartOfObject(int verb, int node) {
    if (node == NONE
        || !graph.isInstance(node)
        || !graph.hasWords(node)
        || graph.place(node) != graph.place(verb) + 1
        || words.at(graph.end(node) - 1) != graph.place(node)) {
      return false;
    }
    String tag = graph.tag(node);
    return (tag.equals("IN") && !graph.written(node).equals("that"))
        || (tag.equals("PRP$") && !graph.written(node).equals("her"));
  }

  /** In <i>found us a table</i>, the table is what is found. */
  private void addSecondObject(int verb, List<Argument> found) {
    int place = graph.place(verb);
    int receiver =
        RECEIVERS.contains(words.form(place + 1)) && Selections.takesTwoObjects(graph.lemma(verb))
            ? neighbours.instance(place + 1)
            : NONE;
    int thing = receiver == NONE ? NONE : neighbours.nounAt(place + 2);
    if (thing != NONE
        && !has(found, thing)
        && !neighbours.isSubject(thing)
        && found.stream()
            .noneMatch(
                known ->
                    known.role().equals("ARG3")
                        && known.node() != NONE
                        && known.node() != receiver)) {
      found.removeIf(known -> known.node() == receiver);
      found.add(new Argument("ARG2", thing, verb, true));
      found.add(new Argument("ARG3", receiver, verb, true));
    }
  }

  private boolean hasObject(List<Argument> found) {
    return found.stream()
        .anyMatch(
            known ->
                known.role().equals("ARG2")
                    && graph.members(known.node()).stream().anyMatch(graph::hasWords));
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
    boolean isDirect = true;
    for (int place = preposition(verb, graph.place(verb));
        place != NONE;
        place = preposition(verb, place)) {
      String word = words.form(place);
      // After "on the road", a "to Rome" is more likely the road's.
      boolean isNear = isDirect;
      isDirect &= word.equals("of") || Selections.has(lemma, word);
      boolean adjoins = adjoins(verb, place) && graph.tag(verb).startsWith("VB");
      int object =
          words.tag(place + 1).equals("VBG")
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
          || (isNear
              && Selections.has(lemma, word)
              && found.stream().noneMatch(known -> known.role().equals(word)))) {
        found.add(new Argument(role, object, verb, true));
      }
    }
  }

  /** Returns whether the parser has given a verb a part of another statement as its argument. */
  boolean isIntruder(int verb, Argument argument, int member) {
    if (!graph.isVerb(verb) || argument.link() != verb) {
      return false;
    } else if (isNoParty(member)) {
      return true;
    } else if (argument.role().equals("ARG1")) {
      // A bare infinitive does nothing.
      return graph.isEvent(member)
          && graph.begin(member) < graph.begin(verb)
          && !graph.isScopal(verb, 1)
          && graph.tag(member).equals("VB")
          && !words.tag(graph.place(member) - 1).equals("TO");
    } else if (graph.lemma(verb).equals("be")) {
      return false;
    } else if (graph.isInstance(member)) {
      return neighbours.beginsClause(member, verb);
    }
    return graph.isEvent(member)
        && graph.isTensed(member)
        && neighbours.isFinite(member)
        && Signatures.ENGLISH.of(Frame.THAT, predicates.lemma(verb)) == null
        && Signatures.ENGLISH.of(Frame.THAT, graph.lemma(verb)) == null
        && runsOn(verb, member);
  }

  /** Returns whether a clause stands beside a verb with no word or quote to subordinate it. */
  private boolean runsOn(int verb, int clause) {
    int from = graph.place(verb);
    int to = graph.place(clause);
    boolean isParted = to < from;
    for (int i = Math.min(from, to) + 1;
        i < Math.min(Math.max(from, to), Math.min(from, to) + Neighbours.REACH);
        i++) {
      String tag = words.tag(i);
      if (tag.startsWith("W")
          || tag.equals("``")
          || tag.equals("''")
          || words.form(i).equals("that")) {
        return false;
      }
      isParted |= tag.equals(",") || tag.equals("CC") || tag.equals(":");
    }
    return isParted;
  }

  /** Returns the clause in <i>said in a video that it works</i>. */
  private int laterClause(int verb) {
    int place = preposition(verb, graph.place(verb));
    while (place != NONE && !words.form(place).equals("that")) {
      place = preposition(verb, place);
    }
    return place == NONE ? NONE : neighbours.clause(verb, place);
  }

  /** Returns whether only particles and adverbs part a verb from a later token. */
  private boolean adjoins(int verb, int place) {
    int next = graph.place(verb) + 1;
    return place == next
        || (place == next + 1
            && (words.tag(next).equals("RP")
                || words.tag(next).equals("RB")
                || words.tag(next).equals("IN")));
  }

  /** Returns the place of the next preposition after a token, in the verb's own clause. */
  private int preposition(int verb, int after) {
    for (int i = after + 1; i < Math.min(words.size(), graph.place(verb) + Neighbours.REACH); i++) {
      String tag = words.tag(i);
      if (tag.equals("IN") || tag.equals("TO")) {
        return i;
      } else if (tag.startsWith("VB")
          || tag.startsWith("W")
          || tag.equals("MD")
          || tag.equals("-LRB-")
          || tag.equals("-RRB-")
          || (tag.length() == 1 && !tag.equals("$"))) {
        break;
      }
    }
    return NONE;
  }
}
